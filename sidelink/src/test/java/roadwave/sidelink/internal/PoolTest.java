package roadwave.sidelink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.InputException;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.WilabCurve;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.medium.NistErrors;

/** Grids, sizes, leakage and curves against the standards' tables and values worked out by hand. */
class PoolTest {
    @ParameterizedTest
    @CsvSource({
        "5, 680 1544 2344 3112 4264, 2, 4",
        "7, 968 2216 3368 4392 5992, 2, 3",
        "9, 1256 2856 4264 5736 7480, 2, 2",
        "11, 1384 3112 4776 6200 8504, 2, 2"
    })
    void lteTakesTheLeastSubchannelsWhoseTransportBlockHoldsTheMessage(int mcs, String bits, int for190, int for300) {
        Pool pool = Cell.pool("model: lte-v2x, mcs: " + mcs);

        assertThat(IntStream.rangeClosed(1, 5).mapToObj(width -> "" + 8 * pool.capacityBytes(width)))
                .containsExactly(bits.split(" "));
        assertThat(pool.widthFor(190)).hasValue(for190);
        assertThat(pool.widthFor(300)).hasValue(for300);
        assertThat(pool.widthFor(pool.capacityBytes(5) + 1)).isEmpty();
    }

    @Test
    void headersCountInTheSize() {
        assertThat(Cell.pool("model: lte-v2x, mcs: 5, overhead: 4 B").widthFor(190))
                .hasValue(3);
    }

    @ParameterizedTest
    @CsvSource({"10, 781", "20, 2014", "30, 3247"})
    void nrLeavesRoomForPilotsAndBothStagesOfTheSci(int blocks, double bits) {
        assertThat(new NrCoding(7, 24).capacityBits(blocks)).isCloseTo(bits, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "lte-v2x, 10 MHz, 15 kHz, 5, 1000000, -111.42",
        "lte-v2x, 20 MHz, 15 kHz, 10, 1000000, -111.42",
        "nr-v2x, 10 MHz, 30 kHz, 2, 500000, -108.41",
        "nr-v2x, 20 MHz, 60 kHz, 2, 250000, -105.40"
    })
    void theGridFollowsBandwidthAndSpacing(
            String model, String bandwidth, String spacing, int subchannels, long slotNs, double noiseDbm) {
        Pool pool = Cell.pool(
                "noiseFigure: 0 dB, model: " + model, "bandwidth=" + bandwidth, "subcarrierSpacing=" + spacing);

        assertThat(pool.grid().subchannels()).isEqualTo(subchannels);
        assertThat(pool.grid().slotNs()).isEqualTo(slotNs);
        assertThat(Decibels.of(pool.noiseMw())).isCloseTo(noiseDbm, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "lte-v2x, subchannelSize=12, subchannelSize",
        "lte-v2x, subchannelSize=75, subchannelSize",
        "lte-v2x, subchannels=6, subchannels",
        "lte-v2x, bandwidth=5 MHz, bandwidth",
        "lte-v2x, subcarrierSpacing=30 kHz, subcarrierSpacing",
        "lte-v2x, mcs=21, mcs",
        "lte-v2x, period=40 ms, period",
        "lte-v2x, retransmissions=2, retransmissions",
        "lte-v2x, minWait=5 ms, minWait",
        "lte-v2x, maxWait=10 ms, maxWait",
        "lte-v2x, preemption=true, preemption",
        "lte-v2x, oneShotMax=1, oneShotMax",
        "nr-v2x, subchannelSize=5, subchannelSize",
        "nr-v2x, subcarrierSpacing=120 kHz, subcarrierSpacing",
        "nr-v2x, period=150 ms, period",
        "nr-v2x, mcs=29, mcs",
        "'nr-v2x, maxWait: 10 ms', retransmissions=10, retransmissions",
        "nr-v2x, candidateShare=0.3, candidateShare"
    })
    void refusesWhatTheStandardLacksByName(String model, String change, String key) {
        assertThatThrownBy(() -> Cell.model("model: " + model, change))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("access." + key);
    }

    @ParameterizedTest
    @CsvSource({
        "lte-v2x, 50, 50",
        "lte-v2x, 500, 500",
        "lte-v2x, 250, 100",
        "lte-v2x, 40, 20",
        "lte-v2x, 10, 20",
        "nr-v2x, 40, 40",
        "nr-v2x, 33.3, 33"
    })
    void thePeriodFollowsTheCams(String model, double camPeriodMs, int periodMs) {
        var offer = new Offer(OptionalLong.of(Math.round(camPeriodMs * Cell.MS)), 0);

        Timing timing = Cell.model("model: " + model).pool(offer).timing();
        assertThat(timing.periodSlots()).isEqualTo(periodMs);
        assertThat(timing.maxWaitSlots()).isEqualTo(Math.min(periodMs, 100));
    }

    @Test
    void leakageFallsWithDistanceAndRisesOnTheImageAndTheCarrier() {
        var emission = new InBandEmission(new Grid(0, 50, 10, 5), 2, new InBandEmission.Margins(3, 6, 3, 3));
        var plain = new InBandEmission(new Grid(0, 50, 10, 5), 2, new InBandEmission.Margins(3, 6, 300, 300));

        assertThat(Decibels.of(emission.relativeTo(0, 20, 20))).isCloseTo(-21.1, within(0.05));
        assertThat(Decibels.of(plain.relativeTo(0, 20, 40))).isCloseTo(-26.1, within(0.05));
        assertThat(IntStream.range(0, 50)
                        .filter(block -> emission.relativeTo(0, 20, block) - plain.relativeTo(0, 20, block)
                                > Decibels.toRatio(-28.01)))
                .containsExactlyElementsOf(IntStream.concat(IntStream.of(24, 25), IntStream.range(30, 50))
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"5, -2.3, 0.9", "5, 1.2, 0.1", "7, 2.0, 0.5", "7, 6.1, 0.01", "11, 7.4, 0.1"})
    void withoutItsOffsetTheDefaultCurveIsThePublishedOne(int mcs, double sinrDb, double errorRate) {
        double hazard = new WilabBlockErrors(0)
                .create(Cell.pool("model: lte-v2x, mcs: " + mcs), false)
                .hazards(350)
                .applyAsDouble(Decibels.toRatio(sinrDb));

        assertThat(-Math.expm1(-hazard)).isCloseTo(errorRate, withinPercentage(0.1));
    }

    @Test
    void theDefaultOffsetIsWhatNistNeedsOverWilabsOwn80211p() {
        var defaults = (WilabBlockErrors) Cell.model("model: lte-v2x").shared().errors();
        DoubleUnaryOperator errorRate = sinrDb ->
                -Math.expm1(-new NistErrors().createExact(0).hazard(Decibels.toRatio(sinrDb), OfdmRate.QPSK_1_2, 350));

        double sinrDb = WilabCurve.IEEE_80211P.at10Db() + defaults.offsetDb();
        assertThat(0.1).isBetween(errorRate.applyAsDouble(sinrDb + 0.05), errorRate.applyAsDouble(sinrDb - 0.05));
    }

    @ParameterizedTest
    @CsvSource({"lte-v2x, 20", "nr-v2x, 28"})
    void moreBitsInABlockNeverNeedLessSinr(String model, int highestMcs) {
        List<Pool> pools = IntStream.rangeClosed(0, highestMcs)
                .mapToObj(mcs -> Cell.pool("model: " + model, "mcs=" + mcs))
                .sorted(Comparator.comparingDouble(pool -> pool.coding.bitsPerBlock()))
                .toList();

        assertThat(pools.stream()
                        .map(pool -> new WilabBlockErrors(0)
                                .create(pool, true)
                                .hazards(100)
                                .applyAsDouble(2))
                        .toList())
                .isSorted();
    }

    @Test
    void theDefaultThresholdIsTheShannonBound() {
        assertThat(Decibels.of(new LteCoding(7).shannonSinr(300))).isCloseTo(3.17, within(0.01));
    }
}

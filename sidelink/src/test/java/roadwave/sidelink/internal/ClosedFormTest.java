package roadwave.sidelink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Transceiver;

/** The scheduler against what follows from its rules by hand, for N slots in a period, S subchannels and K stations. */
class ClosedFormTest {
    private static final String TWO_SUBCHANNELS =
            "subchannelSize: 25, inBandEmission: false, errors: {model: threshold, sinr: 5 dB}";
    private static final String RANDOM = "model: nr-v2x, scheduling: dynamic, " + TWO_SUBCHANNELS;

    @ParameterizedTest
    @CsvSource({"15 kHz, 0.01", "30 kHz, 0.005"})
    void halfDuplexLosesOneMessageInN(String spacing, double share) {
        Cell cell = new Cell(RANDOM, "subcarrierSpacing=" + spacing, "subchannelSize=12")
                .crowd(40, 100)
                .run(50);

        // The two directions of a pair are lost together.
        assertThat(cell.share(Outcome.HALF_DUPLEX)).isCloseTo(share, Cell.fourSigma(share, 40 * 39 / 2.0 * 500));
    }

    /** A pair's slots are drawn anew about twice a second. Pairs that select the same resource unawares are left out. */
    @ParameterizedTest
    @CsvSource({"25, 2", "10, 4"})
    void halfDuplexLosesLessWhereNeighboursNeverShareAResource(int size, int subchannels) {
        Cell cell = new Cell(
                        "model: nr-v2x, keep: 0, " + TWO_SUBCHANNELS,
                        "subchannelSize=" + size,
                        "subchannels=" + subchannels)
                .crowd(40, 50)
                .run(200);

        long sharing = cell.sent.stream()
                .collect(Collectors.groupingBy(Cell.Sent::resource, Collectors.counting()))
                .values()
                .stream()
                .mapToLong(users -> users * (users - 1))
                .sum();
        double expected = (subchannels - 1) / (100.0 * subchannels - 1);
        assertThat((cell.count(Outcome.HALF_DUPLEX) - sharing) / (39.0 * cell.sent.size()))
                .isCloseTo(expected, Cell.fourSigma(expected, 40 * 39 / 2.0 * 200));
    }

    /** Its length has a standard deviation of 3.2 messages at keep 0, and of 45 at 0.8. */
    @ParameterizedTest
    @CsvSource({"lte-v2x, 0, 10, 3.2", "lte-v2x, 0.8, 50, 45", "nr-v2x, 0.8, 50, 45"})
    void aReservationLastsTheMeanCounterOverOneLessKeep(String model, double keep, double messages, double deviation) {
        List<Cell.Sent> sent =
                new Cell("model: " + model + ", keep: " + keep).crowd(1, 100).run(5000).sent;

        long moves = IntStream.range(1, sent.size())
                .filter(index -> !sent.get(index - 1)
                        .resource()
                        .later(100)
                        .equals(sent.get(index).resource()))
                .count();
        assertThat((double) sent.size() / moves).isCloseTo(messages, within(4 * deviation / Math.sqrt(moves)));
        assertThat(sent.stream().filter(each -> !each.announcesPeriod()).count())
                .isCloseTo(moves, within(1L));
    }

    /** Collisions come in pairs or more, which halves the independent samples. */
    @Test
    void randomSelectionCollidesAndDeliversAsTheBirthdayProblemSays() {
        Cell cell = new Cell(RANDOM).crowd(100, 300).run(30);

        assertThat(cell.collidedShare(100)).isCloseTo(0.391, Cell.fourSigma(0.391, cell.sent.size() / 2.0));
        assertThat(cell.share(Outcome.RECEIVED)).isCloseTo(0.606, Cell.fourSigma(0.606, cell.sent.size() / 2.0));
    }

    /** The lesser of two counters has a standard deviation of 2.6. */
    @Test
    void twoThatSelectOneResourceTogetherPartAfterTheLesserCounter() {
        var together = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 25; seed++) {
            var cell = new Cell(seed, "model: lte-v2x, keep: 0, subchannelSize: 50");
            IntStream.range(0, 100).forEach(station -> cell.add(station).beacons(100 * Cell.MS, 0, 300));
            cell.run(1.8);
            Collection<List<List<Cell.Sent>>> byFirstSlot = cell.stations.stream()
                    .map(Cell.Station::sent)
                    .collect(Collectors.groupingBy(own -> own.get(0).slot()))
                    .values();
            byFirstSlot.stream()
                    .filter(users -> users.size() >= 2)
                    .mapToLong(users -> IntStream.range(0, 17)
                            .takeWhile(message -> users.get(0).get(message).slot()
                                    == users.get(1).get(message).slot())
                            .count())
                    .forEach(together::accept);
        }

        assertThat(together.getAverage()).isCloseTo(8.18, within(4 * 2.6 / Math.sqrt(together.getCount())));
    }

    /** The wait is uniform, with a standard deviation of 28.9 slots, and is drawn once for each reservation. */
    @ParameterizedTest
    @ValueSource(strings = {"lte-v2x", "nr-v2x"})
    void aMessageWaitsHalfItsWindow(String model) {
        List<Cell.Sent> sent =
                new Cell("model: " + model + ", keep: 0").crowd(1, 100).run(10_000).sent;

        LongSummaryStatistics waits = sent.stream()
                .mapToLong(each -> each.slot() - each.packet().offeredNs() / Cell.MS)
                .summaryStatistics();
        assertThat(waits.getMin()).isEqualTo(1);
        assertThat(waits.getMax()).isEqualTo(100);
        assertThat(waits.getAverage()).isCloseTo(50.5, within(4 * 28.9 / Math.sqrt(sent.size() / 11.0)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01225", "0.8, 0.00245"})
    void reselectionAloneMakesGapsOver150Ms(double keep, double share) {
        List<Cell.Sent> sent =
                new Cell("model: lte-v2x, keep: " + keep).crowd(1, 100).run(15_000).sent;

        long gaps = IntStream.range(1, sent.size())
                .filter(index -> sent.get(index).slot() - sent.get(index - 1).slot() > 150)
                .count();
        assertThat((double) gaps / sent.size()).isCloseTo(share, Cell.fourSigma(share, sent.size()));
    }

    /** A noise figure of 30 dB makes every subchannel busy, so that the lowest limit of 0.003 holds. */
    @ParameterizedTest
    @CsvSource({"6 dB, 0, 0.004", "30 dB, 0, 0.003", "6 dB, 1, 0.008", "30 dB, 1, 0.003"})
    void occupancyIsAStationsShareOfTheGridUpToItsLimit(String noiseFigure, int retransmissions, double occupancy) {
        Cell cell = new Cell(
                        "model: lte-v2x, congestionControl: true",
                        "noiseFigure=" + noiseFigure,
                        "retransmissions=" + retransmissions)
                .crowd(1, 190)
                .run(100);

        double oneMessage = 2 / (5 * 100_000.0);
        assertThat(cell.sent.size() * oneMessage).isCloseTo(occupancy, within(4 * oneMessage));
        // Copies go before messages do: at the limit, a CAM is sent every 133 ms.
        assertThat(cell.stations.get(0).failures)
                .hasSizeBetween(occupancy == 0.003 ? 248 : 0, occupancy == 0.003 ? 252 : 0)
                .allMatch(Failure.CONGESTION_CONTROL::equals);
    }

    /** They enter one by one and keep their resources, so none share. A station misses up to one other, in its own slot. */
    @Test
    void theBusyRatioIsTheShareOfTheGridInUse() {
        var cell = new Cell("model: lte-v2x, keep: 1, inBandEmission: false");
        for (int station = 0; station < 100; station++) {
            cell.add(station);
        }
        cell.stations.forEach(station -> {
            cell.run(0.3);
            station.beacons(100 * Cell.MS, 0, 190);
        });
        Transceiver radio = cell.run(1).access.transceiver(0);
        long beforeNs = radio.busyNs(cell.scheduler.nowNs());

        assertThat(Time.toSeconds(radio.busyNs(cell.run(1).scheduler.nowNs()) - beforeNs))
                .isBetween(0.396, 0.4);
    }
}

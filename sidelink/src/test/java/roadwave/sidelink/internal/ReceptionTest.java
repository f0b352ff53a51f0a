package roadwave.sidelink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.InputException;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Priority;

/** What becomes of a message at a receiver. With 20 dBm in the default subchannel, the SNR at 1 km is 25.42 dB. */
class ReceptionTest {
    /** Half the messages are lost at 5 dB, and the rate is linear from 0 to 10 dB. */
    private static final String TABLE =
            "errors: {model: table, points: [{level: 0 dB, errorRate: 1}, {level: 10 dB, errorRate: 0}]}";

    private static double atSnrM(double snrDb) {
        return 1000 * Math.pow(10, (25.42 - snrDb) / 40);
    }

    private static Cell link(double snrDb, String keys, String... changes) {
        var cell = new Cell(keys, changes);
        cell.add(0).beacons(100 * Cell.MS, 0, 50);
        cell.add(atSnrM(snrDb));
        return cell;
    }

    /** Two copies at 2 dB make 5.01 dB together, and each alone arrives with 0.2. */
    @ParameterizedTest
    @CsvSource({"0, true, 0.2", "1, true, 0.501", "1, false, 0.36"})
    void copiesAreCombinedOrTriedEachAlone(int retransmissions, boolean combining, double delivery) {
        String keys = "model: nr-v2x, retransmissions: " + retransmissions + ", combining: " + combining + ", " + TABLE;
        Cell cell = link(2, keys).run(500);

        assertThat(cell.share(Outcome.RECEIVED)).isCloseTo(delivery, Cell.fourSigma(delivery, 5000));
        assertThat(cell.count(Outcome.RECEIVED) + cell.count(Outcome.NOISE)).isBetween(4999L, 5000L);
        assertThat((long) cell.stations.get(1).received).isCloseTo(cell.count(Outcome.RECEIVED), within(1L));
        assertThat(new SidelinkWaveform(Cell.pool(keys)).delivery(-103.42, 50)).isCloseTo(delivery, within(0.001));
    }

    @Test
    void dataNeedsItsControlInformation() {
        String keys = "model: lte-v2x, errors: {model: threshold, sinr: -10 dB}";

        assertThat(link(0.1, keys).run(1).stations.get(1).received).isPositive();
        assertThat(link(-0.1, keys).run(1).stations.get(1).received).isZero();
        assertThat(link(-0.1, keys, "controlSinr=-1 dB").run(1).stations.get(1).received)
                .isPositive();
    }

    /** All send in slot 1, and the far sender is 30 dB weaker than the near one, whose leakage is about 22 dB down. */
    @ParameterizedTest
    @CsvSource({"false, 2", "true, 1"})
    void oneReceiverDecodesSeveralSubchannelsUnlessOneLeaksIntoTheOther(boolean inBandEmission, int received) {
        int apart = 0;
        for (int seed = 0; seed < 10; seed++) {
            var cell = new Cell(
                    seed,
                    "model: nr-v2x, subchannelSize: 25, noiseFigure: 0 dB, maxWait: 1 ms, controlSinr: -5 dB, errors: {model: threshold, sinr: -4 dB}",
                    "inBandEmission=" + inBandEmission);
            Cell.Station receiver = cell.add(0);
            cell.add(500).cam(100);
            cell.add(-1000 * Math.pow(10, 30 / 40.0)).cam(100);
            boolean isApart =
                    cell.run(0.01).sent.get(0).subchannel() != cell.sent.get(1).subchannel();

            assertThat(receiver.received).isEqualTo(isApart ? received : 1);
            assertThat(cell.count(Outcome.COLLISION)).isEqualTo(2 - receiver.received);
            apart += isApart ? 1 : 0;
        }
        assertThat(apart).isBetween(1, 9);
    }

    @Test
    void faultsAreAskedOnceForAMessage() {
        Cell cell = link(20, "model: nr-v2x, retransmissions: 2");
        var asked = new AtomicInteger();
        cell.access.setFilter((sender, receiver) -> asked.incrementAndGet() % 2 == 0);
        cell.run(10.0005);

        assertThat(List.of(cell.count(Outcome.RECEIVED), cell.count(Outcome.FAULT)))
                .allMatch(count -> count == 50 || count == 49);
        assertThat(asked.get()).isBetween(99, 100);
    }

    @Test
    void aUnicastReachesItsAddresseeAloneAndOnce() {
        var cell = new Cell("model: nr-v2x, retransmissions: 2");
        IntStream.range(0, 3).forEach(cell::add);
        cell.stations.get(0).message(100, "v2", Priority.NORMAL);
        cell.run(1);

        assertThat(cell.stations).extracting(station -> station.received).containsExactly(0, 0, 1);
        assertThat(cell.count(Outcome.RECEIVED)).isZero();
    }

    /** Its two copies take slots 1 and 2. */
    @ParameterizedTest
    @CsvSource({"0.0005, 0, 1", "0.0015, 1, 0", "0.00195, 1, 0", "0.0025, 1, 0"})
    void aMessageIsSettledOrFailedOnceWheneverItsSenderLeaves(double leavesS, long received, int failures) {
        var cell = new Cell("model: nr-v2x, maxWait: 2 ms, retransmissions: 1");
        Cell.Station sender = cell.add(0);
        cell.add(10);
        sender.cam(100);
        cell.run(leavesS);
        sender.leave();
        cell.run(1);

        assertThat(cell.count(Outcome.RECEIVED)).isEqualTo(received);
        assertThat(sender.failures).hasSize(failures).allMatch(Failure.DEPARTED::equals);
    }

    @Test
    void oneThatTakesAnothersPlaceInMidSlotHearsNothingOfIt() {
        var cell = new Cell("model: nr-v2x, maxWait: 1 ms");
        cell.add(0).cam(100);
        Cell.Station first = cell.add(10);
        cell.run(0.0015);
        first.leave();
        Cell.Station second = cell.add(20);
        cell.run(1);

        assertThat(second.vehicle.slot()).isEqualTo(first.vehicle.slot());
        assertThat(first.received + second.received).isZero();
        assertThat(cell.count(Outcome.DEPARTED)).isOne();
        assertThat(second.port.transceiver().busyNs(cell.scheduler.nowNs())).isZero();
    }

    @Test
    void refusesAMessageThatFitsNoAllocation() {
        Cell.Station station = new Cell("model: lte-v2x").add(0);

        assertThatThrownBy(() -> station.message(750, null, Priority.LOW))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("v0", "750 B", "749 B");
    }
}

package roadwave.sidelink.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Priority;

/** What sensing, reservations, one-shots, re-evaluation and pre-emption do to the choice of resources. */
class SelectionTest {
    private static final String ONE_SUBCHANNEL = "subchannelSize: 50";

    /** A station that has listened for a while, and then selects once for each seed; the share that met another. */
    private static double collisionsOfALatecomer(String keys, double othersAtM, int others) {
        int collided = 0;
        for (int seed = 0; seed < 60; seed++) {
            var cell = new Cell(seed, keys + ", keep: 1, period: 20 ms, " + ONE_SUBCHANNEL);
            Cell.Station late = cell.add(0);
            IntStream.range(0, others).forEach(other -> cell.add(othersAtM + other));
            cell.stations.stream().skip(1).forEach(other -> {
                other.beacons(20 * Cell.MS, 0, 100);
                cell.run(0.06);
            });
            late.cam(100);
            long slot = cell.run(0.03).stations.get(0).sent().get(0).slot();
            // It selects in a slot that it has not yet sensed, so that one is left out.
            collided += slot % 20 != 0
                            && cell.sent.stream()
                                            .filter(each -> each.slot() == slot)
                                            .count()
                                    > 1
                    ? 1
                    : 0;
        }
        return collided / 60.0;
    }

    /** At 1.9 km an SCI is still decoded, at an RSRP of −119 dBm; at 20 km the signal is 34 dB under the noise. */
    @ParameterizedTest
    @CsvSource({
        "'model: nr-v2x', 100, false",
        "'model: nr-v2x, sensing: false', 100, true",
        "'model: nr-v2x', 1900, true",
        "'model: nr-v2x, rsrpThreshold: -128 dBm', 1900, false",
        "'model: lte-v2x', 20000, false",
        "'model: lte-v2x, sensingFloor: -100 dBm', 20000, true"
    })
    void avoidsThoseThatItSenses(String keys, double othersAtM, boolean collides) {
        double share = collisionsOfALatecomer(keys, othersAtM, 10);

        assertThat(share).isBetween(collides ? 0.2 : 0, collides ? 0.75 : 0);
    }

    /** By chance alone, 0.18 of the transmissions of 20 stations would collide. */
    @Test
    void claimsRepeatThroughAWindowOfSeveralPeriods() {
        Cell cell = new Cell("model: nr-v2x, keep: 0.8, maxWait: 300 ms, " + ONE_SUBCHANNEL)
                .crowd(20, 100)
                .run(200);

        assertThat(cell.collidedShare(20_000)).isLessThan(0.18 / 3);
    }

    /** The noise makes the channel busy, so that the CAMs alone take more than the limit. */
    @Test
    void camsPayForOtherMessagesUnderCongestionControl() {
        var cell = new Cell("model: lte-v2x, congestionControl: true, noiseFigure: 30 dB").crowd(1, 190);
        IntStream.range(0, 100).forEach(second -> cell.run(1).stations.get(0).message(190, null, Priority.HIGH));

        assertThat(cell.run(0.2).sent.stream().filter(each -> each.packet().sequence() < 0))
                .hasSize(100);
        assertThat(cell.sent.size() * 2 / (5 * 100_200.0)).isCloseTo(0.003, withinPercentage(1));
    }

    @Test
    void raisesTheThresholdWhenEveryResourceIsClaimed() {
        Cell cell = new Cell("model: nr-v2x, " + ONE_SUBCHANNEL).crowd(300, 100).run(3);

        assertThat(cell.stations)
                .allSatisfy(station -> assertThat(station.failures).isEmpty());
        assertThat(cell.sent.size()).isBetween(300 * 29, 300 * 30);
    }

    @ParameterizedTest
    @CsvSource({
        "lte-v2x, 20, 25, 75",
        "lte-v2x, 50, 10, 30",
        "lte-v2x, 200, 5, 15",
        "nr-v2x, 30, 20, 60",
        "nr-v2x, 5, 25, 75"
    })
    void theCounterGrowsForShortPeriods(String model, int periodMs, int least, int most) {
        var cell = new Cell("model: " + model + ", keep: 0, period: " + periodMs + " ms");
        cell.add(0).beacons(periodMs * Cell.MS, 0, 50);
        List<Cell.Sent> sent = cell.run(periodMs * most * 0.4).sent;

        int[] lasts = IntStream.range(0, sent.size())
                .filter(index -> !sent.get(index).announcesPeriod())
                .toArray();
        IntSummaryStatistics lengths = IntStream.range(1, lasts.length)
                .map(index -> lasts[index] - lasts[index - 1])
                .summaryStatistics();
        assertThat(List.of(lengths.getMin(), lengths.getMax())).containsExactly(least, most);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 0.1, '', true",
        "50, 0.1, '', true",
        "400, 0.1, '', false",
        "100, 1.0, '', true",
        "100, 1.1, '', false",
        "100, 0.3, 3, true",
        "100, 0.4, 3, false"
    })
    void aReservationEndsWhenAMessageOutgrowsItOrItLiesUnused(
            int bytes, double pauseS, String reselectAfter, boolean isKept) {
        int kept = 0;
        for (int seed = 0; seed < 20; seed++) {
            var cell = new Cell(
                    seed, "model: lte-v2x" + (reselectAfter.isEmpty() ? "" : ", reselectAfter: " + reselectAfter));
            cell.add(0).cam(100);
            cell.run(pauseS).stations.get(0).cam(bytes);
            List<Cell.Sent> sent = cell.run(0.2).sent;
            kept += sent.get(0)
                            .resource()
                            .later(Math.round(pauseS * 1000))
                            .equals(sent.get(1).resource())
                    ? 1
                    : 0;
        }

        assertThat(kept).isEqualTo(isKept ? 20 : 0);
    }

    @Test
    void oneShotsLeaveTheReservationEveryTwoToSixMessagesAndReturn() {
        List<Cell.Sent> sent = new Cell("model: lte-v2x, keep: 1, oneShots: true")
                .crowd(1, 100)
                .run(100)
                .sent;

        Predicate<Cell.Sent> isReserved =
                each -> each.slot() % 100 == sent.get(0).slot() % 100
                        && each.subchannel() == sent.get(0).subchannel();
        assertThat(sent).allMatch(each -> each.announcesPeriod() == isReserved.test(each));
        long[] shots = sent.stream()
                .filter(isReserved.negate())
                .mapToLong(each -> each.packet().sequence())
                .toArray();
        assertThat(IntStream.range(1, shots.length).mapToObj(shot -> shots[shot] - shots[shot - 1]))
                .containsOnly(2L, 3L, 4L, 5L, 6L);
    }

    @ParameterizedTest
    @CsvSource({"lte-v2x, 1, 15", "nr-v2x, 4, 31"})
    void copiesLieInOtherSlotsWithinReachOfAnSci(String model, int retransmissions, long span) {
        Cell cell = new Cell("model: " + model + ", keep: 0, retransmissions: " + retransmissions)
                .crowd(3, 100)
                .run(400);

        var steps = new LongSummaryStatistics();
        List<Cell.Sent> sent = cell.stations.get(0).sent();
        IntStream.range(1, sent.size())
                .filter(index -> sent.get(index).copy() > 0)
                .forEach(index -> steps.accept(
                        sent.get(index).slot() - sent.get(index - 1).slot()));
        assertThat(List.of(steps.getMin(), steps.getMax())).containsExactly(1L, span);
        assertThat(steps.getCount()).isCloseTo(4000L * retransmissions, withinPercentage(1));
    }

    /** Without reservations, only the announced copies can be sensed, and mostly after the selection. */
    @Test
    void reEvaluationAvoidsCopiesThatWereAnnouncedSinceTheSelection() {
        ToDoubleFunction<Boolean> collided = isOn -> new Cell(
                        "model: nr-v2x, scheduling: dynamic, retransmissions: 2, " + ONE_SUBCHANNEL,
                        "reEvaluation=" + isOn)
                .crowd(10, 100)
                .run(60)
                .collidedShare(0);

        // About 0.2 of 18,000 transmissions, in pairs: a standard error of 0.004.
        assertThat(collided.applyAsDouble(true)).isLessThan(collided.applyAsDouble(false) - 0.03);
    }

    @ParameterizedTest
    @CsvSource({"true, HIGHEST, true", "false, HIGHEST, false", "true, NORMAL, false"})
    void onlyAMoreUrgentClaimPreemptsAReservation(boolean preemption, Priority priority, boolean moves) {
        var cell = new Cell(
                "model: nr-v2x, keep: 1, retransmissions: 3, rsrpThreshold: -110 dBm, " + ONE_SUBCHANNEL,
                "preemption=" + preemption);
        Cell.Station reserver = cell.add(0).beacons(100 * Cell.MS, 0, 100);
        cell.run(1);
        // Each has only just arrived, and so knows nothing of the reservation.
        for (int intruder = 0; intruder < 200; intruder++) {
            Cell.Station station = cell.add(50);
            station.message(100, null, priority);
            cell.run(0.137);
            station.leave();
        }

        assertThat(reserver.sent().stream()
                                .map(each -> each.slot() % 100)
                                .distinct()
                                .count()
                        > 4)
                .isEqualTo(moves);
    }

    @Test
    void aStationNeverSendsTwiceInASlotAndDropsWhatFindsNone() {
        var cell = new Cell("model: lte-v2x");
        Cell.Station station = cell.add(0);
        IntStream.range(0, 25).forEach(message -> station.message(50, null, Priority.HIGHEST));

        assertThat(cell.run(1).sent.stream().map(Cell.Sent::slot))
                .containsExactlyElementsOf(LongStream.rangeClosed(1, 20).boxed().toList());
        assertThat(station.failures).hasSize(5).containsOnly(Failure.QUEUE_FULL);
    }
}

package roadwave.scenarios.reference;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import roadwave.scenarios.reference.Logs.Reception;

/** What a set of scenarios must really bring about, as the logs show it, for the comparison to mean much. */
enum Feature {
    WARM_UP(logs -> logs.scenario.measured.fromS() > 0),
    RANDOM_LOSS(logs -> asks(logs, "model: loss")),
    BURST_LOSS(logs -> asks(logs, "model: burst")),
    OUTAGE(logs -> asks(logs, "model: outage")),
    REORDERED_CAMS(logs -> anyPair(logs, pair -> isReordered(logs.receptions(pair.sender().id, pair.receiver().id)))),
    ETSI_CAMS(logs -> asks(logs, "model: etsi")),
    IEEE_802_11P(logs -> asks(logs, "ieee80211p")),
    REPETITIONS(logs -> asks(logs, "ieee80211bd") && repeats(logs)),
    LTE_RETRANSMISSIONS(logs -> asks(logs, "lte-v2x") && repeats(logs)),
    NR_RETRANSMISSIONS(logs -> asks(logs, "nr-v2x") && repeats(logs)),
    SHORT_SLOTS(logs -> asks(logs, "30 kHz")),
    ONE_SHOTS(logs -> asks(logs, "oneShots: true, scheduling: semi-persistent")),
    DYNAMIC_SCHEDULING(logs -> asks(logs, "scheduling: dynamic")),
    CAMS_OF_SEVERAL_WIDTHS(logs -> asks(logs, "sizes:")
            && logs.transmissions("p.0").stream()
                            .map(Logs.Sending::subchannels)
                            .distinct()
                            .count()
                    > 2),
    CAMS_OVERTAKE_WHILE_THEY_WAIT(logs -> !asks(logs, "model: delay") && REORDERED_CAMS.isIn(logs)),
    CAMS_OVER_THE_OCCUPANCY_LIMIT(logs -> logs.cams("p.0").stream().anyMatch(cam -> cam.droppedByCongestionControl)),
    SLOW_CAMS(logs -> asks(logs, "rate: 0.8 Hz")),
    DROPPED_CAMS(logs -> logs.cams("p.0").stream().anyMatch(cam -> !cam.sent)),
    CAMS_HELD_BY_CONGESTION_CONTROL(
            logs -> asks(logs, "rate: 200 Hz") && logs.cams("p.0").size() < 100),
    ROADSIDE_CAMS(logs -> !logs.cams(RandomScenario.ROADSIDE_UNIT).isEmpty()),
    TRAFFIC_WRAPS_AROUND(
            logs -> logs.vehicles().stream().anyMatch(vehicle -> vehicle.life().fromS() > 0)),
    PAIR_PASSES_THROUGH_THE_RANGE(logs -> anyPair(logs, pair -> passesThrough(logs, pair))),
    JOIN(logs -> happens(logs, "joined")),
    LEAVE(logs -> happens(logs, "left")),
    PLATOON_CHANGES_LANE(logs -> logs.platoonLog.stream()
            .anyMatch(row -> row.text("id").equals("p.0") && row.text("event").equals("lane changed"))),
    FALLBACK_AND_RETURN(logs -> happens(logs, "return")),
    CUT_OFF(logs -> happens(logs, "cut off")),
    CRASH_WITHIN_THE_PLATOON(logs -> crashes(logs, "p.", "p.")),
    CRASH_WITH_A_CUT_IN(logs -> crashes(logs, "p.", "cut-in") || crashes(logs, "cut-in", "p.")),
    HEAD_ON_CRASH(logs -> crashes(logs, "", "wrong-way")),
    CRASH_AT_A_RIGHT_ANGLE(logs -> crashes(logs, "", "crossing")),
    CRASH_IN_THE_WARM_UP(
            logs -> logs.crashes.stream().anyMatch(row -> row.number("time_s") < logs.scenario.measured.fromS()));

    private final Predicate<Logs> test;

    Feature(Predicate<Logs> test) {
        this.test = test;
    }

    boolean isIn(Logs logs) {
        return test.test(logs);
    }

    private static boolean asks(Logs logs, String setting) {
        return logs.scenario.yaml.contains(setting);
    }

    private static boolean repeats(Logs logs) {
        return logs.cams("p.0").stream()
                .anyMatch(
                        cam -> cam.receivers.size() > Set.copyOf(cam.receivers).size());
    }

    private static boolean happens(Logs logs, String event) {
        return logs.platoonLog.stream().anyMatch(row -> row.text("event").equals(event));
    }

    private static boolean crashes(Logs logs, String followerPrefix, String leaderPrefix) {
        return logs.crashes.stream()
                .anyMatch(row -> row.text("follower").startsWith(followerPrefix)
                        && row.text("leader").startsWith(leaderPrefix));
    }

    private static boolean anyPair(Logs logs, Predicate<Pair> test) {
        return Pair.all(logs).stream().anyMatch(test);
    }

    private static boolean isReordered(List<Reception> receptions) {
        return IntStream.range(1, receptions.size())
                .anyMatch(next -> receptions.get(next).cam().sequence
                        < receptions.get(next - 1).cam().sequence);
    }

    private static boolean passesThrough(Logs logs, Pair pair) {
        Span both = pair.life().within(logs.scenario.measured);
        return pair.stays(logs.scenario.rangeM, both.toS(), Lean.HIGH).stream()
                .anyMatch(stay -> stay.fromS() > both.fromS() && stay.toS() < both.toS());
    }
}

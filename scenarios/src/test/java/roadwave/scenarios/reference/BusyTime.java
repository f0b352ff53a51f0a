package roadwave.scenarios.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import roadwave.scenarios.reference.Logs.Sending;
import roadwave.scenarios.reference.Logs.Signal;

/** Replays one radio's receiver as docs/radio.md describes it, to find for how long its medium was busy. */
final class BusyTime {
    private static final long SENSING_NS = 4000;
    private static final double ETSI_THRESHOLD_DBM = -85;
    private static final double NOISE_DBM = -98;
    private static final double DETECTION_SINR_DB = 4;

    /** Powers have four decimals, so a ratio of two is good to this. */
    private static final double ROUNDING_DB = 1e-4;

    private record Frame(long startNs, long endNs, double powerDbm) {}

    private final RandomScenario scenario;
    private final double doubtDb;
    private final List<Frame> sensed = new ArrayList<>();
    private long sendingUntilNs;
    private long lockedUntilNs;
    private long lockedSinceNs;
    private double busyS;
    private double etsiBusyS;

    static Map<String, Bounds> metrics(Logs logs) {
        double radioTimeS = logs.radioTimeS();
        List<BusyTime> low = replay(logs, -ROUNDING_DB);
        List<BusyTime> high = replay(logs, ROUNDING_DB);
        return Map.of(
                "cbr", share(low, high, radio -> radio.busyS / radioTimeS),
                "cbr_etsi", share(low, high, radio -> radio.etsiBusyS / radioTimeS));
    }

    private static List<BusyTime> replay(Logs logs, double doubtDb) {
        return logs.radios().stream()
                .map(radio -> new BusyTime(logs, radio, doubtDb))
                .toList();
    }

    private static Bounds share(List<BusyTime> low, List<BusyTime> high, ToDoubleFunction<BusyTime> part) {
        return Bounds.of(lean ->
                (lean == Lean.LOW ? low : high).stream().mapToDouble(part).sum());
    }

    private BusyTime(Logs logs, Track radio, double doubtDb) {
        this.scenario = logs.scenario;
        this.doubtDb = doubtDb;
        TreeMap<Long, List<Runnable>> changes = new TreeMap<>();
        for (Sending sending : logs.transmissions(radio.id)) {
            Span own = sending.onAir();
            at(changes, ns(own.fromS()), () -> send(ns(own.toS())));
            at(changes, ns(own.toS()), () -> {});
        }
        for (Signal signal : logs.signals(radio.id)) {
            Span onAir = signal.sending().onAir();
            var frame = new Frame(ns(onAir.fromS()), ns(onAir.toS()), signal.powerDbm());
            at(changes, frame.startNs + SENSING_NS, () -> sense(frame));
            at(changes, frame.endNs, () -> {});
        }
        Span counted = radio.life().within(scenario.measured);
        changes.forEach((nowNs, actions) -> {
            sensed.removeIf(frame -> frame.endNs <= nowNs);
            actions.forEach(Runnable::run);
            Long nextNs = changes.higherKey(nowNs);
            if (nextNs != null) {
                count(nowNs, new Span(nowNs / 1e9, nextNs / 1e9).within(counted).lengthS());
            }
        });
    }

    private void send(long untilNs) {
        sendingUntilNs = untilNs;
        lockedUntilNs = 0;
    }

    /** Frames that start within the sensing time of each other contest the lock. */
    private void sense(Frame frame) {
        sensed.add(frame);
        long nowNs = frame.startNs + SENSING_NS;
        boolean contested = nowNs - lockedSinceNs < SENSING_NS;
        if (nowNs < sendingUntilNs || nowNs < lockedUntilNs && !contested) {
            return;
        }
        Frame strongest = sensed.stream()
                .filter(other -> frame.startNs - other.startNs < SENSING_NS)
                .max(Comparator.comparingDouble(Frame::powerDbm))
                .orElseThrow();
        double othersMw = totalMw(sensed) - mw(strongest.powerDbm) + mw(NOISE_DBM);
        boolean missed = strongest != frame && nowNs >= lockedUntilNs;
        boolean locks = !missed
                && strongest.powerDbm + doubtDb >= scenario.sensitivityDbm
                && mw(strongest.powerDbm + doubtDb) / othersMw >= mw(DETECTION_SINR_DB);
        lockedSinceNs = strongest.startNs + SENSING_NS;
        lockedUntilNs = locks ? strongest.endNs : 0;
    }

    private void count(long nowNs, double lastingS) {
        boolean sending = nowNs < sendingUntilNs;
        if (sending || nowNs < lockedUntilNs || totalMw(sensed) >= mw(scenario.ccaThresholdDbm - doubtDb)) {
            busyS += lastingS;
        }
        if (sending || totalMw(sensed) >= mw(ETSI_THRESHOLD_DBM - doubtDb)) {
            etsiBusyS += lastingS;
        }
    }

    private static void at(Map<Long, List<Runnable>> changes, long timeNs, Runnable change) {
        changes.computeIfAbsent(timeNs, unused -> new ArrayList<>()).add(change);
    }

    private static double totalMw(List<Frame> frames) {
        return frames.stream().mapToDouble(frame -> mw(frame.powerDbm)).sum();
    }

    private static double mw(double dbm) {
        return Math.pow(10, dbm / 10);
    }

    private static long ns(double timeS) {
        return Math.round(timeS * 1e9);
    }
}

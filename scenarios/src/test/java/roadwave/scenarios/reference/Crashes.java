package roadwave.scenarios.reference;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds crashes by laying the footprints of vehicles.csv over each other, every millisecond. */
final class Crashes {
    /** Wrecks are held at their contact, and within a step each can sway this far from it. */
    private static final double SWAY_M = 0.002;

    record Crash(Set<String> ids, double timeS) {}

    private Crashes() {}

    static Map<String, Bounds> metrics(Logs logs) {
        int least = find(logs, Lean.LOW).size();
        int most = find(logs, Lean.HIGH).size();
        double gapM = leastGapM(logs);
        return Map.of(
                "vehicles",
                Bounds.exactly(logs.vehicles().size()),
                "collisions",
                new Bounds(least, most),
                "crashed",
                new Bounds(Math.min(1, least), Math.min(1, most)),
                "min_gap_m",
                Bounds.of(lean -> (lean == Lean.LOW ? most : least) > 0 ? 0 : lean.of(gapM, Track.ROUNDING)));
    }

    /** The pairs that surely (leaning low) or possibly (high) touch, each with the first time that they do. */
    static List<Crash> find(Logs logs, Lean lean) {
        List<Crash> crashes = new ArrayList<>();
        Set<String> wrecks = new HashSet<>();
        Set<Set<String>> crashed = new HashSet<>();
        for (int step = 0; step < logs.scenario.lastStep(); step++) {
            double fromS = Track.timeS(step);
            List<Track> present = logs.vehicles().stream()
                    .filter(vehicle -> vehicle.life().contains(fromS))
                    .toList();
            for (Track one : present) {
                if (!logs.scenario.isDriven(one.id) && !wrecks.contains(one.id)) {
                    continue;
                }
                for (Track other : present) {
                    double timeS = other == one ? Double.NaN : firstOverlapS(one, other, fromS, lean);
                    if (!Double.isNaN(timeS) && crashed.add(Set.of(one.id, other.id))) {
                        crashes.add(new Crash(Set.of(one.id, other.id), timeS));
                        wrecks.addAll(List.of(one.id, other.id));
                    }
                }
            }
        }
        return crashes;
    }

    private static double firstOverlapS(Track one, Track other, double fromS, Lean lean) {
        double reachM = (one.size.lengthM() + other.size.lengthM()) / 2 + 2;
        if (one.antenna(fromS).distance(other.antenna(fromS)) > reachM) {
            return Double.NaN;
        }
        // Nothing closes in by more than this within a step.
        if (!overlap(one, other, fromS, 0.5)) {
            return Double.NaN;
        }
        return IntStream.rangeClosed(1, 10)
                .mapToDouble(ms -> fromS + ms / 1000.0)
                .filter(timeS -> overlap(one, other, timeS, lean == Lean.LOW ? Track.POSITION_ROUNDING_M : SWAY_M))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static boolean overlap(Track one, Track other, double timeS, double marginM) {
        Area common = one.footprint(timeS, marginM);
        common.intersect(other.footprint(timeS, marginM));
        return !common.isEmpty();
    }

    private static double leastGapM(Logs logs) {
        return logs.vehicles().stream()
                .filter(vehicle -> logs.scenario.isDriven(vehicle.id))
                .flatMapToDouble(vehicle -> logs.scenario
                        .measuredSteps()
                        .filter(step -> vehicle.life().contains(Track.timeS(step)))
                        .mapToDouble(step -> vehicle.at(step).gapM()))
                .filter(gapM -> !Double.isNaN(gapM))
                .min()
                .orElse(Double.NaN);
    }
}

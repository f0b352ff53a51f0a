package roadwave.scenarios.reference;

import static roadwave.scenarios.reference.Track.POSITION_ROUNDING_M;
import static roadwave.scenarios.reference.Track.ROUNDING;
import static roadwave.scenarios.reference.Track.STEP_S;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import roadwave.scenarios.reference.Follower.Step;

/** The {@code platoon.*} metrics, over all steps of all followers. */
final class PlatoonMetrics {
    private static final double STILL_PREDECESSOR_MPS2 = 1e-4;

    /** A member that is cut off goes by a position carried straight through one step, at up to 9 m/s². */
    private static final double SPACING_DOUBT_M = POSITION_ROUNDING_M + 9 * STEP_S * STEP_S / 2;

    private final Logs logs;
    private final List<Follower> followers;
    private final List<Step> steps;
    private final Map<String, Bounds> metrics = new HashMap<>();

    private PlatoonMetrics(Logs logs) {
        this.logs = logs;
        followers = IntStream.iterate(1, number -> logs.tracks.containsKey("p." + number), number -> number + 1)
                .mapToObj(number -> new Follower(logs, number))
                .toList();
        steps = followers.stream().flatMap(follower -> follower.steps.stream()).toList();
    }

    static Map<String, Bounds> metrics(Logs logs) {
        var platoon = new PlatoonMetrics(logs);
        platoon.addSpacing();
        platoon.addComfort();
        platoon.put("string_gain", Bounds.of(platoon::stringGain));
        platoon.put("fallback_s", platoon.timeS(Step::inFallback));
        platoon.put("out_of_place_s", platoon.timeS(step -> !step.inPlace()));
        platoon.addAge("leader_age", step -> step.leaderAge().sinceArrivalS());
        platoon.addAge("leader_information_age", step -> step.leaderAge().sinceGenerationS());
        platoon.addAge("predecessor_age", step -> step.predecessorAge().sinceArrivalS());
        platoon.addAge(
                "predecessor_information_age", step -> step.predecessorAge().sinceGenerationS());
        return platoon.metrics;
    }

    private void addSpacing() {
        double[] errorsM = steps.stream().mapToDouble(Step::spacingErrorM).toArray();
        put("spacing_error_rms_m", Bounds.of(lean -> lean.of(rms(errorsM), SPACING_DOUBT_M)));
        put("spacing_error_peak_m", Bounds.of(lean -> lean.of(peak(errorsM), SPACING_DOUBT_M)));
        if (followers.stream().anyMatch(Follower::ranIntoSomething)) {
            put("min_gap_m", Bounds.exactly(0));
            put("min_time_to_collision_s", Bounds.exactly(0));
        } else {
            double gapM = least(steps.stream().mapToDouble(step -> step.own().gapM()));
            put("min_gap_m", Bounds.of(lean -> lean.of(gapM, ROUNDING)));
            put(
                    "min_time_to_collision_s",
                    Bounds.of(lean -> least(steps.stream().mapToDouble(step -> timeToCollisionS(step, lean)))));
        }
    }

    private double timeToCollisionS(Step step, Lean lean) {
        if (Double.isNaN(step.own().gapM())) {
            return Double.NaN;
        }
        double rearM = step.own().front().getX() + step.own().gapM();
        Track ahead = logs.vehicles().stream()
                .filter(other -> other.life().contains(Track.timeS(step.index())))
                .filter(other ->
                        other.at(step.index()).headingDeg() == step.own().headingDeg())
                .min(Comparator.comparingDouble(
                        other -> Math.abs(other.at(step.index()).front().getX() - other.size.lengthM() - rearM)))
                .orElseThrow();
        double closingMps = lean.opposite()
                .of(step.own().speedMps() - ahead.at(step.index()).speedMps(), 2 * ROUNDING);
        return closingMps > 0 ? lean.of(step.own().gapM(), ROUNDING) / closingMps : Double.NaN;
    }

    private void addComfort() {
        double[] jerksMps3 = followers.stream()
                .flatMapToDouble(follower -> follower.steps.stream()
                        .skip(1)
                        // One that pulls away is moving, even at a speed that is rounded to zero.
                        .filter(step -> step.own().speedMps() > 0 || step.accelerationMps2() > 0)
                        .mapToDouble(step ->
                                (step.accelerationMps2() - follower.track.feltAccelerationMps2(step.index() - 1))
                                        / STEP_S))
                .toArray();
        put("jerk_rms_mps3", Bounds.of(lean -> lean.of(rms(jerksMps3), 2 * ROUNDING / STEP_S)));
        put("jerk_peak_mps3", Bounds.of(lean -> lean.of(peak(jerksMps3), 2 * ROUNDING / STEP_S)));
    }

    private double stringGain(Lean lean) {
        boolean leaderCrashed = logs.crashes.stream()
                .anyMatch(row ->
                        row.text("follower").equals("p.0") || row.text("leader").equals("p.0"));
        if (leaderCrashed || followers.stream().anyMatch(Follower::crashedAsMember)) {
            return Double.NaN;
        }
        return followers.stream()
                .mapToDouble(follower -> gain(
                        follower.steps.stream()
                                .filter(step -> step.inPlace() && reacts(step))
                                .toList(),
                        lean))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }

    private boolean reacts(Step step) {
        String yaml = logs.scenario.yaml;
        boolean needsLeader = yaml.contains("model: cacc") || yaml.contains("model: flatbed");
        boolean needsPredecessor = needsLeader || yaml.contains("model: ploeg");
        return step.inFallback()
                || ((!needsLeader || step.leaderAge().heard())
                        && (!needsPredecessor || step.predecessorAge().heard()));
    }

    private static double gain(List<Step> inPlace, Lean lean) {
        double ownMps2 =
                rms(inPlace.stream().mapToDouble(Step::accelerationMps2).toArray());
        double aheadMps2 = rms(
                inPlace.stream().mapToDouble(Step::predecessorAccelerationMps2).toArray());
        return aheadMps2 < STILL_PREDECESSOR_MPS2
                ? Double.NaN
                : lean.of(ownMps2, ROUNDING) / lean.opposite().of(aheadMps2, ROUNDING);
    }

    private void addAge(String name, ToDoubleFunction<Step> ageS) {
        var samples = new Distribution();
        steps.stream().mapToDouble(ageS).forEach(samples::addSample);
        var ages = new Distribution.Between(samples, samples);
        put(name + "_mean_s", ages.mean());
        put(name + "_max_s", ages.max());
        if (name.startsWith("leader")) {
            put(name + "_p90_s", ages.quantile(0.9));
            put(name + "_p99_s", ages.quantile(0.99));
        }
    }

    /** A step stands for the time until the next one. */
    private Bounds timeS(Predicate<Step> counts) {
        return Bounds.exactly(steps.stream()
                        .filter(counts)
                        .filter(step -> step.index() < logs.scenario.lastStep())
                        .count()
                * STEP_S);
    }

    private void put(String name, Bounds bounds) {
        metrics.put("platoon." + name, bounds);
    }

    private static double rms(double[] values) {
        return Math.sqrt(DoubleStream.of(values).map(value -> value * value).sum() / values.length);
    }

    private static double peak(double[] values) {
        return DoubleStream.of(values).map(Math::abs).max().orElse(Double.NaN);
    }

    private static double least(DoubleStream values) {
        return values.filter(Double::isFinite).min().orElse(Double.NaN);
    }
}

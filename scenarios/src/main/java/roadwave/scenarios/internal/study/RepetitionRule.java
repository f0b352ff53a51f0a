package roadwave.scenarios.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.StoredRun;

/** Decides how many repetitions a sweep point needs under {@code repeatUntil}. */
record RepetitionRule(StudySettings study, Consumer<String> notes) {
    /** Grows a point that is not yet precise enough by a quarter, so the outcome is the same on any machine. */
    int wanted(String pointLabel, List<StoredRun> runs) {
        StudySettings.RepeatUntil until = study.repeatUntil().orElseThrow();
        Optional<String> shortfall = shortfall(until, Estimate.of(until.metric(), runs, runs.size()));
        if (shortfall.isEmpty()) {
            return runs.size();
        }
        if (runs.size() == study.mostRepetitions()) {
            notes.accept(pointLabel + ": at the cap of " + runs.size() + " repetitions, " + shortfall.get());
        }
        return Math.min(study.mostRepetitions(), runs.size() + Math.max(2, runs.size() / 4));
    }

    private static Optional<String> shortfall(StudySettings.RepeatUntil until, Estimate estimate) {
        int blank = estimate.plannedRuns() - estimate.count();
        if (blank > 0) {
            return Optional.of(until.metric() + " is blank in " + blank + " of them, so its mean is not known");
        }
        if (Double.isNaN(estimate.halfWidth())) {
            return Optional.of(until.metric()
                    + " has no spread, and so no interval: it is constant, or changes only rarely"
                    + (until.metric().equals("collisions") ? "; the metric 'crashed' has an interval even then" : ""));
        }
        return estimate.halfWidth() <= until.halfWidth() * (until.relative() ? Math.abs(estimate.value()) : 1)
                ? Optional.empty()
                : Optional.of("the interval of " + until.metric() + " is still too wide");
    }
}

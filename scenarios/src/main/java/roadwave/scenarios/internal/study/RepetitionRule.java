package roadwave.scenarios.internal.study;

import java.util.List;
import java.util.function.Consumer;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.StoredRun;

/** Decides how many repetitions a sweep point needs under {@code repeatUntil}. */
record RepetitionRule(StudySettings study, Consumer<String> notes) {
    /** Grows a point that is not yet precise enough by a quarter, so the outcome is the same on any machine. */
    int wanted(String pointLabel, List<StoredRun> runs) {
        StudySettings.RepeatUntil until = study.repeatUntil().orElseThrow();
        if (until.isMetBy(Estimate.of(runs.stream().mapToDouble(run -> run.metric(until.metric()))))) {
            return runs.size();
        }
        if (runs.size() == study.mostRepetitions()) {
            notes.accept(pointLabel + ": the interval of " + until.metric() + " is still too wide at the cap of "
                    + runs.size() + " repetitions");
        }
        return Math.min(study.mostRepetitions(), runs.size() + Math.max(2, runs.size() / 4));
    }
}

package roadwave.scenarios.internal.wiring;

import java.util.List;
import roadwave.results.internal.store.RunSummary;

/**
 * What a completed run hands back beside its tables.
 *
 * @param fingerprint a hash of the run's events: equal for equal behaviour
 * @param loopS wall time from the first event to the last
 * @param notes what the user should know about the run's input
 */
public record RunResult(RunSummary summary, long fingerprint, double loopS, List<String> notes) {}

package roadwave.scenarios.internal.wiring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes the ids in a scenario that no radio ever had. With traffic or a trace, only the end of the run can tell. */
final class UnmatchedIds implements FleetListener, Recorder {
    private final RunContext run;
    private final Map<String, String> keysByPattern = new LinkedHashMap<>();

    UnmatchedIds(RunContext run) {
        this.run = run;
        ScenarioSettings settings = run.settings();
        settings.faults().forEach(fault -> {
            expect("faults", fault.senders());
            expect("faults", fault.receivers());
        });
        settings.applications().forEach(entry -> {
            expect("applications", entry.nodes());
            if (entry.application() instanceof HazardWarning warning) {
                expect("applications", List.of(warning.origin()));
            }
        });
        settings.sumo().ifPresent(sumo -> sumo.platoons().forEach(convoy -> expect("sumo.platoons", convoy.members())));
        expect("metrics.link", settings.metrics().link());
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasRadio()) {
            keysByPattern.keySet().removeIf(pattern -> IdPatterns.matches(pattern, vehicle.id()));
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        keysByPattern.forEach(
                (pattern, key) -> run.note(key + " names '" + pattern + "', but no radio had such an id"));
    }

    private void expect(String key, List<String> patterns) {
        patterns.forEach(pattern -> keysByPattern.put(pattern, key));
    }
}

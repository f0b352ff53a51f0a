package roadwave.scenarios.internal.wiring;

import java.util.HashSet;
import java.util.Set;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.scenarios.internal.notes.SettingNotes;

/** Notes the vehicle types that a run with SUMO never met or never drove, which only its end can tell. */
final class UnusedTypes implements FleetListener, Recorder {
    private final RunContext run;
    private final Set<String> memberIds = new HashSet<>();
    private final Set<String> met = new HashSet<>();
    private final Set<String> metInPlatoons = new HashSet<>();

    UnusedTypes(RunContext run) {
        this.run = run;
        run.settings().sumo().orElseThrow().platoons().forEach(platoon -> memberIds.addAll(platoon.allIds()));
    }

    @Override
    public void entered(Vehicle vehicle) {
        met.add(vehicle.typeName());
        if (memberIds.contains(vehicle.id())) {
            metInPlatoons.add(vehicle.typeName());
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        SettingNotes.ofUnusedTypes(run.settings(), run.window().toNs(), met, metInPlatoons)
                .forEach(run::note);
    }
}

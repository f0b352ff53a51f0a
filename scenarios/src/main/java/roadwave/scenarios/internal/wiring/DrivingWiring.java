package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import roadwave.mobility.internal.DrivingContext;
import roadwave.results.internal.driving.DrivingRecorder;
import roadwave.mobility.internal.road.DrivingSettings;
import roadwave.mobility.internal.road.Highway;
import java.util.List;
import java.util.Locale;
import roadwave.scenarios.internal.settings.Recording;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.mobility.internal.road.Stretch;
import roadwave.results.internal.driving.VehicleLog;

/** Puts the scenario's own vehicles on the road, and records how all vehicles drive. */
final class DrivingWiring {
    private DrivingWiring() {}

    static List<String> describe(ScenarioSettings settings) {
        DrivingSettings driving = settings.driving();
        var lines = new ArrayList<>(notes(driving));
        driving.traffic().ifPresent(traffic -> {
            Stretch stretch = Stretch.of(driving, settings.vehicleTypes());
            lines.add(String.format(Locale.ROOT, "Traffic: %d vehicles on %.0f m%s", traffic.count(stretch.lengthM()), stretch.lengthM(), stretch.followsPlatoons() ? " that move along with the platoons" : ""));
        });
        return lines;
    }

    /** Reads every file that the section names. */
    static List<String> notes(DrivingSettings driving) {
        return driving.platoons().stream().flatMap(platoon -> platoon.leader().notes().stream()).toList();
    }

    static DrivingContext install(RunContext run) {
        ScenarioSettings settings = run.settings();
        notes(settings.driving()).forEach(run::note);
        DrivingRecorder recorder = run.add(new DrivingRecorder(run.scheduler(), run.window(), settings.metrics().deadlineNs(), run.output()));
        if (settings.records(Recording.VEHICLES)) {
            run.add(new VehicleLog(run.scheduler(), run.fleet(), settings.recordIntervalNs(), run.output()));
        }
        var context = new DrivingContext(run.scheduler(), run.fleet(), run.streams(), settings.vehicleTypes(), recorder, new StationRadio(run.network()));
        run.atStart("fill the road", () -> Highway.start(settings.driving(), context));
        return context;
    }
}

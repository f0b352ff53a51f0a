package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import roadwave.facilities.internal.relay.Predictors;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.control.ControlSettings;
import roadwave.mobility.internal.external.ExternalController;
import roadwave.mobility.internal.external.Sessions;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.mobility.internal.highway.Highway;
import roadwave.mobility.internal.highway.PlatoonSettings;
import roadwave.mobility.internal.highway.Stretch;
import roadwave.results.internal.driving.DrivingRecorder;
import roadwave.results.internal.driving.VehicleLog;
import roadwave.scenarios.internal.settings.Recording;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.platoon.Convoy;

/** Puts the scenario's vehicles on the road, and records how all vehicles drive. */
final class DrivingWiring {
    private DrivingWiring() {}

    static List<String> describe(ScenarioSettings settings) {
        DrivingSettings driving = settings.driving();
        var lines = new ArrayList<String>();
        driving.traffic().ifPresent(traffic -> {
            Stretch stretch = Stretch.of(driving, settings.vehicleTypes());
            lines.add(String.format(
                    Locale.ROOT,
                    "Traffic: %d vehicles at a time on %.0f m%s",
                    traffic.count(stretch.lengthM()),
                    stretch.lengthM(),
                    stretch.followsPlatoons() ? " that move along with the platoons" : ""));
        });
        return lines;
    }

    /** The controllers that run in other processes, by their keys. */
    static Map<String, ExternalController> externalControllers(ScenarioSettings settings) {
        var found = new LinkedHashMap<String, ExternalController>();
        BiConsumer<String, List<ControlSettings>> search = (key, platoons) -> {
            for (int index = 0; index < platoons.size(); index++) {
                if (platoons.get(index).controller() instanceof ExternalController external) {
                    found.put(key + "." + index + ".controller", external);
                }
            }
        };
        search.accept(
                "platoons",
                settings.driving().platoons().stream()
                        .map(PlatoonSettings::control)
                        .toList());
        settings.sumo()
                .ifPresent(sumo -> search.accept(
                        "sumo.platoons",
                        sumo.platoons().stream().map(Convoy::control).toList()));
        return found;
    }

    static void install(RunContext run, OutsideFiles files, Predictors predictors) {
        ScenarioSettings settings = run.settings();

        DrivingRecorder recorder = run.add(new DrivingRecorder(
                run.scheduler(), run.window(), settings.metrics().deadlineNs(), run.output(), run::note));
        if (settings.records(Recording.VEHICLES)) {
            run.add(new VehicleLog(run.scheduler(), run.fleet(), settings.recordIntervalNs(), run.output()));
        }
        var sessions = new Sessions(run.streams(), run.scheduler()::nowNs);
        run.onClose(sessions::close);
        var context = new DrivingContext(
                run.scheduler(),
                run.fleet(),
                run.streams(),
                settings.vehicleTypes(),
                ReplayWiring.install(run, files, recorder),
                new StationRadio(run.network(), settings, predictors),
                sessions);
        run.atStart("fill the road", () -> Highway.start(settings.driving(), context));
        files.trace(settings).ifPresent(replayed -> run.onClose(replayed.play(context)::close));
        files.sumo(settings)
                .ifPresent(setup -> SumoWiring.install(run, setup, context, files.buildingsExtent(settings)));
    }
}

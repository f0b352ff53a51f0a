package roadwave.scenarios.internal.wiring;

import java.util.List;
import java.util.Optional;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.facilities.internal.fault.Outage;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Streets;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.results.internal.replay.ReplayRecorder;
import roadwave.results.internal.replay.Scenery;
import roadwave.scenarios.internal.settings.Recording;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Feeds the replay. */
final class ReplayWiring {
    private ReplayWiring() {}

    /** Returns the listener that driving must report to: the given one, and the replay if there is one. */
    static DrivingListener install(RunContext run, OutsideFiles files, DrivingListener results) {
        ScenarioSettings settings = run.settings();
        if (!settings.records(Recording.REPLAY)) {
            return results;
        }
        ReplayRecorder replay = run.add(new ReplayRecorder(
                run.scheduler(), run.fleet(), run.window(), settings.metrics(), scenery(settings, files)));
        run.radio().access().addListener(replay.frameListener());
        run.network().addListener(replay.arrivalListener(run.radio().access()));
        for (FaultSettings fault : settings.faults()) {
            if (fault.kind() instanceof Outage) {
                replay.markBlackout(
                        fault.fromNs(), fault.toNs().orElse(run.window().toNs()), fault.senders(), fault.receivers());
            }
        }
        return new Both(results, replay.drivingListener());
    }

    private static Scenery scenery(ScenarioSettings settings, OutsideFiles files) {
        DrivingSettings driving = settings.driving();
        boolean usesRoad = !driving.platoons().isEmpty() || driving.traffic().isPresent();
        return new Scenery(
                usesRoad ? Optional.of(driving.road()) : Optional.empty(),
                area -> files.sumo(settings).map(sumo -> sumo.streets(area)).orElse(Streets.NONE),
                files.outlines(settings));
    }

    private record Both(DrivingListener first, DrivingListener second) implements DrivingListener {
        @Override
        public void crashed(String followerId, String leaderId, double closingSpeedMps) {
            first.crashed(followerId, leaderId, closingSpeedMps);
            second.crashed(followerId, leaderId, closingSpeedMps);
        }

        @Override
        public void drew(String ownerId, String key, double value) {
            first.drew(ownerId, key, value);
            second.drew(ownerId, key, value);
        }

        @Override
        public void noted(String note) {
            first.noted(note);
            second.noted(note);
        }

        @Override
        public void happened(String vehicleId, String event, String detail) {
            first.happened(vehicleId, event, detail);
            second.happened(vehicleId, event, detail);
        }

        @Override
        public void gapMeasured(double gapM) {
            first.gapMeasured(gapM);
            second.gapMeasured(gapM);
        }

        @Override
        public void platoonStepped(String platoonId, String firstId, List<? extends PilotStatus> members) {
            first.platoonStepped(platoonId, firstId, members);
            second.platoonStepped(platoonId, firstId, members);
        }
    }
}

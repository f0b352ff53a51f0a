package roadwave.scenarios.internal.wiring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.sumo.internal.live.Destination;
import roadwave.sumo.internal.live.LiveSumo;
import roadwave.sumo.internal.live.SumoSetup;
import roadwave.sumo.internal.live.Trips;

/** Joins a live SUMO to a run, and at the end keeps its files and tells what it has shown. */
final class SumoWiring implements Recorder {
    private static final String TRIPS = "sumo.trips";
    private static final String STOPS = "sumo.stops_per_trip";
    private static final String TRIP_TIME = "sumo.trip_time_s";
    /** Only a run with SUMO has them. */
    static final List<String> METRICS = List.of(TRIPS, STOPS, TRIP_TIME);

    private final RunContext run;
    private final LiveSumo sumo;
    private final Optional<Envelope> buildings;

    private SumoWiring(RunContext run, LiveSumo sumo, Optional<Envelope> buildings) {
        this.run = run;
        this.sumo = sumo;
        this.buildings = buildings;
    }

    static void install(RunContext run, SumoSetup setup, DrivingContext context, Optional<Envelope> buildings) {
        var sumo = new LiveSumo(
                setup, new Destination(run.output().folder(), run.output().isOnlyRun()), context);
        run.add(new SumoWiring(run, sumo, buildings));
        run.onTrafficControl(sumo::control);
        run.onSpeedRequest((vehicle, speedMps) -> {
            if (setup.isDrivenByRoadwave(vehicle.id())) {
                run.note(
                        "an application's setSpeed has no effect on the members that Roadwave drives in sumo.platoons");
                return true;
            }
            return sumo.setSpeed(vehicle, speedMps);
        });
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        try (Writer log = output.open(LiveSumo.LOG)) {
            sumo.finish(log, run.window().toNs()).forEach(run::note);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Trips.Trip> trips =
                sumo.trips().ended(run.window().fromNs(), run.window().toNs());
        summary.put(TRIPS, trips.size());
        summary.put(STOPS, trips.stream().mapToInt(Trips.Trip::stops).average().orElse(Double.NaN));
        summary.put(
                TRIP_TIME,
                trips.stream()
                        .mapToDouble(trip -> Time.toSeconds(trip.toNs() - trip.fromNs()))
                        .average()
                        .orElse(Double.NaN));
        FarAway.notes(run.settings(), Time.toSeconds(run.window().toNs()), "SUMO", sumo.extent(), buildings)
                .forEach(run::note);
    }

    @Override
    public void close() {
        sumo.close();
    }
}

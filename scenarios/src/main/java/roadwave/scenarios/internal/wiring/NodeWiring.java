package roadwave.scenarios.internal.wiring;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import roadwave.facilities.internal.ApplicationSettings;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.station.ApplicationNode;
import roadwave.facilities.internal.station.GeoNetwork;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.scenarios.internal.settings.ReceiverGroup;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Places roadside units, and starts the scenario's applications on every radio that enters. */
final class NodeWiring {
    private NodeWiring() {}

    static void install(RunContext run) {
        if (!run.settings().applications().isEmpty()) {
            installApplications(run);
        }
        run.atStart("place roadside units", () -> placeUnits(run));
    }

    private static void placeUnits(RunContext run) {
        ScenarioSettings settings = run.settings();
        var placed = new HashMap<String, Vehicle>();
        settings.roadsideUnits().stream()
                .sorted(Comparator.comparing(RoadsideUnit::id))
                .forEach(unit -> {
                    boolean isAntenna =
                            settings.receiverGroups().stream().anyMatch(group -> group.hasAntenna(unit.id()));
                    Equipment equipment = isAntenna ? Equipment.ANTENNA : Equipment.ROADSIDE;
                    Motion place = Motion.along(unit.xM(), unit.yM(), 0, 0, 0);
                    placed.put(unit.id(), run.fleet().add(unit.id(), "roadside unit", unit.asType(), equipment, place));
                });
        for (ReceiverGroup group : settings.receiverGroups()) {
            List<Vehicle> antennas = group.antennaIds(settings.roadsideUnits()).stream()
                    .map(placed::get)
                    .toList();
            run.radio().access().combine(Objects.requireNonNull(placed.get(group.lead())), antennas, group.combining());
        }
    }

    private static void installApplications(RunContext run) {
        var geo = new GeoNetwork(run.network(), run.fleet());
        run.fleet().addListener(new FleetListener() {
            @Override
            public void entered(Vehicle vehicle) {
                if (vehicle.hasRadio()) {
                    // An event of its own, so that an application can send at once and finds the others in place.
                    run.network()
                            .station(vehicle)
                            .clock()
                            .timer("start applications", () -> startApplications(run, geo, vehicle))
                            .startAfter(0);
                }
            }
        });
    }

    private static void startApplications(RunContext run, GeoNetwork geo, Vehicle vehicle) {
        List<ApplicationSettings> applications = run.settings().applications();
        for (int index = 0; index < applications.size(); index++) {
            if (IdPatterns.anyMatches(applications.get(index).nodes(), vehicle.id())) {
                RandomGenerator random = run.streams().stream("application " + index, vehicle.id());
                applications
                        .get(index)
                        .application()
                        .start(new ApplicationNode(
                                geo,
                                vehicle,
                                random,
                                speedMps -> run.requestSpeed(vehicle, speedMps),
                                run::trafficControl));
            }
        }
    }
}

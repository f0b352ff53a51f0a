package roadwave.mobility.internal.road;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;

/**
 * Lets the road's drivers see vehicles that the road does not move, such as those of a trace or of SUMO, while these are
 * in its lanes and head their way.
 */
public final class Strangers implements FleetListener {
    /** Covers a change of lane, but no crossing. */
    private static final double WIDEST_ANGLE_DEG = 20;

    private final List<Carriageway> carriageways;
    private final Predicate<Vehicle> isOwn;
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final Map<Sighting, RoadVehicle> seen = new HashMap<>();

    private record Sighting(Vehicle vehicle, Carriageway carriageway) {}

    public Strangers(List<Carriageway> carriageways, Predicate<Vehicle> isOwn) {
        this.carriageways = carriageways;
        this.isOwn = isOwn;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.equipment().isVehicle()) {
            vehicles.add(vehicle);
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        carriageways.forEach(carriageway -> seen.remove(new Sighting(vehicle, carriageway)));
    }

    public void look(long nowNs) {
        vehicles.removeIf(isOwn.or(vehicle -> !vehicle.isPresent()));
        for (Carriageway carriageway : carriageways) {
            vehicles.forEach(vehicle -> look(new Sighting(vehicle, carriageway), nowNs));
        }
    }

    private void look(Sighting sighting, long nowNs) {
        Vehicle vehicle = sighting.vehicle();
        Carriageway carriageway = sighting.carriageway();
        double angleDeg = Math.IEEEremainder(vehicle.state(nowNs).headingDeg() - carriageway.headingDeg(), 360);
        int lanes = Math.abs(angleDeg) > WIDEST_ANGLE_DEG
                ? 0
                : carriageway.lanesAt(vehicle.yM(nowNs), vehicle.type().widthM());
        if (lanes != 0 || seen.containsKey(sighting)) {
            seen.computeIfAbsent(sighting, unused -> carriageway.addUndriven(vehicle))
                    .copyMotion(lanes, nowNs);
        }
    }
}

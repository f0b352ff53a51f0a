package roadwave.mobility.internal.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/**
 * The background traffic of one carriageway.
 *
 * <p>Its stretch is closed into a ring: drivers near the end see those near the start, and one that leaves at either
 * end comes back at the other under a new id. So the density is exact for ever, with no queue at an entrance.
 */
public final class Traffic {
    private static final double SIGHT_M = 500;
    private static final int STEPS_BETWEEN_LANE_CHOICES = 10;

    private final TrafficSettings settings;
    private final Carriageway carriageway;
    private final double ringM;
    private final DoubleSupplier startXM;
    private final Map<RoadVehicle, Driver> drivers = new HashMap<>();
    private long entries;
    private long steps;
    private double nowS;
    private double startM;

    /** What a vehicle keeps from one lap to the next. */
    record Driver(String type, double setSpeedMps, Equipment equipment, int turn) {}

    /** Another vehicle, with the shift that puts it on this side of the ring's seam. */
    private record Seen(RoadVehicle vehicle, double shiftM) {}

    public Traffic(TrafficSettings settings, Carriageway carriageway, double ringM, DoubleSupplier startXM) {
        this.settings = settings;
        this.carriageway = carriageway;
        this.ringM = ringM;
        this.startXM = startXM;
        slide();
        new Placement(settings, carriageway, startM, ringM)
                .fill()
                .forEach(place -> enter(place.driver(), place.lane(), place.positionM(), place.speedMps()));
    }

    public void step() {
        slide();
        steps++;
        List<RoadVehicle> own =
                carriageway.vehicles().stream().filter(drivers::containsKey).toList();
        own.forEach(vehicle -> vehicle.advance(nowS));
        for (int rank = own.size() - 1; rank >= 0; rank--) {
            drive(own.get(rank));
        }
        for (RoadVehicle vehicle : own) {
            wrapAround(vehicle);
        }
    }

    private void slide() {
        nowS = carriageway.context().nowS();
        startM = carriageway.isForward() ? startXM.getAsDouble() : -startXM.getAsDouble() - ringM;
    }

    private RoadVehicle enter(Driver driver, int lane, double positionM, double speedMps) {
        String id = TrafficSettings.ID_PREFIX + (carriageway.isForward() ? "east." : "west.") + entries++;
        RoadVehicle vehicle = carriageway.add(id, driver.type(), driver.equipment(), lane, positionM, speedMps);
        drivers.put(vehicle, driver);
        return vehicle;
    }

    private void drive(RoadVehicle vehicle) {
        Driver driver = Objects.requireNonNull(drivers.get(vehicle));
        if ((steps + driver.turn()) % STEPS_BETWEEN_LANE_CHOICES == 0
                && !vehicle.isChangingLane()
                && !vehicle.isWrecked()) {
            chooseLane(vehicle);
        }
        double commandMps2 = Double.POSITIVE_INFINITY;
        double gapM = Double.NaN;
        double aheadSpeedMps = Double.NaN;
        for (int lane = 0; lane < carriageway.road().lanes(); lane++) {
            if (vehicle.occupies(lane)) {
                Seen ahead = see(vehicle, lane, 1);
                if (ahead != null && ahead.shiftM() == 0) {
                    double laneGapM = vehicle.keepBehind(ahead.vehicle(), nowS);
                    if (laneGapM < gapM || (Double.isNaN(gapM) && !Double.isNaN(laneGapM))) {
                        gapM = laneGapM;
                        aheadSpeedMps = ahead.vehicle().speedMps(nowS);
                    }
                }
                commandMps2 = Math.min(commandMps2, follow(new Seen(vehicle, 0), ahead));
            }
        }
        vehicle.vehicle().setGapM(gapM);
        vehicle.vehicle().setRelativeSpeedMps(aheadSpeedMps - vehicle.speedMps(nowS));
        carriageway.context().listener().gapMeasured(gapM);
        vehicle.accelerate(commandMps2);
    }

    private void chooseLane(RoadVehicle vehicle) {
        int lane = vehicle.lane();
        double rightMps2 = incentiveMps2(vehicle, lane - 1);
        double leftMps2 = incentiveMps2(vehicle, lane + 1);
        if (Math.max(rightMps2, leftMps2) > 0) {
            vehicle.startLaneChange(rightMps2 >= leftMps2 ? lane - 1 : lane + 1, nowS);
        }
    }

    private double incentiveMps2(RoadVehicle vehicle, int lane) {
        if (lane < 0
                || lane >= carriageway.road().lanes()
                || (carriageway.isForward() && settings.reservedLanes().contains(lane))) {
            return 0;
        }
        var self = new Seen(vehicle, 0);
        Seen newAhead = see(vehicle, lane, 1);
        Seen newBehind = see(vehicle, lane, -1);
        double ownMps2 = follow(self, newAhead);
        double imposedMps2 = follow(newBehind, self);
        if (Math.min(ownMps2, imposedMps2) < -settings.mobil().safeDecelerationMps2()
                || (newBehind != null && !mayCutIn(self, newBehind))) {
            return 0;
        }
        Seen oldAhead = see(vehicle, vehicle.lane(), 1);
        Seen oldBehind = see(vehicle, vehicle.lane(), -1);
        double followersGainMps2 =
                imposedMps2 - follow(newBehind, newAhead) + follow(oldBehind, oldAhead) - follow(oldBehind, self);
        return settings.mobil()
                .incentiveMps2(ownMps2 - follow(self, oldAhead), followersGainMps2, lane > vehicle.lane());
    }

    /** IDM does not tell how others react: a platoon is never split, and its leader gets a wide berth. */
    private boolean mayCutIn(Seen self, Seen behind) {
        RoadVehicle other = behind.vehicle();
        return drivers.containsKey(other)
                || (!other.isFollower()
                        && gapM(behind, self)
                                > 2
                                        * Carriageway.safeGapM(
                                                other.speedMps(nowS),
                                                self.vehicle().speedMps(nowS)));
    }

    /** IDM's acceleration for one vehicle behind another; 0 if there is no first. */
    private double follow(@Nullable Seen rear, @Nullable Seen front) {
        if (rear == null) {
            return 0;
        }
        double speedMps = rear.vehicle().speedMps(nowS);
        Driver driver = drivers.get(rear.vehicle());
        double setSpeedMps = driver == null ? Math.max(1, speedMps) : driver.setSpeedMps();
        return front == null
                ? settings.idm().commandMps2(speedMps, setSpeedMps, Double.POSITIVE_INFINITY, speedMps)
                : settings.idm()
                        .commandMps2(
                                speedMps,
                                setSpeedMps,
                                gapM(rear, front),
                                front.vehicle().speedMps(nowS));
    }

    private double gapM(Seen rear, Seen front) {
        return positionM(front) - front.vehicle().lengthM() - positionM(rear);
    }

    private double positionM(Seen seen) {
        return seen.vehicle().positionM(nowS) + seen.shiftM();
    }

    /** The nearest vehicle in sight in a lane, across the seam too: ahead for a {@code side} of 1, behind for -1. */
    private @Nullable Seen see(RoadVehicle from, int lane, int side) {
        RoadVehicle next = carriageway.next(from, lane, side, SIGHT_M, nowS);
        Seen nearest = next == null ? null : new Seen(next, 0);
        double fromM = from.positionM(nowS);
        double distanceM = next == null ? SIGHT_M : side * (next.positionM(nowS) - fromM);
        if (fromM > startM + SIGHT_M && fromM < startM + ringM - SIGHT_M) {
            return nearest;
        }
        for (int lap = -1; lap <= 1; lap += 2) {
            RoadVehicle other = carriageway.nextFrom(fromM - lap * ringM, lane, side, distanceM, from, nowS);
            if (other != null) {
                nearest = new Seen(other, lap * ringM);
                distanceM = side * (positionM(nearest) - fromM);
            }
        }
        return nearest;
    }

    /** Waits until a lane change is over, and until any vehicle that is no part of the ring is out of the way. */
    private void wrapAround(RoadVehicle vehicle) {
        double laps = Math.floor((vehicle.positionM(nowS) - startM) / ringM);
        if (laps == 0 || vehicle.isChangingLane()) {
            return;
        }
        var self = new Seen(vehicle, 0);
        Seen ahead = see(vehicle, vehicle.lane(), 1);
        Seen behind = see(vehicle, vehicle.lane(), -1);
        if ((ahead != null && gapM(self, ahead) <= 0)
                || (behind != null && (gapM(behind, self) <= 0 || (behind.shiftM() != 0 && !mayCutIn(self, behind))))) {
            return;
        }
        carriageway.context().fleet().remove(vehicle.vehicle());
        Driver driver = Objects.requireNonNull(drivers.remove(vehicle));
        RoadVehicle next =
                enter(driver, vehicle.lane(), vehicle.positionM(nowS) - laps * ringM, vehicle.speedMps(nowS));
        next.accelerate(vehicle.accelerationMps2());
        carriageway.sort(nowS);
    }
}

package roadwave.mobility.internal.road;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

/** One direction of the road: its vehicles in one order from rear to front, whatever their lanes. */
public final class Carriageway {
    private static final double SAFE_BRAKING_MPS2 = 2;
    private static final double SAFE_HEADWAY_S = 0.6;
    private static final double SAFE_GAP_M = 2;

    private final RoadSettings road;
    private final boolean forward;
    private final DrivingContext context;
    private final Crashes crashes;
    private final List<RoadVehicle> order = new ArrayList<>();

    public Carriageway(RoadSettings road, boolean forward, DrivingContext context, Crashes crashes) {
        this.crashes = crashes;
        this.road = road;
        this.forward = forward;
        this.context = context;
    }

    public RoadSettings road() {
        return road;
    }

    public DrivingContext context() {
        return context;
    }

    public Crashes crashes() {
        return crashes;
    }

    public boolean isForward() {
        return forward;
    }

    /** As of the last {@link #sort}. */
    public List<RoadVehicle> vehicles() {
        return order;
    }

    /** Turns a position into x, and back. */
    public double xM(double positionM) {
        return forward ? positionM : -positionM;
    }

    double yM(int lane) {
        return road.laneWidthM() * (forward ? lane : 2 * road.lanes() - 1 - lane);
    }

    public double headingDeg() {
        return forward ? 90 : 270;
    }

    /** Adds a driven vehicle. {@link #sort} before the next search. */
    public RoadVehicle add(
            String id, String typeName, Equipment equipment, int lane, double positionM, double speedMps) {
        Motion motion = Motion.along(xM(positionM), yM(lane), headingDeg(), speedMps, 0);
        var added = new RoadVehicle(
                this, context.fleet().add(id, typeName, context.type(typeName), equipment, motion), lane, positionM);
        order.add(added);
        crashes.add(added);
        added.drawLimits();
        added.accelerate(0);
        return added;
    }

    /** Lets those who drive here see a vehicle that keeps its own course. */
    public RoadVehicle addUndriven(Vehicle vehicle) {
        var added = new RoadVehicle(this, vehicle, 0, xM(vehicle.motion().xM()));
        added.driven = false;
        order.add(added);
        return added;
    }

    /** The lanes that a footprint centred on y reaches into. */
    public int lanesAt(double yM, double widthM) {
        int mask = 0;
        for (int lane = 0; lane < road.lanes(); lane++) {
            mask |= Math.abs(yM - yM(lane)) < (road.laneWidthM() + widthM) / 2 ? 1 << lane : 0;
        }
        return mask;
    }

    /** Restores the order, and drops vehicles that have left the fleet. */
    public void sort(double nowS) {
        order.removeIf(each -> !each.vehicle().isPresent());
        order.sort(Comparator.comparingDouble(each -> each.positionM(nowS)));
        for (int rank = 0; rank < order.size(); rank++) {
            order.get(rank).rank = rank;
        }
    }

    /** The next vehicle in a lane from this one's place: forward for a {@code step} of 1, backward for -1. */
    public @Nullable RoadVehicle next(RoadVehicle from, int lane, int step, double withinM, double nowS) {
        return scan(from.rank + step, from.positionM(nowS), lane, step, withinM, from, nowS);
    }

    /** As {@link #next}, but from any position. */
    public @Nullable RoadVehicle nextFrom(
            double fromM, int lane, int step, double withinM, RoadVehicle except, double nowS) {
        int low = 0;
        for (int high = order.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (order.get(middle).positionM(nowS) < fromM) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return scan(step > 0 ? low : low - 1, fromM, lane, step, withinM, except, nowS);
    }

    private @Nullable RoadVehicle scan(
            int firstRank, double fromM, int lane, int step, double withinM, RoadVehicle except, double nowS) {
        for (int rank = firstRank; rank >= 0 && rank < order.size(); rank += step) {
            RoadVehicle other = order.get(rank);
            if (Math.abs(other.positionM(nowS) - fromM) > withinM) {
                return null;
            }
            if (other.occupies(lane) && !other.equals(except)) {
                return other;
            }
        }
        return null;
    }

    /** The vehicle whose rear is nearest ahead in any lane that this one occupies. */
    public @Nullable RoadVehicle ahead(RoadVehicle from, double nowS) {
        RoadVehicle nearest = null;
        for (int lanes = from.laneMask; lanes != 0; lanes &= lanes - 1) {
            int lane = Integer.numberOfTrailingZeros(lanes);
            RoadVehicle other = from;
            do {
                other = next(other, lane, 1, Double.POSITIVE_INFINITY, nowS);
            } while (other != null && from.isAlongside(other, nowS));
            if (other != null
                    && (nearest == null
                            || other.positionM(nowS) - other.lengthM() < nearest.positionM(nowS) - nearest.lengthM())) {
                nearest = other;
            }
        }
        return nearest;
    }

    /** Whether the vehicle could move into the lane without anyone but its own {@code company} having to brake hard. */
    public boolean isFree(RoadVehicle mover, int lane, Predicate<RoadVehicle> company, double nowS) {
        RoadVehicle ahead = next(mover, lane, 1, Double.POSITIVE_INFINITY, nowS);
        RoadVehicle behind = next(mover, lane, -1, Double.POSITIVE_INFINITY, nowS);
        return (ahead == null || company.test(ahead) || isSafe(mover, ahead, nowS))
                && (behind == null || company.test(behind) || (!behind.isFollower() && isSafe(behind, mover, nowS)));
    }

    private static boolean isSafe(RoadVehicle rear, RoadVehicle front, double nowS) {
        return front.positionM(nowS) - front.lengthM() - rear.positionM(nowS)
                >= safeGapM(rear.speedMps(nowS), front.speedMps(nowS));
    }

    /** A gap from which gentle braking suffices. */
    public static double safeGapM(double rearSpeedMps, double frontSpeedMps) {
        double closingMps = Math.max(0, rearSpeedMps - frontSpeedMps);
        return SAFE_GAP_M + SAFE_HEADWAY_S * rearSpeedMps + closingMps * closingMps / (2 * SAFE_BRAKING_MPS2);
    }
}

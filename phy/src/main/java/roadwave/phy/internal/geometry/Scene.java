package roadwave.phy.internal.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.MotionListener;
import roadwave.mobility.internal.Vehicle;

/** The bodies of the fleet, their order along the road, and the search along a sightline. */
public final class Scene implements MotionListener {
    /** In place of a slot. */
    public static final int NONE = -1;

    /** Bounds the memory of tables by antenna height, where a trace gives every vehicle its own. */
    public static final int HEIGHT_CLASSES = 13;

    /** No road passes over another with less room. A smaller rise is a crest, on which a vehicle still obstructs. */
    private static final double LEAST_CLEARANCE_M = 4;

    private final Scheduler scheduler;
    private final Lineup lineup = new Lineup();
    private final Map<Double, Integer> heightClasses = new HashMap<>();
    private @Nullable Body[] bodies = new Body[16];
    private boolean hasHeights;
    private Runnable beforeChange = () -> {};

    /** Made when first needed, perhaps by a spare core. */
    private volatile @Nullable StripIndex strips;

    public Scene(Scheduler scheduler, Fleet fleet) {
        this.scheduler = scheduler;
        fleet.addListener(this);
    }

    private double nowS() {
        return Time.toSeconds(scheduler.nowNs());
    }

    /** The body in an occupied slot. */
    public Body body(int slot) {
        return Objects.requireNonNull(bodies[slot]);
    }

    @Override
    public void entered(Vehicle vehicle) {
        beforeChange.run();
        if (vehicle.slot() == bodies.length) {
            bodies = Arrays.copyOf(bodies, 2 * bodies.length);
        }
        if (heightClasses.size() < HEIGHT_CLASSES - 1) {
            heightClasses.putIfAbsent(vehicle.type().antennaHeightM(), heightClasses.size());
        }
        var body = new Body(vehicle, heightClasses.getOrDefault(vehicle.type().antennaHeightM(), HEIGHT_CLASSES - 1));
        body.follow(scheduler.nowNs());
        noticeHeight(vehicle);
        bodies[vehicle.slot()] = body;
        lineup.invalidate();
    }

    @Override
    public void moved(Vehicle vehicle) {
        beforeChange.run();
        Body body = body(vehicle.slot());
        body.follow(scheduler.nowNs());
        noticeHeight(vehicle);
        lineup.follow(body, nowS());
    }

    @Override
    public void leaving(Vehicle vehicle) {
        beforeChange.run();
        bodies[vehicle.slot()] = null;
        lineup.invalidate();
    }

    /** Runs before anything changes that the searches read, so that other threads can stop reading. */
    public void beforeEachChange(Runnable action) {
        beforeChange = action;
    }

    /** The one that was last made, which all searches use. */
    public Lineup lineup() {
        return lineup;
    }

    public boolean isLinedUp() {
        return !lineup.isStale(nowS());
    }

    public void keepLinedUp() {
        if (!isLinedUp()) {
            lineUp();
        }
    }

    /** A new line-up, which depends on where the bodies are now and on nothing that was asked before. */
    public Lineup lineUp() {
        beforeChange.run();
        lineup.rebuild(bodies, nowS());
        strips = null;
        return lineup;
    }

    /** No crossed vehicle's {@link #roofHeightM} is greater. */
    public double tallestRoofM() {
        return hasHeights ? Double.POSITIVE_INFINITY : lineup.tallestRoofM;
    }

    /** Whether any road has been above or below 0. Until then heights cost nothing. */
    public boolean hasHeights() {
        return hasHeights;
    }

    /** Whether the slot holds a third vehicle whose footprint the line touches, and which is on the line's level. */
    public boolean isCrossed(int slot, Sightline line) {
        Body body = bodies[slot];
        return body != null && body.blocks && isCrossed(body.vehicleRank, slot, line);
    }

    /** The height of a crossed vehicle's roof above a road that ran straight between the line's two vehicles. */
    public double roofHeightM(int slot, Sightline line) {
        return body(slot).roofHeightM() + (hasHeights ? liftM(body(slot), line) : 0);
    }

    /** Offers the slots that the line crosses to {@code accepts}, and returns the first that it takes, or {@link #NONE}. */
    public int findCrossing(Sightline line, IntPredicate accepts) {
        StripIndex index = strips();
        double marginM = lineup.marginM();

        double halfHeightM = Math.abs(line.halfYM);
        int firstStrip = StripIndex.stripOf(line.middleYM - halfHeightM - marginM);
        int lastStrip = StripIndex.stripOf(line.middleYM + halfHeightM + marginM);
        // Over the height of a strip, the line runs this far to either side of where it meets the strip's middle.
        double runPerRise = line.halfXM / line.halfYM;
        double runM = Math.abs(runPerRise) * (StripIndex.STRIP_M / 2 + marginM);
        int end = 0;
        for (int strip = firstStrip; strip <= lastStrip; strip = index.occupiedStrip(strip + 1, end)) {
            double westM = -Math.abs(line.halfXM);
            double eastM = Math.abs(line.halfXM);
            if (lastStrip - firstStrip > 1) {
                double meetsM = runPerRise * (strip * StripIndex.STRIP_M - line.middleYM);
                westM = meetsM - runM > westM ? meetsM - runM : westM;
                eastM = meetsM + runM < eastM ? meetsM + runM : eastM;
            }
            int start = index.firstFrom(strip, line.middleXM + westM - marginM);
            end = index.firstAfter(strip, line.middleXM + eastM + marginM);
            // From the sender's side, where the line sweeps sideways least, so that the blocker lasts.
            for (int step = 0; step < end - start; step++) {
                int rank = index.vehicleRank(line.halfXM >= 0 ? start + step : end - 1 - step);
                int slot = lineup.vehicles.slots[rank];
                if (isCrossed(rank, slot, line) && accepts.test(slot)) {
                    return slot;
                }
            }
        }
        return NONE;
    }

    private void noticeHeight(Vehicle vehicle) {
        hasHeights |=
                Math.abs(vehicle.motion().zM()) + Math.abs(vehicle.motion().climbMps()) > 0;
    }

    private boolean isOnLevel(Body crossed, Sightline line) {
        double liftM = liftM(crossed, line);
        double senderM = body(line.senderSlot).antennaHeightM();
        double lineM =
                senderM + crossed.crossingShare(line) * (body(line.receiverSlot).antennaHeightM() - senderM);
        return liftM > -crossed.roofHeightM() && liftM <= Math.max(LEAST_CLEARANCE_M, lineM);
    }

    /** An end with no height of its own is level with the other. */
    private double liftM(Body crossed, Sightline line) {
        double senderM = body(line.senderSlot).groundM(line.timeS);
        double receiverM = body(line.receiverSlot).groundM(line.timeS);
        double fromM = Double.isNaN(senderM) ? receiverM : senderM;
        double toM = Double.isNaN(receiverM) ? senderM : receiverM;
        double liftM = crossed.groundM(line.timeS) - fromM - crossed.crossingShare(line) * (toM - fromM);
        return Double.isNaN(liftM) ? 0 : liftM;
    }

    private boolean isCrossed(int rank, int slot, Sightline line) {
        return lineup.footprints.isTouched(rank, line)
                && line.isThird(slot)
                && (!hasHeights || isOnLevel(body(slot), line));
    }

    private StripIndex strips() {
        StripIndex index = strips;
        if (index == null) {
            index = new StripIndex(lineup.bodies);
            strips = index;
        }
        return index;
    }
}

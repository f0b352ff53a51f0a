package roadwave.phy.internal.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;

/** The bodies of the fleet, and the two searches that the channel needs: around a sender and along a sightline. */
public final class Scene implements FleetListener {
    private final Scheduler scheduler;
    private final StripIndex index = new StripIndex();
    private final Cores cores = new Cores();
    private final Map<Double, Integer> heightClasses = new HashMap<>();
    private @Nullable Body[] bodies = new Body[16];

    public Scene(Scheduler scheduler, Fleet fleet) {
        this.scheduler = scheduler;
        fleet.addListener(this);
    }

    public double nowS() {
        return Time.toSeconds(scheduler.nowNs());
    }

    /** The body in an occupied slot. */
    public Body body(int slot) {
        return Objects.requireNonNull(bodies[slot]);
    }

    public @Nullable Body bodyIfAny(int slot) {
        return bodies[slot];
    }

    public Cores cores() {
        return cores;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.slot() == bodies.length) {
            bodies = Arrays.copyOf(bodies, 2 * bodies.length);
        }
        heightClasses.putIfAbsent(vehicle.type().antennaHeightM(), heightClasses.size());
        var body = new Body(
                vehicle, Objects.requireNonNull(heightClasses.get(vehicle.type().antennaHeightM())));
        body.follow(scheduler.nowNs());
        bodies[vehicle.slot()] = body;
        cores.set(body);
        index.invalidate();
    }

    @Override
    public void moved(Vehicle vehicle) {
        Body body = body(vehicle.slot());
        body.follow(scheduler.nowNs());
        cores.set(body);
        index.follow(body, nowS());
    }

    @Override
    public void leaving(Vehicle vehicle) {
        bodies[vehicle.slot()] = null;
        cores.clear(vehicle.slot());
        index.invalidate();
    }

    /** Finds every other radio whose antenna is now within the radius of the sender's. */
    public void findRadios(Body sender, double radiusM, Nearby found) {
        double nowS = nowS();
        refresh(nowS);
        found.clear(index.size());
        double xM = sender.antennaXM(nowS);
        double yM = sender.antennaYM(nowS);
        double reachM = radiusM + index.marginM();
        int lastStrip = StripIndex.stripOf(yM + reachM);
        int end = 0;
        for (int strip = StripIndex.stripOf(yM - reachM);
                strip <= lastStrip;
                strip = index.occupiedStrip(strip + 1, end)) {
            int start = index.firstFrom(end == 0 ? sender.position : end, strip, xM - reachM);
            end = index.firstAfter(Math.max(start, sender.position), strip, xM + reachM);
            index.tracks().collect(sender, radiusM, start, end, nowS, found);
        }
    }

    /** Adds what the channel needs to know of the radios that were just found. */
    public void describe(Nearby found) {
        index.tracks().describe(found, nowS());
    }

    /** Offers the vehicles that the line crosses to {@code accepts}, and returns the first that it takes, if any. */
    public @Nullable Body findCrossing(Sightline line, Predicate<Body> accepts) {
        refresh(line.timeS);
        double marginM = index.marginM();
        int senderAt = body(line.senderSlot).position;
        int receiverAt = body(line.receiverSlot).position;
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
            int start = index.firstFrom(
                    end == 0 ? Math.min(senderAt, receiverAt) : end, strip, line.middleXM + westM - marginM);
            end = index.firstAfter(
                    lastStrip == firstStrip ? Math.max(senderAt, receiverAt) : start,
                    strip,
                    line.middleXM + eastM + marginM);
            // From the sender's side, where the line sweeps sideways least, so that the blocker lasts.
            for (int step = 0; step < end - start; step++) {
                Body body = index.body(line.halfXM >= 0 ? start + step : end - 1 - step);
                if (line.crosses(body) && accepts.test(body)) {
                    return body;
                }
            }
        }
        return null;
    }

    private void refresh(double nowS) {
        if (index.isStale(nowS)) {
            index.rebuild(bodies, nowS);
        }
    }
}

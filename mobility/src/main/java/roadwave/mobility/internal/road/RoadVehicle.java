package roadwave.mobility.internal.road;

import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.Engine;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

/** A vehicle's motion along and across its carriageway. While it changes lanes it occupies both. */
public final class RoadVehicle {
    /** One sway takes this far, at random: by distance, so that a vehicle at rest stands still. */
    private static final double SHORTEST_SWAY_M = 250;

    private static final double LONGEST_SWAY_M = 600;

    /** Wrecks that overlap by more than this met side to side, and are not pushed apart. */
    private static final double DEEPEST_SHUNT_M = 0.5;

    private final Carriageway carriageway;
    private final Vehicle vehicle;
    private final Draws draws;
    private final double wanderRadPerM;
    private final double wanderPhaseRad;

    /** Place in the carriageway's order. */
    int rank;

    int laneMask;
    /** False for a listed vehicle, which keeps its own course until something hits it. */
    boolean driven = true;

    private double timeS;
    private double positionM;
    private double speedMps;
    private double accelerationMps2;
    private int lane;
    private int formerLane;
    private double changeStartS = Double.NEGATIVE_INFINITY;
    private double wreckedS = Double.POSITIVE_INFINITY;
    private boolean follower;
    private double maxAccelerationMps2;
    private double maxDecelerationMps2;

    /** Those that it has run into from behind, and so cannot pass. */
    private final Set<RoadVehicle> struck = new HashSet<>();

    RoadVehicle(Carriageway carriageway, Vehicle vehicle, int lane, double positionM) {
        this.carriageway = carriageway;
        this.vehicle = vehicle;
        this.lane = lane;
        this.positionM = positionM;
        draws = new Draws(carriageway.context(), vehicle.id());
        formerLane = lane;
        laneMask = 1 << lane;
        speedMps = vehicle.motion().speedMps();
        timeS = carriageway.context().nowS();
        RandomGenerator random = carriageway.context().streams().stream("wander", vehicle.id());
        wanderRadPerM = 2 * Math.PI / random.nextDouble(SHORTEST_SWAY_M, LONGEST_SWAY_M);
        wanderPhaseRad = random.nextDouble(2 * Math.PI);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    /** With the lag, which only a platoon's member has. */
    public Engine drawEngine() {
        return vehicle.type().engine().draw(draws);
    }

    /** For a vehicle that the road drives. Any other needs only its brakes, and those only as a wreck. */
    void drawLimits() {
        maxAccelerationMps2 = vehicle.type().engine().drawMaxAccelerationMps2(draws);
        maxDecelerationMps2 = vehicle.type().engine().drawMaxDecelerationMps2(draws);
    }

    public int lane() {
        return lane;
    }

    public double lengthM() {
        return vehicle.type().lengthM();
    }

    public double positionM(double nowS) {
        return positionM + (speedMps + speedMps(nowS)) / 2 * (nowS - timeS);
    }

    public double speedMps(double nowS) {
        return Math.max(0, speedMps + accelerationMps2 * (nowS - timeS));
    }

    public double accelerationMps2() {
        return accelerationMps2;
    }

    public boolean isChangingLane() {
        return formerLane != lane;
    }

    /** For a vehicle that is not driven, whose lanes follow from where it is. */
    public void occupy(int lanes) {
        laneMask = lanes;
    }

    public boolean occupies(int anyLane) {
        return (laneMask & (1 << anyLane)) != 0;
    }

    /** After a crash a vehicle brakes to a stop and stays there. */
    public boolean isWrecked() {
        return Double.isFinite(wreckedS);
    }

    /** Nobody cuts in ahead of a platoon's follower. */
    public boolean isFollower() {
        return follower;
    }

    public void setFollower(boolean isFollower) {
        follower = isFollower;
    }

    public void startLaneChange(int toLane, double nowS) {
        lane = toLane;
        laneMask |= 1 << toLane;
        changeStartS = nowS;
    }

    /** Moves on to the present at the acceleration last set. */
    public void advance(double nowS) {
        positionM = positionM(nowS);
        speedMps = speedMps(nowS);
        timeS = nowS;
        if (isChangingLane()
                && Math.min(nowS, wreckedS) >= changeStartS + carriageway.road().laneChangeS()) {
            formerLane = lane;
            laneMask = 1 << lane;
        }
    }

    /** Sets the acceleration from the last {@link #advance} on, and tells the fleet. */
    public void accelerate(double wantedMps2) {

        double limitedMps2 = isWrecked()
                ? -maxDecelerationMps2
                : Math.max(-maxDecelerationMps2, Math.min(maxAccelerationMps2, wantedMps2));
        accelerationMps2 = speedMps == 0 ? Math.max(0, limitedMps2) : limitedMps2;
        carriageway.context().fleet().move(vehicle, motion());
    }

    /** Returns the gap, and holds this vehicle behind the other if they have crashed. NaN where they are side by side. */
    public double keepBehind(RoadVehicle ahead, double nowS) {
        if (isAlongside(ahead, nowS)) {
            return Double.NaN;
        }
        double gapM = gapM(ahead, nowS);
        if (gapM < 0 && struck.contains(ahead)) {
            advance(nowS);
            positionM += gapM;
            speedMps = Math.min(speedMps, ahead.speedMps(nowS));
            accelerate(0);
        }
        return Math.max(0, gapM);
    }

    /** Negative where they overlap. */
    public double gapM(RoadVehicle ahead, double nowS) {
        return ahead.positionM(nowS) - ahead.lengthM() - positionM(nowS);
    }

    /** Whether the other, which is no farther back, has its rear behind this one's front without touching it. */
    boolean isAlongside(RoadVehicle other, double nowS) {
        return gapM(other, nowS) < 0 && !carriageway.crashes().haveCrashed(vehicle, other.vehicle);
    }

    /** For a vehicle that something else moves. */
    void copyMotion(int lanes, long nowNs) {
        laneMask = lanes;
        timeS = Time.toSeconds(nowNs);
        positionM = carriageway.xM(vehicle.xM(nowNs));
        speedMps = Math.max(0, carriageway.xM(vehicle.motion().velocityXMps()));
    }

    void strike(RoadVehicle ahead, double nowS) {
        if (gapM(ahead, nowS) > -DEEPEST_SHUNT_M) {
            struck.add(ahead);
            keepBehind(ahead, nowS);
        }
    }

    void wreck(boolean stopsDead, double nowS) {
        advance(nowS);
        maxDecelerationMps2 = vehicle.type().engine().drawMaxDecelerationMps2(draws);
        wreckedS = Math.min(wreckedS, nowS);
        speedMps = stopsDead ? 0 : speedMps;
        accelerate(0);
    }

    Footprint footprint(long nowNs) {
        double nowS = Time.toSeconds(nowNs);
        return Footprint.of(vehicle, carriageway.xM(positionM(nowS)), carriageway.xM(speedMps(nowS)), nowNs);
    }

    private Motion motion() {
        if (!driven) {
            return Motion.along(
                    carriageway.xM(positionM),
                    vehicle.yM(carriageway.context().scheduler().nowNs()),
                    carriageway.headingDeg(),
                    speedMps,
                    accelerationMps2);
        }
        RoadSettings road = carriageway.road();
        double offsetM = 0;
        double sidewaysMps = 0;
        if (isChangingLane()) {
            var change =
                    new Sidestep(changeStartS, road.laneChangeS(), carriageway.yM(lane) - carriageway.yM(formerLane));
            offsetM = change.offsetM(Math.min(timeS, wreckedS));
            sidewaysMps = isWrecked() ? 0 : change.speedMps(timeS);
        }
        double yM = carriageway.yM(formerLane) + offsetM;
        if (road.wanderM() > 0) {

            double phaseRad = wanderPhaseRad + wanderRadPerM * positionM;
            yM += road.wanderM() * StrictMath.sin(phaseRad);
            sidewaysMps += road.wanderM() * wanderRadPerM * speedMps * StrictMath.cos(phaseRad);
        }
        return new Motion(
                carriageway.xM(positionM),
                yM,
                carriageway.headingDeg(),
                speedMps,
                accelerationMps2,
                carriageway.xM(speedMps),
                sidewaysMps);
    }
}

package roadwave.phy.internal.geometry;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;

/**
 * A vehicle as the channel sees it: an antenna and a box. Each coordinate is kept as its value at time 0 on the present
 * straight line, so that a position at any time costs one multiplication.
 */
public final class Body {
    private final Vehicle vehicle;
    private final int slot;
    private final long key;
    private final boolean hasRadio;
    private final boolean canMove;
    final boolean blocks;
    private final int heightClass;
    final double halfLengthM;
    final double halfWidthM;

    private double velocityXMps;
    private double velocityYMps;
    private double antennaVelocityXMps;
    private double antennaVelocityYMps;
    private double driftMps;
    private double ground0M;
    private double climbMps;
    private double antennaX0M;
    private double antennaY0M;
    private double speedMps;
    private double odometer0M;
    private double centreX0M;
    private double centreY0M;
    double forwardX;
    double forwardY;

    // Where the line-up has this body, and its centre when it was filed.
    int radioRank;
    int vehicleRank;
    double filedXM;

    double filedYM;

    Body(Vehicle vehicle, int heightClass) {
        this.vehicle = vehicle;
        this.heightClass = heightClass;
        slot = vehicle.slot();
        key = vehicle.key();
        hasRadio = vehicle.hasAntenna();
        canMove = !vehicle.equipment().isFixed();
        blocks = vehicle.equipment().isVehicle();
        halfLengthM = blocks ? vehicle.type().lengthM() / 2 : 0;
        halfWidthM = blocks ? vehicle.type().widthM() / 2 : 0;
    }

    void follow(long nowNs) {
        Motion motion = vehicle.motion();
        VehicleType.Radio mount = vehicle.type().radio();
        double nowS = Time.toSeconds(nowNs);
        velocityXMps = motion.velocityXMps();
        velocityYMps = motion.velocityYMps();
        speedMps = motion.groundSpeedMps();
        odometer0M = vehicle.odometerM(nowNs) - speedMps * nowS;
        forwardX = Headings.unitX(motion.headingDeg());
        forwardY = Headings.unitY(motion.headingDeg());
        centreX0M = motion.xM() - halfLengthM * forwardX - velocityXMps * nowS;
        centreY0M = motion.yM() - halfLengthM * forwardY - velocityYMps * nowS;
        antennaX0M = centreX0M + mount.antennaForwardM() * forwardX - mount.antennaLeftM() * forwardY;
        antennaY0M = centreY0M + mount.antennaForwardM() * forwardY + mount.antennaLeftM() * forwardX;
        antennaVelocityXMps = velocityXMps;
        antennaVelocityYMps = velocityYMps;
        driftMps = speedMps;
        climbMps = motion.climbMps();
        ground0M = motion.zM() - climbMps * nowS;
        if (motion.turnDegPerS() != 0) {
            swing(Math.toRadians(motion.turnDegPerS()), nowS);
        }
    }

    /** A turn about the front bumper carries the centre and the antenna sideways, each along its tangent. */
    private void swing(double radPerS, double nowS) {
        VehicleType.Radio mount = vehicle.type().radio();
        double centreXMps = -radPerS * halfLengthM * forwardY;
        double centreYMps = radPerS * halfLengthM * forwardX;
        double antennaXMps =
                centreXMps + radPerS * (mount.antennaForwardM() * forwardY + mount.antennaLeftM() * forwardX);
        double antennaYMps =
                centreYMps - radPerS * (mount.antennaForwardM() * forwardX - mount.antennaLeftM() * forwardY);
        velocityXMps += centreXMps;
        velocityYMps += centreYMps;
        centreX0M -= centreXMps * nowS;
        centreY0M -= centreYMps * nowS;
        antennaVelocityXMps += antennaXMps;
        antennaVelocityYMps += antennaYMps;
        antennaX0M -= antennaXMps * nowS;
        antennaY0M -= antennaYMps * nowS;
        driftMps += Math.abs(radPerS) * (halfLengthM + extentM());
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public int slot() {
        return slot;
    }

    /** Valid while the line-up that the scene last gave out is. */
    public int radioRank() {
        return radioRank;
    }

    /** False for a roadside unit. */
    public boolean canMove() {
        return canMove;
    }

    public long key() {
        return key;
    }

    public boolean hasRadio() {
        return hasRadio;
    }

    /** A small number that bodies with the same antenna height share. The last one is shared by all heights that came late. */
    public int heightClass() {
        return heightClass;
    }

    public double antennaHeightM() {
        return vehicle.type().antennaHeightM();
    }

    double roofHeightM() {
        return vehicle.type().heightM();
    }

    public double antennaXM(double timeS) {
        return antennaX0M + antennaVelocityXMps * timeS;
    }

    public double antennaYM(double timeS) {
        return antennaY0M + antennaVelocityYMps * timeS;
    }

    /** The height of the road; NaN where the source has none. */
    public double groundM(double timeS) {
        return ground0M + climbMps * timeS;
    }

    public double odometerM(double timeS) {
        return odometer0M + speedMps * timeS;
    }

    public double distanceM(Body other, double timeS) {
        double dxM = other.antennaXM(timeS) - antennaXM(timeS);
        double dyM = other.antennaYM(timeS) - antennaYM(timeS);
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }

    /** The point of a crossing sightline within this footprint that is nearest to {@code share}; 0 is its sender. */
    public double nearestShareInside(Sightline line, double share) {
        double offsetXM = centreXM(line.timeS) - line.middleXM;
        double offsetYM = centreYM(line.timeS) - line.middleYM;
        double inside = intoSlab(
                2 * share - 1,
                offsetXM * forwardX + offsetYM * forwardY,
                line.halfXM * forwardX + line.halfYM * forwardY,
                halfLengthM);
        inside = intoSlab(
                inside,
                offsetXM * forwardY - offsetYM * forwardX,
                line.halfXM * forwardY - line.halfYM * forwardX,
                halfWidthM);
        return (inside + 1) / 2;
    }

    /** The middle of a sightline's crossing, which is the same point from both ends. */
    public double crossingShare(Sightline line) {
        return (nearestShareInside(line, 0) + nearestShareInside(line, 1)) / 2;
    }

    private static double intoSlab(double position, double centreM, double reachM, double halfSizeM) {
        if (reachM == 0) {
            return position;
        }
        double spread = halfSizeM / Math.abs(reachM);
        return Math.max(centreM / reachM - spread, Math.min(centreM / reachM + spread, position));
    }

    double centreXM(double timeS) {
        return centreX0M + velocityXMps * timeS;
    }

    double centreYM(double timeS) {
        return centreY0M + velocityYMps * timeS;
    }

    double velocityXMps() {
        return velocityXMps;
    }

    double velocityYMps() {
        return velocityYMps;
    }

    double antennaVelocityXMps() {
        return antennaVelocityXMps;
    }

    double antennaVelocityYMps() {
        return antennaVelocityYMps;
    }

    /** Neither the centre nor the antenna moves faster. */
    double driftMps() {
        return driftMps;
    }

    /** No part of the footprint, nor the antenna, is farther from the centre than this. */
    double extentM() {

        VehicleType.Radio mount = vehicle.type().radio();
        return Math.max(halfLengthM + halfWidthM, Math.abs(mount.antennaForwardM()) + Math.abs(mount.antennaLeftM()));
    }
}

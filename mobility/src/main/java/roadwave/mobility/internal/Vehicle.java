package roadwave.mobility.internal;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.Time;
import roadwave.mobility.VehicleState;

/** One stay of a vehicle in the {@link Fleet}. A vehicle that leaves and returns is a new object with the same id. */
public final class Vehicle {
    private final String id;
    private final long key;
    private final int slot;
    private final String typeName;
    private final VehicleType type;
    private final Equipment equipment;

    private Motion motion;
    private long movedAtNs;
    private double odometerM;
    private double relativeSpeedMps = Double.NaN;
    private boolean present = true;
    private double commandedAccelerationMps2 = Double.NaN;
    private double gapM = Double.NaN;
    private Announcement announcement = Announcement.NONE;

    Vehicle(String id, int slot, String typeName, VehicleType type, Equipment equipment, Motion motion, long nowNs) {
        this.id = id;
        this.key = Keys.of(id);
        this.slot = slot;
        this.typeName = typeName;
        this.type = type;
        this.equipment = equipment;
        this.motion = motion;
        this.movedAtNs = nowNs;
    }

    public String id() {
        return id;
    }

    /** A hash of the id, for keyed random streams. */
    public long key() {
        return key;
    }

    /** A small index for arrays, which a later vehicle may reuse once this one has left. */
    public int slot() {
        return slot;
    }

    public String typeName() {
        return typeName;
    }

    public VehicleType type() {
        return type;
    }

    public Equipment equipment() {
        return equipment;
    }

    public boolean hasRadio() {
        return hasAntenna() && equipment != Equipment.ANTENNA;
    }

    public boolean hasAntenna() {
        return equipment != Equipment.NONE;
    }

    public boolean isPresent() {
        return present;
    }

    /** The motion as last set; use {@link #xM} and {@link #yM} for the position at a later time. */
    public Motion motion() {
        return motion;
    }

    public double xM(long timeNs) {
        return motion.xM() + motion.velocityXMps() * Time.toSeconds(timeNs - movedAtNs);
    }

    public double yM(long timeNs) {
        return motion.yM() + motion.velocityYMps() * Time.toSeconds(timeNs - movedAtNs);
    }

    public double headingDeg(long timeNs) {
        return Headings.turned(motion.headingDeg(), motion.turnDegPerS() * Time.toSeconds(timeNs - movedAtNs));
    }

    /** Along the ground. */
    public double antennaDistanceM(Vehicle other, long timeNs) {
        return StrictMath.hypot(
                other.antennaXM(timeNs) - antennaXM(timeNs), other.antennaYM(timeNs) - antennaYM(timeNs));
    }

    public double antennaXM(long timeNs) {
        double headingDeg = headingDeg(timeNs);
        return xM(timeNs)
                + antennaAheadM() * Headings.unitX(headingDeg)
                - type.radio().antennaLeftM() * Headings.unitY(headingDeg);
    }

    private double antennaYM(long timeNs) {
        double headingDeg = headingDeg(timeNs);
        return yM(timeNs)
                + antennaAheadM() * Headings.unitY(headingDeg)
                + type.radio().antennaLeftM() * Headings.unitX(headingDeg);
    }

    /** Of the front bumper. */
    private double antennaAheadM() {
        return type.radio().antennaForwardM() - (equipment.isVehicle() ? type.lengthM() / 2 : 0);
    }

    /** The distance driven since entering; jumps add nothing. */
    public double odometerM(long timeNs) {
        return odometerM + motion.groundSpeedMps() * Time.toSeconds(timeNs - movedAtNs);
    }

    /** The gap to the vehicle ahead, or NaN where there is none or its source of traffic does not know. */
    public double gapM() {
        return gapM;
    }

    /** The speed of the vehicle ahead less its own, and so negative when closing in; NaN where the gap is. */
    public double relativeSpeedMps() {
        return relativeSpeedMps;
    }

    public void setRelativeSpeedMps(double relativeSpeedMps) {
        this.relativeSpeedMps = relativeSpeedMps;
    }

    /** Whether a platoon's control commands its acceleration. */
    public boolean isCommanded() {
        return !Double.isNaN(commandedAccelerationMps2);
    }

    public void setGapM(double gapM) {
        this.gapM = gapM;
    }

    public void setCommandedAccelerationMps2(double commandedAccelerationMps2) {
        this.commandedAccelerationMps2 = commandedAccelerationMps2;
    }

    public Announcement announcement() {
        return announcement;
    }

    public void announce(Announcement news) {
        announcement = news;
    }

    public VehicleState state(long timeNs) {
        return new VehicleState(
                id,
                Time.toSeconds(timeNs),
                xM(timeNs),
                yM(timeNs),
                headingDeg(timeNs),
                Math.max(0, motion.speedMps() + motion.accelerationMps2() * Time.toSeconds(timeNs - movedAtNs)),
                motion.accelerationMps2(),
                Double.isNaN(commandedAccelerationMps2) ? motion.accelerationMps2() : commandedAccelerationMps2,
                type.lengthM());
    }

    void move(Motion next, long nowNs) {
        odometerM = odometerM(nowNs);
        motion = next;
        movedAtNs = nowNs;
    }

    void leave() {
        present = false;
    }
}

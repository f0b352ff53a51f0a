package roadwave.results.internal.radio;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;

/**
 * One stay of a radio, and the straight line that it follows at the time which the metrics have reached. The
 * {@link Vehicle} has moved on by then, so only what is fixed of it may be read.
 */
final class Track {
    final Vehicle vehicle;
    final int slot;
    final long enteredNs;
    long leftNs = Long.MAX_VALUE;

    // The antenna's line, by its position at time 0.
    double antennaX0M;
    double antennaY0M;
    double antennaXMps;
    double antennaYMps;

    private Motion motion;
    private long movedAtNs;

    Track(Vehicle vehicle, Motion motion, long nowNs) {
        this.vehicle = vehicle;
        this.motion = motion;
        slot = vehicle.slot();
        enteredNs = nowNs;
        follow(motion, nowNs);
    }

    /** A motion is that of the front bumper, and a turn about it carries the antenna along its tangent. */
    void follow(Motion next, long nowNs) {
        motion = next;
        movedAtNs = nowNs;
        double nowS = Time.toSeconds(nowNs);
        VehicleType.Radio mount = vehicle.type().radio();
        double halfLengthM = vehicle.equipment().isVehicle() ? vehicle.type().lengthM() / 2 : 0;
        double forwardX = Headings.unitX(next.headingDeg());
        double forwardY = Headings.unitY(next.headingDeg());
        double mountXM = mount.antennaForwardM() * forwardX - mount.antennaLeftM() * forwardY;
        double mountYM = mount.antennaForwardM() * forwardY + mount.antennaLeftM() * forwardX;
        double radPerS = Math.toRadians(next.turnDegPerS());
        antennaXMps = next.velocityXMps() + radPerS * (mountYM - halfLengthM * forwardY);
        antennaYMps = next.velocityYMps() - radPerS * (mountXM - halfLengthM * forwardX);
        antennaX0M = next.xM() - halfLengthM * forwardX - antennaXMps * nowS + mountXM;
        antennaY0M = next.yM() - halfLengthM * forwardY - antennaYMps * nowS + mountYM;
    }

    double antennaXM(double timeS) {
        return antennaX0M + antennaXMps * timeS;
    }

    double antennaYM(double timeS) {
        return antennaY0M + antennaYMps * timeS;
    }

    /** How far the vehicle is from a position that it has reported. The time must be recent. */
    double errorM(double reportedXM, double reportedYM, long timeNs) {
        double sinceS = Time.toSeconds(timeNs - movedAtNs);
        double dxM = motion.xM() + motion.velocityXMps() * sinceS - reportedXM;
        double dyM = motion.yM() + motion.velocityYMps() * sinceS - reportedYM;
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }

    /** Between the antennas. */
    double distanceM(Track other, double timeS) {
        double dxM = other.antennaXM(timeS) - antennaXM(timeS);
        double dyM = other.antennaYM(timeS) - antennaYM(timeS);
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }

    /** How long ago the antenna last passed an end of the stretch, had it kept its velocity; NaN if never. */
    double secondsSinceEnd(MetricsSettings.Stretch stretch, double nowS) {
        double oneS = (antennaXM(nowS) - stretch.fromM()) / antennaXMps;
        double otherS = (antennaXM(nowS) - stretch.toM()) / antennaXMps;
        double agoS = oneS >= 0 && otherS >= 0 ? Math.min(oneS, otherS) : Math.max(oneS, otherS);
        return agoS >= 0 ? agoS : Double.NaN;
    }

    /** How long ago the antennas were last the given distance apart, had both kept their velocities; NaN if never. */
    double secondsSinceApart(Track other, double distanceM, double nowS) {
        double dxM = other.antennaXM(nowS) - antennaXM(nowS);
        double dyM = other.antennaYM(nowS) - antennaYM(nowS);
        double vxMps = other.antennaXMps - antennaXMps;
        double vyMps = other.antennaYMps - antennaYMps;
        double speedSquared = vxMps * vxMps + vyMps * vyMps;
        double sinceNearestS = (dxM * vxMps + dyM * vyMps) / speedSquared;
        double halfPassS = Math.sqrt(
                sinceNearestS * sinceNearestS - (dxM * dxM + dyM * dyM - distanceM * distanceM) / speedSquared);
        double agoS = sinceNearestS >= halfPassS ? sinceNearestS - halfPassS : sinceNearestS + halfPassS;
        return agoS >= 0 ? agoS : Double.NaN;
    }
}

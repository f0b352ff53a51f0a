package roadwave.mobility.internal.control;

import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Headings;

/** What the cooperative controllers read from CAMs. */
public final class Cams {
    /** Which of a CAM's two accelerations is fed forward. */
    public enum Acceleration {
        COMMANDED,
        ACTUAL;

        double of(Situation.Heard heard) {
            return this == COMMANDED
                    ? heard.state().commandedAccelerationMps2()
                    : heard.state().accelerationMps2();
        }
    }

    private Cams() {}

    /** Between front bumpers, with the sender carried forward at constant velocity. */
    static double distanceM(VehicleState own, VehicleState sender) {
        double drivenM = sender.speedMps() * (own.timeS() - sender.timeS());
        return StrictMath.hypot(
                sender.xM() + drivenM * Headings.unitX(sender.headingDeg()) - own.xM(),
                sender.yM() + drivenM * Headings.unitY(sender.headingDeg()) - own.yM());
    }

    /** The predecessor by radar or, beyond its range, by CAM. */
    static Situation.Radar ahead(Situation situation, Situation.Heard predecessor) {
        Situation.Radar seen = situation.radar().orElse(null);
        return seen != null
                ? seen
                : new Situation.Radar(
                        distanceM(situation.own(), predecessor.state())
                                - predecessor.state().lengthM(),
                        predecessor.speedMps());
    }
}

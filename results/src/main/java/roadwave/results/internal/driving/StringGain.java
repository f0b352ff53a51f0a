package roadwave.results.internal.driving;

import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.PilotStatus;

/**
 * A follower's RMS acceleration over its predecessor's, both over the same steps: those at which it is directly behind
 * it. Closing up to a new predecessor, or after being cut off, is a manoeuvre and amplifies nothing, so it is left out.
 */
final class StringGain {
    private static final double SETTLED_M = 0.1;
    private static final double SETTLED_MPS = 0.1;

    /** A string that never comes to rest is measured all the same. */
    private static final double LONGEST_CLOSING_UP_S = 60;

    /** Under this a predecessor hardly accelerates, and the ratio is of rounding errors. */
    private static final double LEAST_INPUT_MPS2 = 1e-4;

    private final Samples ownSquares = new Samples();
    private final Samples predecessorSquares = new Samples();
    private String predecessorId;
    private double closingUpUntilS = Double.NEGATIVE_INFINITY;

    StringGain(PilotStatus atStart) {
        predecessorId = atStart.predecessorId();
    }

    /** Called at every step, those of the warm-up too. Returns whether the member is in its place in the string. */
    boolean follow(PilotStatus pilot) {
        double nowS = pilot.own().timeS();
        if (pilot.isCutOff() || !pilot.predecessorId().equals(predecessorId)) {
            predecessorId = pilot.predecessorId();
            closingUpUntilS = nowS + LONGEST_CLOSING_UP_S;
        } else if (nowS < closingUpUntilS
                && Math.abs(pilot.spacingErrorM()) <= SETTLED_M
                && Math.abs(pilot.closingSpeedMps()) <= SETTLED_MPS) {
            closingUpUntilS = nowS;
        }
        return nowS >= closingUpUntilS;
    }

    void sample(VehicleState own, VehicleState predecessor) {
        ownSquares.add(own.accelerationMps2() * own.accelerationMps2());
        predecessorSquares.add(predecessor.accelerationMps2() * predecessor.accelerationMps2());
    }

    double value() {
        double inputMps2 = Math.sqrt(predecessorSquares.mean());
        return inputMps2 > LEAST_INPUT_MPS2 ? Math.sqrt(ownSquares.mean()) / inputMps2 : Double.NaN;
    }
}

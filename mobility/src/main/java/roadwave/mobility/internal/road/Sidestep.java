package roadwave.mobility.internal.road;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Setting;

/** A sideways move that starts and ends with no sideways speed. */
public record Sidestep(
        @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it begins.")
        double atS,

        @Setting(unit = SECOND, orElse = "4 s", range = POSITIVE, doc = "How long it takes.")
        double durationS,

        @Setting(unit = METRE, doc = "How far to the left; negative for the right.")
        double leftM) {

    public double offsetM(double timeS) {
        double done = share(timeS);
        return leftM * done * done * (3 - 2 * done);
    }

    public double speedMps(double timeS) {
        double done = share(timeS);
        return leftM * 6 * done * (1 - done) / durationS;
    }

    private double share(double timeS) {
        return Math.max(0, Math.min(1, (timeS - atS) / durationS));
    }
}

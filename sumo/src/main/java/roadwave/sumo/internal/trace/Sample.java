package roadwave.sumo.internal.trace;

import java.util.function.Function;
import roadwave.input.InputException;

/** A vehicle at one time. All but x and y are NaN where the source does not give them. */
public record Sample(
        String type,
        double xM,
        double yM,
        double zM,
        double headingDeg,
        double speedMps,
        double accelerationMps2,
        Size size) {
    /** Beyond the Earth, and where a double no longer holds millimetres through a long run. */
    private static final double LARGEST = 1e9;

    public Sample(String type, double xM, double yM, double headingDeg, double speedMps, double accelerationMps2) {
        this(type, xM, yM, Double.NaN, headingDeg, speedMps, accelerationMps2, Size.UNKNOWN);
    }

    public Sample atHeight(double otherZM) {
        return new Sample(type, xM, yM, otherZM, headingDeg, speedMps, accelerationMps2, size);
    }

    Sample at(double otherXM, double otherYM) {
        return new Sample(type, otherXM, otherYM, zM, headingDeg, speedMps, accelerationMps2, size);
    }

    Sample facing(double otherDeg) {
        return new Sample(type, xM, yM, zM, otherDeg, speedMps, accelerationMps2, size);
    }

    Sample checked(Function<String, InputException> error) {
        if (isHuge(xM)
                || isHuge(yM)
                || isHuge(zM)
                || isHuge(headingDeg)
                || isHuge(speedMps)
                || isHuge(accelerationMps2)) {
            throw error.apply("expected coordinates, headings, speeds and accelerations under a billion");
        }
        return this;
    }

    public double distanceM(Sample to) {
        return Math.sqrt((to.xM - xM) * (to.xM - xM) + (to.yM - yM) * (to.yM - yM));
    }

    public double bearingDeg(Sample to) {
        return (Math.toDegrees(StrictMath.atan2(to.xM - xM, to.yM - yM)) + 360) % 360;
    }

    private static boolean isHuge(double value) {
        return Math.abs(value) > LARGEST;
    }
}

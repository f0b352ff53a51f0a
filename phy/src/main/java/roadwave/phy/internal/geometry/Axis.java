package roadwave.phy.internal.geometry;

import java.util.Arrays;
import java.util.List;

/** The direction along which bodies are lined up, as a unit vector. Any is right; one along the road is fastest. */
public record Axis(double east, double north) {
    static final Axis X = new Axis(1, 0);

    private static final int FEW_BODIES = 16;
    private static final int MANY_BODIES = 512;
    private static final int SAMPLES = 64;
    private static final double DIAGONAL = Math.sqrt(0.5);

    /** Another direction must spread the bodies this much wider to be taken. */
    private static final double CLEARLY_WIDER = 1.5;

    public double along(double xM, double yM) {
        return xM * east + yM * north;
    }

    double across(double xM, double yM) {
        return yM * east - xM * north;
    }

    /**
     * The principal axis of where the bodies were filed, unless they spread clearly wider along another. A small fleet
     * starts from x instead, which no far-away vehicle can turn.
     */
    static Axis of(List<Body> bodies) {
        if (bodies.size() <= FEW_BODIES) {
            return X;
        }
        Axis best = bodies.size() <= MANY_BODIES ? X : principal(bodies);
        double toBeat = best.spread(bodies) + StrictMath.log(CLEARLY_WIDER);
        Axis turned = best;
        for (int turn = 0; turn < 3; turn++) {
            turned = new Axis(DIAGONAL * (turned.east - turned.north), DIAGONAL * (turned.east + turned.north));
            double spread = turned.spread(bodies);
            if (spread > toBeat) {
                best = turned;
                toBeat = spread;
            }
        }
        return best;
    }

    private static Axis principal(List<Body> bodies) {
        double meanXM = 0;
        double meanYM = 0;
        for (Body body : bodies) {
            meanXM += body.filedXM / bodies.size();
            meanYM += body.filedYM / bodies.size();
        }
        double excessX = 0;
        double product = 0;
        for (Body body : bodies) {
            double dxM = body.filedXM - meanXM;
            double dyM = body.filedYM - meanYM;
            excessX += dxM * dxM - dyM * dyM;
            product += dxM * dyM;
        }
        double angleRad = StrictMath.atan2(2 * product, excessX) / 2;
        return new Axis(StrictMath.cos(angleRad), StrictMath.sin(angleRad));
    }

    /** The mean logarithm of the gaps that a sample leaves along this axis, but for its two ends. */
    private double spread(List<Body> bodies) {
        double[] placesM = new double[SAMPLES];
        Arrays.setAll(placesM, sample -> {
            Body body = bodies.get(sample * bodies.size() / SAMPLES);
            return along(body.filedXM, body.filedYM);
        });
        Arrays.sort(placesM);
        int stride = SAMPLES / 16;
        double sum = 0;
        for (int sample = 2 * stride; sample < SAMPLES; sample += stride) {
            sum += StrictMath.log1p(placesM[sample] - placesM[sample - stride]);
        }
        return sum * stride / (SAMPLES - 2 * stride);
    }
}

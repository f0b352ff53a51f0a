package roadwave.phy.internal.fit;

import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * {@code loss = L0 + 10 n log(max(d, d0)/d0) + N(0, σ²)} by maximum likelihood, in which a lost sample counts with the
 * probability of a loss above its limit. Expectation-maximisation finds the maximum, starting from least squares.
 */
record SlopeFit(double referenceDistanceM, double referenceLossDb, double exponent, double sigmaDb) {
    private static final int MOST_ROUNDS = 2000;
    private static final double SETTLED_DB = 1e-5;

    /** The received samples must span some distance. */
    static SlopeFit of(SlopeSamples samples) {
        SlopeFit fit = through(samples.received(), samples.referenceDistanceM);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            SlopeFit last = fit;
            fit = fit.improved(samples);
            if (Math.abs(fit.referenceLossDb - last.referenceLossDb)
                            + 20 * Math.abs(fit.exponent - last.exponent)
                            + Math.abs(fit.sigmaDb - last.sigmaDb)
                    < SETTLED_DB) {
                break;
            }
        }
        return fit;
    }

    /** The probability that a standard normal variate exceeds z. */
    static double above(double z) {
        return Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    /** How many σ the sample's loss lies above the line. */
    double score(Sample sample) {
        return (sample.lossDb() - meanDb(SlopeSamples.slopeDb(sample.distanceM(), referenceDistanceM))) / sigmaDb;
    }

    private double meanDb(double slopeDb) {
        return referenceLossDb + exponent * slopeDb;
    }

    /** Least squares, with each lost sample replaced by the mean and variance that this fit expects of it. */
    private SlopeFit improved(SlopeSamples samples) {
        Moments all = samples.received();
        for (Moments lost : sigmaDb > 0 ? samples.lost() : List.<Moments>of()) {
            double slopeDb = lost.x() / lost.count();
            double z = (lost.y() / lost.count() - meanDb(slopeDb)) / sigmaDb;
            // Far out the ratio is 0/0 in floating point, and tends to z + 1/z.
            double mills = z > 30 ? z + 1 / z : Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / above(z);
            all = all.plus(
                    lost.count(),
                    slopeDb,
                    meanDb(slopeDb) + sigmaDb * mills,
                    sigmaDb * sigmaDb * Math.max(0, 1 + z * mills - mills * mills));
        }
        return through(all, referenceDistanceM);
    }

    private static SlopeFit through(Moments points, double referenceDistanceM) {
        return new SlopeFit(
                referenceDistanceM, points.intercept(), points.slope(), Math.sqrt(points.residualVariance()));
    }
}

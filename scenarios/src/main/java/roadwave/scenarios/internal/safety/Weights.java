package roadwave.scenarios.internal.safety;

import org.apache.commons.math3.distribution.GammaDistribution;
import roadwave.results.internal.study.Estimate;

/** The weights that independent trees gave to something, nearly all of them 0. */
final class Weights {
    private int trees;
    private int hits;
    private double sum;
    private double sumOfSquares;
    private double largest;

    void add(double weight) {
        trees++;
        hits += weight > 0 ? 1 : 0;
        sum += weight;
        sumOfSquares += weight * weight;
        largest = Math.max(largest, weight);
    }

    int trees() {
        return trees;
    }

    int hits() {
        return hits;
    }

    /**
     * Their mean, with the gamma interval of Fay and Feuer, which allows for skew and for one more of the largest weight.
     * Plain runs get the exact binomial interval. With no hit, only the trees' roots say anything that is certain.
     */
    Interval interval() {
        if (hits == 0 || (largest == 1 && sum == hits)) {
            return new Interval(
                    hits == 0 ? Double.NaN : sum / trees,
                    1 - Estimate.mostShare(trees - hits, trees, Estimate.TAIL),
                    Estimate.mostShare(hits, trees, Estimate.TAIL));
        }
        double variance = Math.max(sumOfSquares - sum * sum / trees, largest * largest / trees);
        return new Interval(
                sum / trees,
                quantile(sum, variance, Estimate.TAIL) / trees,
                Math.min(1, quantile(sum + largest, variance + largest * largest, 1 - Estimate.TAIL) / trees));
    }

    private static double quantile(double mean, double variance, double probability) {
        return variance
                / mean
                * new GammaDistribution(null, mean * mean / variance, 1).inverseCumulativeProbability(probability);
    }
}

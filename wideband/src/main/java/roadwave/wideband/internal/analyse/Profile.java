package roadwave.wideband.internal.analyse;

import java.util.Arrays;

/** Power by delay or by Doppler shift, in the order of a Fourier transform. */
public final class Profile {
    /** 5 dB. */
    private static final double OVER_NOISE = Math.sqrt(10);

    private final double[] powers;
    private final double binWidth;

    /** The mean and the standard deviation; NaN where nothing stands out of the noise. */
    public record Moments(double mean, double spread) {}

    /** With no power yet. */
    Profile(int bins, double binWidth) {
        powers = new double[bins];
        this.binWidth = binWidth;
    }

    public double[] powers() {
        return powers;
    }

    public double binWidth() {
        return binWidth;
    }

    /** The bin's number from −n/2 up. */
    public static int signed(int bin, int bins) {
        return Math.floorMod(bin + bins / 2, bins) - bins / 2;
    }

    double sum() {
        return Arrays.stream(powers).sum();
    }

    int peak() {
        int peak = 0;
        for (int bin = 1; bin < powers.length; bin++) {
            peak = powers[bin] > powers[peak] ? bin : peak;
        }
        return peak;
    }

    /** The noise in all bins together, where at least a quarter hold nothing else. */
    double noise() {
        return powers.length * Arrays.stream(powers).sorted().toArray()[powers.length / 4];
    }

    /** Takes each bin as lying within half a turn of {@code middle}, so that leakage does not wrap around. */
    Moments moments(int middle, double noise, double rangeDb) {
        double least = Math.max(OVER_NOISE * noise / powers.length, powers[peak()] * StrictMath.pow(10, -rangeDb / 10));
        double weight = 0;
        double first = 0;
        double second = 0;
        for (int bin = 0; bin < powers.length; bin++) {
            if (powers[bin] >= least) {
                double place = signed(bin - middle, powers.length);
                weight += powers[bin];
                first += powers[bin] * place;
                second += powers[bin] * place * place;
            }
        }
        double mean = first / weight;
        return new Moments(
                binWidth * (signed(middle, powers.length) + mean),
                binWidth * Math.sqrt(Math.max(0, second / weight - mean * mean)));
    }
}

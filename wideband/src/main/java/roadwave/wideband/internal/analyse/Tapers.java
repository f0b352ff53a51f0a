package roadwave.wideband.internal.analyse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;

/** Discrete prolate spheroidal sequences of unit energy, for a time-bandwidth product of 2. */
final class Tapers {
    /** Further ones leak. */
    static final int MOST = 3;

    private static final double TIME_BANDWIDTH = 2;

    /** Longer ones have the same shape, and their eigenvectors would take minutes. */
    private static final int LONGEST_SOLVED = 512;

    private Tapers() {}

    static List<double[]> of(int length, int count) {
        int solved = Math.min(length, LONGEST_SOLVED);
        double[] diagonal = new double[solved];
        double[] beside = new double[solved - 1];
        double cosine = StrictMath.cos(2 * Math.PI * TIME_BANDWIDTH / solved);
        Arrays.setAll(diagonal, index -> ((solved - 1) / 2.0 - index) * ((solved - 1) / 2.0 - index) * cosine);
        Arrays.setAll(beside, index -> (index + 1) * (solved - index - 1) / 2.0);
        var eigen = new EigenDecomposition(diagonal, beside);
        return IntStream.range(0, count)
                .mapToObj(order -> stretch(eigen.getEigenvector(order).toArray(), length))
                .toList();
    }

    private static double[] stretch(double[] taper, int length) {
        double[] stretched = new double[length];
        Arrays.setAll(stretched, index -> {
            double place = (index + 0.5) * taper.length / length - 0.5;
            int left = Math.max(0, Math.min(taper.length - 2, (int) place));
            return taper[left] + (place - left) * (taper[left + 1] - taper[left]);
        });
        double norm =
                Math.sqrt(Arrays.stream(stretched).map(value -> value * value).sum());
        return Arrays.stream(stretched).map(value -> value / norm).toArray();
    }
}

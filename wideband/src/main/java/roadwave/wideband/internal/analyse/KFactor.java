package roadwave.wideband.internal.analyse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;

/**
 * The K-factor from the moments of the power, once each tone's amplitude is divided by its moving mean:
 *
 * <pre>g = √(1 − var/mean²),   K = g/(1 − g)</pre>
 *
 * <p>Validity: a vehicle that moves many wavelengths within that mean. Noise and shadowing make K read low.
 */
public final class KFactor {
    private double count;
    private double sum;
    private double sumOfSquares;

    /** One for each snapshot of an anchor, over its tones. The mean is over {@code span} snapshots, and fewer at the ends. */
    static List<KFactor> bySnapshot(Recording recording, int anchor, int span) {
        Layout layout = recording.layout();
        var factors = new ArrayList<KFactor>();
        var amplitudes = new ArrayDeque<double[]>();
        var unused = new ArrayDeque<double[]>();
        double[] sums = new double[layout.tones()];
        float[] samples = new float[2 * layout.tones()];
        int read = 0;
        for (int snapshot = 0; snapshot < layout.snapshots(); snapshot++) {
            for (; read < Math.min(layout.snapshots(), snapshot + span / 2); read++) {
                recording.read(anchor, read, 1, samples);
                amplitudes.addLast(amplitudesOf(samples));
                unused.addLast(amplitudes.getLast());
                addTo(sums, amplitudes.getLast(), 1);
            }
            if (snapshot > span / 2) {
                addTo(sums, amplitudes.removeFirst(), -1);
            }
            factors.add(of(unused.removeFirst(), sums, amplitudes.size()));
        }
        return factors;
    }

    public void add(KFactor other) {
        count += other.count;
        sum += other.sum;
        sumOfSquares += other.sumOfSquares;
    }

    /** 0 where the power varies more than Rayleigh's, and NaN with no power. */
    public double value() {
        double directShare = Math.sqrt(Math.max(0, Math.min(1, 2 - count * sumOfSquares / (sum * sum))));
        return directShare / (1 - directShare);
    }

    private static KFactor of(double[] amplitudes, double[] sums, int summed) {
        var factor = new KFactor();
        for (int tone = 0; tone < amplitudes.length; tone++) {
            // A tone that carries nothing has no fading either.
            if (amplitudes[tone] > 0) {
                double relative = amplitudes[tone] * summed / sums[tone];
                factor.count++;
                factor.sum += relative * relative;
                factor.sumOfSquares += relative * relative * relative * relative;
            }
        }
        return factor;
    }

    private static double[] amplitudesOf(float[] samples) {
        double[] amplitudes = new double[samples.length / 2];
        Arrays.setAll(amplitudes, tone -> Math.sqrt(Recording.power(samples, tone)));
        return amplitudes;
    }

    private static void addTo(double[] sums, double[] amplitudes, int sign) {
        for (int tone = 0; tone < sums.length; tone++) {
            sums[tone] += sign * amplitudes[tone];
        }
    }
}

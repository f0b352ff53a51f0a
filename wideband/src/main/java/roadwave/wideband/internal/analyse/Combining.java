package roadwave.wideband.internal.analyse;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;

/**
 * The power Σ|H|² of a tone under maximum-ratio combining, by the number of anchors. M anchors are every run of M in the
 * file's order, taken as a ring, so that all count alike.
 */
public final class Combining {
    /** Neighbouring tones say nearly the same, so no more than about this many are taken. */
    private static final int MOST_TONES = 64;

    private static final int BLOCK_SNAPSHOTS = 16;

    /** A double's leading bits are a logarithm that costs nothing. These many make bins of at most 0.07 dB. */
    private static final int BIN_SHIFT = 46;

    /** From 2^−300 up to 2^300, which holds the sums of any floats' squares. */
    private static final long FIRST_BIN = Double.doubleToLongBits(0x1p-300) >> BIN_SHIFT;

    private static final int BINS = (int) ((Double.doubleToLongBits(0x1p300) >> BIN_SHIFT) - FIRST_BIN);

    // By the number of anchors less one.
    private final long[][] counts;
    private final double[] sums;
    private final double[] sumsOfSquares;
    private long samples;

    public Combining(Recording recording, DoubleConsumer progress) {
        Layout layout = recording.layout();
        counts = new long[layout.anchors()][BINS];
        sums = new double[layout.anchors()];
        sumsOfSquares = new double[layout.anchors()];
        float[][] block = new float[layout.anchors()][2 * BLOCK_SNAPSHOTS * layout.tones()];
        double[] powers = new double[layout.anchors()];
        for (int first = 0; first < layout.snapshots(); first += BLOCK_SNAPSHOTS) {
            int count = Math.min(BLOCK_SNAPSHOTS, layout.snapshots() - first);
            for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                recording.read(anchor, first, count, block[anchor]);
            }
            for (int place = 0; place < count * layout.tones(); place += 1 + layout.tones() / MOST_TONES) {
                for (int anchor = 0; anchor < layout.anchors(); anchor++) {
                    powers[anchor] = Recording.power(block[anchor], place);
                }
                add(powers);
            }
            progress.accept((double) first / layout.snapshots());
        }
    }

    public double meanPower(int anchors) {
        return sums[anchors - 1] / (double) samples;
    }

    /** Its fall with the number of anchors is the hardening: 1/M for M equal and independent Rayleigh links. */
    public double varianceOverSquaredMean(int anchors) {
        return sumsOfSquares[anchors - 1] / (double) samples / (meanPower(anchors) * meanPower(anchors)) - 1;
    }

    /** NaN where under ten tones would lie below it. */
    public double quantile(int anchors, double probability) {
        double rest = probability * (double) samples;
        if (rest < 10.0 * counts.length) {
            return Double.NaN;
        }
        int bin = 0;
        for (; rest > (double) counts[anchors - 1][bin]; bin++) {
            rest -= (double) counts[anchors - 1][bin];
        }
        return bin == 0 ? 0 : edge(bin) + rest / (double) counts[anchors - 1][bin] * (edge(bin + 1) - edge(bin));
    }

    /** A tone at which no anchor has anything was not sent, as the middle one often is not. */
    private void add(double[] powers) {
        if (Arrays.stream(powers).sum() == 0) {
            return;
        }
        for (int start = 0; start < powers.length; start++) {
            double power = 0;
            for (int taken = 0, anchor = start; taken < powers.length; taken++) {
                power += powers[anchor];
                anchor = anchor + 1 == powers.length ? 0 : anchor + 1;
                sums[taken] += power;
                sumsOfSquares[taken] += power * power;
                counts[taken][(int) Math.max(0, (Double.doubleToRawLongBits(power) >> BIN_SHIFT) - FIRST_BIN)]++;
            }
        }
        samples += powers.length;
    }

    private static double edge(int bin) {
        return Double.longBitsToDouble((FIRST_BIN + bin) << BIN_SHIFT);
    }
}

package roadwave.wideband.internal.locate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jtransforms.fft.DoubleFFT_1D;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;

/**
 * One anchor's Bartlett spectrum over a sliding window, by range d and Doppler shift ν:
 *
 * <pre>B = |Σ_t Σ_f H[t, f]·exp(j2π(f·d/c − ν·t))|²/(N_f·N_t)</pre>
 *
 * <p>Each snapshot is projected once on a grid of ranges. A range is transformed along time when a look-up first needs it,
 * and the look-up interpolates.
 */
final class Bartlett {
    /** Grid points in the distance to the first null, along both axes. They keep the error under 0.2 % of the peak. */
    private static final int OVERSAMPLING = 8;

    /** The first range lies this many steps under 0, for the interpolation. */
    private static final int MARGIN = 2;

    private final Recording recording;
    private final int anchor;
    private final Layout layout;
    private final int window;
    private final Sweeps sweeps;
    private final double stepM;
    private final int bins;
    private final DoubleFFT_1D overTime;

    // By range.
    private final double[][] steering;
    private final double[][] projections;
    private final double[][] spectra;
    private final boolean[] isTransformed;

    private final Energies energies;
    private final double[] line;
    private final double[] shiftWeights = new double[4];
    private final double[] rangeWeights = new double[4];
    private int read;
    private int sweep;

    Bartlett(Recording recording, int anchor, int window, Sweeps sweeps, double farthestM) {
        this.recording = recording;
        this.anchor = anchor;
        this.window = window;
        this.sweeps = sweeps;
        layout = recording.layout();
        stepM = stepM(layout);
        bins = Integer.highestOneBit(2 * OVERSAMPLING * window - 1);
        overTime = new DoubleFFT_1D(bins);
        int ranges = (int) (farthestM / stepM) + 2 * MARGIN + 1;
        steering = new double[ranges][2 * layout.tones()];
        for (int range = 0; range < ranges; range++) {
            for (int tone = 0; tone < layout.tones(); tone++) {
                double phaseRad = 2 * Math.PI * layout.toneHz(tone) * (range - MARGIN) * stepM / Layout.LIGHT_MPS;
                steering[range][2 * tone] = StrictMath.cos(phaseRad);
                steering[range][2 * tone + 1] = StrictMath.sin(phaseRad);
            }
        }
        projections = new double[ranges][2 * window];
        spectra = new double[ranges][bins];
        isTransformed = new boolean[ranges];
        energies = new Energies(window, layout.tones());
        line = new double[2 * bins];
    }

    static double stepM(Layout layout) {
        return Layout.LIGHT_MPS / (layout.tones() * layout.toneSpacingHz()) / OVERSAMPLING;
    }

    /** Slides the window on until it ends before this snapshot, and takes a sweep of so many steps out of it. */
    void advanceTo(int end, int sweepSteps) {
        sweep = sweepSteps;
        for (; read < end; read++) {
            float[] samples = new float[2 * layout.tones()];
            recording.read(anchor, read, 1, samples);
            energies.add(samples);
            double[] exact = new double[samples.length];
            Arrays.setAll(exact, place -> samples[place]);
            for (int range = 0; range < steering.length; range++) {
                project(exact, steering[range], projections[range], 2 * (read % window));
            }
        }
        Arrays.fill(isTransformed, false);
    }

    Energies energies() {
        return energies;
    }

    boolean covers(double rangeM) {
        return rangeM >= 0 && rangeM / stepM + 2 * MARGIN < steering.length;
    }

    /** It wraps around in the shift, as the snapshots do. */
    double at(double rangeM, double shiftHz) {
        double range = rangeM / stepM + MARGIN;
        double bin = shiftHz * layout.snapshotS() * bins;
        int firstRange = weigh(range, rangeWeights);
        int firstBin = weigh(bin, shiftWeights);
        double power = 0;
        for (int row = 0; row < rangeWeights.length; row++) {
            double[] spectrum = spectrum(firstRange + row);
            for (int column = 0; column < shiftWeights.length; column++) {
                power += rangeWeights[row] * shiftWeights[column] * spectrum[(firstBin + column) & (bins - 1)];
            }
        }
        return power;
    }

    /** The power of a path by its sweep, in no particular unit. */
    IntToDoubleFunction bySweep(double rangeM, double shiftHz) {
        double[] path = new double[2 * window];
        for (int snapshot = 0; snapshot < window; snapshot++) {
            double phaseRad = -2 * Math.PI * shiftHz * snapshot * layout.snapshotS();
            path[2 * snapshot] = FastMath.cos(phaseRad);
            path[2 * snapshot + 1] = FastMath.sin(phaseRad);
        }
        unroll((int) Math.round(rangeM / stepM) + MARGIN, path, path);
        double[] sum = new double[2];
        double[] powers = new double[2 * Sweeps.MOST_STEPS + 1];
        for (int steps = -Sweeps.MOST_STEPS; steps <= Sweeps.MOST_STEPS; steps++) {
            project(path, sweeps.factors(steps), sum, 0);
            powers[Sweeps.MOST_STEPS + steps] = sum[0] * sum[0] + sum[1] * sum[1];
        }
        return steps -> powers[Sweeps.MOST_STEPS + steps];
    }

    /** Writes a range's ring in the order of time, each snapshot times its complex factor. */
    private void unroll(int range, double[] factors, double[] into) {
        double[] ring = projections[range];
        for (int snapshot = 0; snapshot < window; snapshot++) {
            int own = 2 * ((read + snapshot) % window);
            double real = factors[2 * snapshot];
            double imaginary = factors[2 * snapshot + 1];
            into[2 * snapshot] = ring[own] * real - ring[own + 1] * imaginary;
            into[2 * snapshot + 1] = ring[own] * imaginary + ring[own + 1] * real;
        }
    }

    private static void project(double[] samples, double[] steering, double[] projection, int place) {
        double real = 0;
        double imaginary = 0;
        for (int index = 0; index < samples.length - 1; index += 2) {
            real += samples[index] * steering[index] - samples[index + 1] * steering[index + 1];
            imaginary += samples[index] * steering[index + 1] + samples[index + 1] * steering[index];
        }
        projection[place] = real;
        projection[place + 1] = imaginary;
    }

    private double[] spectrum(int range) {
        if (!isTransformed[range]) {
            Arrays.fill(line, 0);
            unroll(range, sweeps.factors(sweep), line);
            overTime.complexForward(line);
            double weight = 1.0 / window / layout.tones();
            for (int bin = 0; bin < bins; bin++) {
                spectra[range][bin] = weight * (line[2 * bin] * line[2 * bin] + line[2 * bin + 1] * line[2 * bin + 1]);
            }
            isTransformed[range] = true;
        }
        return spectra[range];
    }

    /** Catmull and Rom's weights of four grid points, of which it returns the first. */
    private static int weigh(double place, double[] weights) {
        double below = Math.floor(place);
        double t = place - below;
        weights[0] = t * (t * (2 - t) - 1) / 2;
        weights[1] = (t * t * (3 * t - 5) + 2) / 2;
        weights[2] = t * (t * (4 - 3 * t) + 1) / 2;
        weights[3] = t * t * (t - 1) / 2;
        return (int) below - 1;
    }
}

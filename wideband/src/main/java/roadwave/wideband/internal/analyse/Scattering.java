package roadwave.wideband.internal.analyse;

import java.util.List;
import org.jtransforms.fft.DoubleFFT_1D;
import roadwave.wideband.internal.file.Layout;

/** Estimates local scattering functions with several tapers. One path of power P sums to P. */
public final class Scattering {
    private final Layout layout;
    private final Method method;
    private final List<double[]> timeTapers;
    private final List<double[]> toneTapers;
    private final DoubleFFT_1D overTime;
    private final DoubleFFT_1D overTones;

    public Scattering(Layout layout, Method method) {
        this.layout = layout;
        this.method = method;
        timeTapers = Tapers.of(method.snapshots(), method.timeTapers());
        toneTapers = Tapers.of(layout.tones(), method.toneTapers());
        overTime = new DoubleFFT_1D(method.snapshots());
        overTones = new DoubleFFT_1D(layout.tones());
    }

    public Method method() {
        return method;
    }

    public double delayBinS() {
        return 1 / (layout.tones() * layout.toneSpacingHz());
    }

    public double dopplerBinHz() {
        return 1 / (method.snapshots() * layout.snapshotS());
    }

    /** The powers of one window by delay bin, then Doppler bin. Along each, the upper half is negative. */
    public double[][] of(float[] samples) {
        int snapshots = method.snapshots();
        double[][] powers = new double[layout.tones()][snapshots];
        double weight = 1.0 / ((double) snapshots * layout.tones() * timeTapers.size() * toneTapers.size());
        double[] line = new double[2 * snapshots];
        for (double[] toneTaper : toneTapers) {
            double[][] responses = impulseResponses(samples, toneTaper);
            for (int delay = 0; delay < layout.tones(); delay++) {
                for (double[] timeTaper : timeTapers) {
                    for (int place = 0; place < line.length; place++) {
                        line[place] = responses[delay][place] * timeTaper[place / 2];
                    }
                    overTime.complexForward(line);
                    for (int bin = 0; bin < snapshots; bin++) {
                        powers[delay][bin] +=
                                weight * (line[2 * bin] * line[2 * bin] + line[2 * bin + 1] * line[2 * bin + 1]);
                    }
                }
            }
        }
        return powers;
    }

    /** By delay, then snapshot. */
    private double[][] impulseResponses(float[] samples, double[] taper) {
        double[][] responses = new double[layout.tones()][2 * method.snapshots()];
        double[] line = new double[2 * layout.tones()];
        for (int snapshot = 0; snapshot < method.snapshots(); snapshot++) {
            for (int place = 0; place < line.length; place++) {
                line[place] = samples[snapshot * line.length + place];
            }
            EmptyTones.fill(line);
            for (int place = 0; place < line.length; place++) {
                line[place] *= taper[place / 2];
            }
            overTones.complexInverse(line, false);
            for (int delay = 0; delay < layout.tones(); delay++) {
                responses[delay][2 * snapshot] = line[2 * delay];
                responses[delay][2 * snapshot + 1] = line[2 * delay + 1];
            }
        }
        return responses;
    }
}

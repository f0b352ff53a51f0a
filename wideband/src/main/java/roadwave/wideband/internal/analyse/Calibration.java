package roadwave.wideband.internal.analyse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Offsets;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.file.Site;

/** A recording less the clock offsets that its links show while all is still. Their phases stay unknown. */
public final class Calibration implements Recording {
    /** In snapshots. Each is as near as the one before is good for, so that only the first can wrap. */
    private static final int[] LAGS = {1, 10};

    public static final int LEAST_SNAPSHOTS = 2 * LAGS[LAGS.length - 1];

    /** More add nothing, and would have to fit the heap. */
    private static final int MOST_SNAPSHOTS = 400;

    private static final int FINE_STEPS = 32;

    private final Recording raw;
    private final List<Offsets> offsets;

    /** Delays are calibrated only where the vehicle's and the anchors' places are known. */
    public Calibration(Recording raw, int firstSnapshot, int snapshots, Optional<Point> place) {
        this.raw = raw;
        Layout layout = raw.layout();
        int count = Math.min(snapshots, MOST_SNAPSHOTS);
        float[] samples = new float[2 * count * layout.tones()];
        offsets = IntStream.range(0, layout.anchors())
                .mapToObj(anchor -> {
                    raw.read(anchor, firstSnapshot, count, samples);
                    double frequencyHz = takeOutFrequency(samples, count, layout);
                    double delayS = place.filter(known -> !raw.site().anchors().isEmpty())
                            .map(known -> peakDelayS(samples, count, layout)
                                    - known.distanceM(raw.site().anchors().get(anchor)) / Layout.LIGHT_MPS)
                            .orElse(0.0);
                    return new Offsets(frequencyHz, delayS);
                })
                .toList();
    }

    /** By anchor. */
    public List<Offsets> offsets() {
        return offsets;
    }

    @Override
    public Layout layout() {
        return raw.layout();
    }

    @Override
    public Site site() {
        return raw.site();
    }

    @Override
    public void read(int anchor, int firstSnapshot, int count, float[] samples) {
        raw.read(anchor, firstSnapshot, count, samples);
        offsets.get(anchor).opposite().apply(layout(), firstSnapshot, count, samples);
    }

    @Override
    public void close() throws IOException {
        raw.close();
    }

    /** μ = arg(Σ H[t + s]·H*[t])/(2π·s·Δt). */
    private static double takeOutFrequency(float[] samples, int count, Layout layout) {
        double frequencyHz = 0;
        for (int lag : LAGS) {
            int ahead = 2 * lag * layout.tones();
            double real = 0;
            double imaginary = 0;
            for (int place = 0; place + ahead < samples.length; place += 2) {
                real += (double) samples[place + ahead] * samples[place]
                        + (double) samples[place + ahead + 1] * samples[place + 1];
                imaginary += (double) samples[place + ahead + 1] * samples[place]
                        - (double) samples[place + ahead] * samples[place + 1];
            }
            double restHz = StrictMath.atan2(imaginary, real) / (2 * Math.PI * lag * layout.snapshotS());
            new Offsets(-restHz, 0).apply(layout, 0, count, samples);
            frequencyHz += restHz;
        }
        return frequencyHz;
    }

    /** The strongest path is taken for the direct one. The slope of the phase would follow the scatterers too. */
    private static double peakDelayS(float[] samples, int count, Layout layout) {
        int bins = FINE_STEPS * layout.tones();
        double[] response = new double[2 * bins];
        for (int place = 0; place < 2 * count * layout.tones(); place++) {
            response[place % (2 * layout.tones())] += samples[place];
        }
        new DoubleFFT_1D(bins).complexInverse(response, false);
        var profile = new Profile(bins, 1 / (bins * layout.toneSpacingHz()));
        Arrays.setAll(
                profile.powers(),
                bin -> response[2 * bin] * response[2 * bin] + response[2 * bin + 1] * response[2 * bin + 1]);
        return Profile.signed(profile.peak(), bins) * profile.binWidth();
    }
}

package roadwave.wideband.internal.analyse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;

/** One anchor's link, window by window. */
public final class LinkAnalysis {
    private final List<Window> windows = new ArrayList<>();
    private final Stationarity stationarity = new Stationarity();
    private final Profile meanByDelay;
    private final Profile meanByDoppler;

    /** {@code delay} is in seconds and {@code doppler} in hertz. */
    public record Window(int index, double power, Profile.Moments delay, Profile.Moments doppler, KFactor kFactor) {}

    /** {@code windowDone} is run after each window. */
    public LinkAnalysis(Recording recording, int anchor, Scattering scattering, Runnable windowDone) {
        Layout layout = recording.layout();
        Method method = scattering.method();
        meanByDelay = new Profile(layout.tones(), scattering.delayBinS());
        meanByDoppler = new Profile(method.snapshots(), scattering.dopplerBinHz());
        List<KFactor> kFactors = KFactor.bySnapshot(recording, anchor, 2 * method.snapshots());
        float[] samples = new float[2 * method.snapshots() * layout.tones()];
        for (int index = 0; index < method.windows(layout); index++) {
            int first = index * method.hop();
            recording.read(anchor, first, method.snapshots(), samples);
            double[][] powers = scattering.of(samples);
            var kFactor = new KFactor();
            kFactors.subList(first, first + method.snapshots()).forEach(kFactor::add);
            windows.add(summarise(powers, method, method.windows(layout), kFactor));
            stationarity.add(powers);
            windowDone.run();
        }
    }

    public List<Window> windows() {
        return windows;
    }

    public Stationarity stationarity() {
        return stationarity;
    }

    public Profile meanByDelay() {
        return meanByDelay;
    }

    public Profile meanByDoppler() {
        return meanByDoppler;
    }

    private Window summarise(double[][] powers, Method method, int windowCount, KFactor kFactor) {
        var byDelay = new Profile(powers.length, meanByDelay.binWidth());
        var byDoppler = new Profile(powers[0].length, meanByDoppler.binWidth());
        for (int delay = 0; delay < powers.length; delay++) {
            for (int shift = 0; shift < powers[delay].length; shift++) {
                byDelay.powers()[delay] += powers[delay][shift];
                byDoppler.powers()[shift] += powers[delay][shift];
            }
        }
        Arrays.setAll(meanByDelay.powers(), bin -> meanByDelay.powers()[bin] + byDelay.powers()[bin] / windowCount);
        Arrays.setAll(
                meanByDoppler.powers(),
                bin -> meanByDoppler.powers()[bin] + byDoppler.powers()[bin] / windowCount);
        // The signal may fill either profile, but hardly both.
        double noise = Math.min(byDelay.noise(), byDoppler.noise());
        return new Window(
                windows.size(),
                byDelay.sum(),
                byDelay.moments(byDelay.peak(), noise, method.rangeDb()),
                byDoppler.moments(0, noise, method.rangeDb()),
                kFactor);
    }
}

package roadwave.phy.internal.channel;

import java.util.HashMap;
import java.util.Map;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.TabulatedCurve;

/**
 * Path gains tabulated by squared distance. Fitting them can cost as much as a short run, so one run may hand them on to
 * the next; that changes no value. Only one run may use them at a time.
 */
public final class PathTables {
    /** 0.001 dB at the probes, which keeps the error everywhere under 0.003 dB. */
    static final TabulatedCurve.Layout DISTANCES_M2 = new TabulatedCurve.Layout(1, 0x1p34, 6, 2.3e-4, 0);

    /** Bounds the memory of a sweep over the model's parameters. */
    private static final int MOST_KEPT = 16;

    private final Map<Path, TabulatedCurve> kept = new HashMap<>();

    /** All that a gain depends on, but for the distance. */
    record Path(PathLossModel model, double frequencyHz, double txHeightM, double rxHeightM, boolean obstructed) {
        double gain(double distanceM2) {
            var link = new PathLossModel.Link(Math.sqrt(distanceM2), txHeightM, rxHeightM, frequencyHz, obstructed);
            double lossDb = model.lossDb(link);
            if (!Double.isFinite(lossDb)) {
                throw new IllegalStateException("the path loss model gave " + lossDb + " dB for " + link);
            }
            return Decibels.toRatio(-lossDb);
        }
    }

    TabulatedCurve of(Path path) {
        if (kept.size() == MOST_KEPT && !kept.containsKey(path)) {
            kept.clear();
        }
        return kept.computeIfAbsent(path, unused -> new TabulatedCurve(path::gain, DISTANCES_M2));
    }
}

package roadwave.phy.internal.channel;

import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.FastMath;

/** The power of one frame at each radio in reach, but for those under the floor. It is valid while the frame is on air. */
public final class Signals {
    public int count;
    public int[] slots = new int[0];
    public double[] powersMw = new double[0];

    Evaluator.@Nullable Request request;
    FarField.@Nullable Source farSource;

    /** The summed power now of the frames that are too far to have signals at this one's receivers. */
    public double farMw() {
        return farSource == null ? 0 : farSource.levelMw;
    }

    /** The highest {@link #farMw} since the frame started. */
    public double farPeakMw() {
        return farSource == null ? 0 : farSource.peakMw;
    }

    void take(Links links, double floorMw) {
        if (slots.length < links.count) {
            slots = new int[links.count + links.count / 4];
            powersMw = new double[slots.length];
        }
        if (floorMw == 0) {
            count = links.count;
            System.arraycopy(links.nearby.slots, 0, slots, 0, count);
            System.arraycopy(links.powersMw, 0, powersMw, 0, count);
            return;
        }
        // Writes every link and advances only past those that stay: a branch would mispredict on every fade.
        int kept = 0;
        for (int link = 0; link < links.count; link++) {
            double powerMw = links.powersMw[link];
            slots[kept] = links.nearby.slots[link];
            powersMw[kept] = powerMw;
            kept += 1 - FastMath.isUnder(powerMw, floorMw);
        }
        count = kept;
    }
}

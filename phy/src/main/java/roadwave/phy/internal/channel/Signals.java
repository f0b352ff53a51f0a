package roadwave.phy.internal.channel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.geometry.Places;

/** The power of one frame at each radio in reach, but for those under the floor. It is valid while the frame is on air. */
public final class Signals {
    public int count;

    /** So many come first and are links. The rest lie in the {@link FarField}'s fringe, and can only interfere. */
    public int linkCount;

    public int[] slots = new int[0];
    public double[] powersMw = new double[0];

    Evaluator.@Nullable Request request;
    FarField.@Nullable Source farSource;

    /** The power now of far frames that is in no signal. It is taken at this frame's sender, for all its receivers. */
    public double farMw() {
        return farSource == null ? 0 : farSource.levelMw;
    }

    /** The highest {@link #farMw} since the frame started. */
    public double farPeakMw() {
        return farSource == null ? 0 : farSource.peakMw;
    }

    void makeRoom(int wanted) {
        if (slots.length < wanted) {
            slots = Arrays.copyOf(slots, wanted + wanted / 4);
            powersMw = Arrays.copyOf(powersMw, slots.length);
        }
    }

    /** Gives one power to a run of ranks, for which there must be room. */
    void append(Places radios, int fromRank, int toRank, double powerMw) {
        int offset = count - fromRank;
        for (int rank = fromRank; rank < toRank; rank++) {
            slots[offset + rank] = radios.slot(rank);
            powersMw[offset + rank] = powerMw;
        }
        count = offset + toRank;
    }

    void take(Links links, double floorMw) {
        makeRoom(links.count);
        if (floorMw == 0) {
            count = links.count;
            linkCount = count;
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
        linkCount = count;
    }
}

package roadwave.phy.internal.channel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.TabulatedCurve;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Scene;

/** The path loss model as linear gains, tabulated by squared distance for each pair of antenna heights. */
final class PathGains {
    /** The last class of height holds all others, which use the formula. */
    private static final int TABULATED_HEIGHTS = Scene.HEIGHT_CLASSES - 1;

    private final PathLossModel model;
    private final double frequencyHz;
    private final boolean hasOlosCurve;
    private final boolean isExact;
    private final PathTables tables;
    /** By the sender's height, then the receiver's and the link state. */
    private final @Nullable TabulatedCurve[][] curves =
            new TabulatedCurve[Scene.HEIGHT_CLASSES][2 * Scene.HEIGHT_CLASSES];

    /** Theirs, in the same order; empty where there is none yet. */
    private final double[][][] pieces = new double[Scene.HEIGHT_CLASSES][2 * Scene.HEIGHT_CLASSES][0];

    /** Without {@code hasOlosCurve}, obstructed links follow the model's LoS curve too. */
    PathGains(PathLossModel model, double frequencyHz, boolean hasOlosCurve, boolean isExact, PathTables tables) {
        this.tables = tables;
        this.isExact = isExact;
        this.model = model;
        this.frequencyHz = frequencyHz;
        this.hasOlosCurve = hasOlosCurve;
    }

    void fill(Links links) {
        Body sender = links.sender();
        double[][] row = pieces[sender.heightClass()];
        int stateMask = hasOlosCurve ? 1 : 0;
        boolean isComplete = true;
        for (int link = 0; link < links.count; link++) {
            double gain = PathTables.DISTANCES_M2.ifFitted(
                    row[2 * links.nearby.heightClasses[link] + (links.obstructed[link] & stateMask)],
                    links.nearby.distancesM2[link]);
            links.pathGains[link] = gain;
            if (!(gain > 0)) {
                isComplete = false;
            }
        }
        if (links.scene.hasHeights()) {
            Arrays.fill(links.pathGains, 0, links.count, Double.NaN);
        }
        if (!isComplete || links.scene.hasHeights()) {
            fillUnfitted(links);
        }
    }

    private void fillUnfitted(Links links) {
        for (int link = 0; link < links.count; link++) {
            if (!(links.pathGains[link] > 0)) {
                links.pathGains[link] =
                        gain(links.sender(), links.receiver(link), links.obstructed[link], links.slantM2(link));
            }
        }
    }

    double gain(Body sender, Body receiver, int obstructed, double distanceM2) {
        int state = hasOlosCurve ? obstructed : 0;
        if (isExact || sender.heightClass() >= TABULATED_HEIGHTS || receiver.heightClass() >= TABULATED_HEIGHTS) {
            return path(sender, receiver, state).gain(distanceM2);
        }
        int column = 2 * receiver.heightClass() + state;
        TabulatedCurve curve = curves[sender.heightClass()][column];
        if (curve == null) {
            curve = tables.of(path(sender, receiver, state));
            curves[sender.heightClass()][column] = curve;
            pieces[sender.heightClass()][column] = curve.pieces();
        }
        return curve.at(distanceM2);
    }

    private PathTables.Path path(Body sender, Body receiver, int state) {
        return new PathTables.Path(model, frequencyHz, sender.antennaHeightM(), receiver.antennaHeightM(), state == 1);
    }
}

package roadwave.facilities.internal.relay;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import roadwave.facilities.internal.LinkPowers;
import roadwave.mobility.internal.RelayModel;

/** Makes the predictors of a study's runs, on any thread. It trains each net once. */
public final class Predictors {
    private final Map<RelayModel.Neural, Net> nets = new ConcurrentHashMap<>();

    /** A frame under {@code thresholdMw} is lost. */
    public Predictor of(RelayModel model, double thresholdMw) {
        if (model instanceof RelayModel.Static) {
            return LinkPowers::meanMw;
        }
        if (model instanceof RelayModel.Last) {
            return link -> link.agoMw(1);
        }
        if (model instanceof RelayModel.Mean) {
            return link ->
                    link.recentMw().stream().mapToDouble(powerMw -> powerMw).sum() / LinkPowers.KEPT;
        }
        if (model instanceof RelayModel.Linear) {
            return link -> 2 * link.agoMw(1) - link.agoMw(2);
        }
        if (model instanceof RelayModel.Quadratic) {
            return link -> 3 * (link.agoMw(1) - link.agoMw(2)) + link.agoMw(3);
        }
        if (model instanceof RelayModel.Neural neural) {
            return neural(nets.computeIfAbsent(neural, Training::train), thresholdMw);
        }
        throw new IllegalArgumentException(model + " predicts nothing");
    }

    /**
     * Powers are scaled to put the threshold where it lay in training. Those of a link that is stronger than any there
     * are scaled further, since a net says nothing sound beyond its samples.
     */
    private static Predictor neural(Net net, double thresholdMw) {
        return link -> {
            double unitMw = Math.max(
                    thresholdMw / Training.THRESHOLD, Math.max(link.agoMw(1), link.agoMw(2)) / Training.STRONGEST);
            return net.logOdds(link.agoMw(1) / unitMw, link.agoMw(2) / unitMw);
        };
    }
}

package roadwave.facilities.internal.relay;

import roadwave.facilities.internal.LinkPowers;

/** Scores a link's next frame. Only the order of scores means anything, and they may be negative. */
public interface Predictor {
    double score(LinkPowers link);

    /** A relay is as good as the worse of its two links. */
    default double score(LinkPowers toRelay, LinkPowers fromRelay) {
        return Math.min(score(toRelay), score(fromRelay));
    }
}

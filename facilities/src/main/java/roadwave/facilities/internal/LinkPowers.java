package roadwave.facilities.internal;

import java.util.List;

/**
 * What a radio knows of a link: the powers of the sender's CAMs, with the sensitivity for each that it missed.
 *
 * @param recentMw the last {@link #KEPT}, the newest first
 * @param meanMw of all since the first that it heard
 */
public record LinkPowers(List<Double> recentMw, double meanMw) {
    public static final int KEPT = 10;

    /** 1 is the newest. */
    public double agoMw(int cams) {
        return recentMw.get(cams - 1);
    }
}

package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.geometry.Axis;
import roadwave.phy.internal.geometry.Body;

/**
 * The power of the frames on air beyond their {@link Reach}: too weak to matter singly, but not in sum.
 *
 * <p>On each side a frame goes on from its outermost link along the obstructed path loss. It thus carries that link's
 * shadowing, fading, antennas and obstacles, and has the spread that a link out there would have.
 */
final class FarField {
    /** In radii. With a path loss exponent of 2.7, all beyond is 3 % of the sum. */
    private static final double HORIZON = 8;

    private static final int OBSTRUCTED = 1;

    private final PathGains gains;
    private final double horizonM2;
    private final double floorMw;
    private final List<Source> sources = new ArrayList<>();

    /** A frame on air that has radios beyond its reach. */
    static final class Source {
        private final Body sender;
        private final double xM;
        private final double yM;
        private final Axis axis;
        private @Nullable Edge behind;
        private @Nullable Edge ahead;
        private int index;

        private Source(Links links) {
            sender = links.sender();
            xM = sender.antennaXM(links.timeS);
            yM = sender.antennaYM(links.timeS);
            axis = links.lineup().axis();
        }
    }

    /** An outermost link: its length along the axis, and its power over its mean gain. */
    private record Edge(Body receiver, double alongM, double scaleMw) {}

    FarField(PathGains gains, double radiusM, double floorMw) {
        this.gains = gains;
        this.floorMw = floorMw;
        horizonM2 = HORIZON * HORIZON * radiusM * radiusM;
    }

    /** Null if all radios have a link of their own. */
    static @Nullable Source sourceOf(Links links, PathGains gains) {
        int lastRank = links.lineup().radios().count() - 1;
        if (links.count == lastRank) {
            return null;
        }
        var source = new Source(links);
        if (links.nearby.behind > 0 && links.nearby.ranks[0] > 0) {
            source.behind = edge(source, links, 0, gains);
        }
        if (links.nearby.behind < links.count && links.nearby.ranks[links.count - 1] < lastRank) {
            source.ahead = edge(source, links, links.count - 1, gains);
        }
        return source;
    }

    void add(Signals frame) {
        if (frame.farSource != null) {
            frame.farSource.index = sources.size();
            sources.add(frame.farSource);
        }
    }

    void remove(Signals frame) {
        if (frame.farSource != null) {
            Source last = sources.remove(sources.size() - 1);
            if (frame.farSource.index < sources.size()) {
                last.index = frame.farSource.index;
                sources.set(last.index, last);
            }
        }
    }

    /** The sum of the far frames, those under the floor aside, where a frame is sent. It stands for all its receivers. */
    double powerMw(Signals frame) {
        Source at = frame.farSource;
        if (at == null) {
            return 0;
        }
        double sumMw = 0;
        for (int index = 0; index < sources.size(); index++) {
            Source far = sources.get(index);
            double dxM = at.xM - far.xM;
            double dyM = at.yM - far.yM;
            if (dxM * dxM + dyM * dyM < horizonM2) {
                double powerMw = powerMw(far, dxM, dyM);
                sumMw += powerMw >= floorMw ? powerMw : 0;
            }
        }
        return sumMw;
    }

    private double powerMw(Source far, double dxM, double dyM) {
        double alongM = far.axis.along(dxM, dyM);
        Edge edge = alongM > 0 ? far.ahead : far.behind;
        // The metre keeps the outermost receiver itself out.
        return edge == null || Math.abs(alongM) < edge.alongM() + 1
                ? 0
                : edge.scaleMw() * gains.gain(far.sender, edge.receiver(), OBSTRUCTED, dxM * dxM + dyM * dyM);
    }

    private static Edge edge(Source source, Links links, int link, PathGains gains) {
        Body receiver = links.receiver(link);
        double alongM = source.axis.along(
                receiver.antennaXM(links.timeS) - source.xM, receiver.antennaYM(links.timeS) - source.yM);
        double meanGain = gains.gain(source.sender, receiver, OBSTRUCTED, links.nearby.distancesM2[link]);
        return new Edge(receiver, Math.abs(alongM), meanGain > 0 ? links.powersMw[link] / meanGain : 0);
    }
}

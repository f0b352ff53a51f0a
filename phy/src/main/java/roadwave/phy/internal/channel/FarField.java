package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.geometry.Axis;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Lineup;
import roadwave.phy.internal.geometry.Places;
import roadwave.phy.internal.geometry.Sightline;

/**
 * The power of the frames on air beyond their {@link Reach}: too weak to matter singly, but not in sum.
 *
 * <p>On each side a frame goes on from its outermost link along the obstructed path loss. It thus carries that link's
 * shadowing, fading, antennas and vehicles, and has the spread that a link out there would have. Buildings count where they stand.
 *
 * <p>Out to twice that link's length lies the frame's fringe, where each radio gets a signal of its own. Beyond it the
 * power is faint and level enough to join a sum that is taken at each sender, for all its receivers. Across the fringe
 * it passes from the one to the other gradually, so that no link straddles a step in that sum.
 */
final class FarField {
    /** In radii. With a path loss exponent of 2.7, all beyond is 3 % of the sum. */
    private static final double HORIZON = 8;

    /** In radii. Farther frames are many and faint, so their sum is taken as level over one frame. */
    private static final double FOLLOWED = 4;

    /** Radios whose distances differ by less than this ratio get one power: within 1 dB at a path loss exponent of 4. */
    private static final double RUN_RATIO = 1.125;

    /** In edge lengths. In the open, radios of a fringe that are this close get one power: within 1 dB, as in a run. */
    private static final double PATCH = 0.06;

    private static final int OBSTRUCTED = 1;

    /** Buildings that take this much leave nothing of a faint signal. */
    private static final double OPAQUE_DB = 60;

    private final PathGains gains;
    private final Buildings buildings;
    private final Sightline line = new Sightline();
    private final double radiusM;
    private final double horizonM2;
    private final double followedM2;
    private final double floorMw;
    private final List<Source> sources = new ArrayList<>();

    /** A frame on air. It has an edge on each side that has radios beyond its reach. */
    static final class Source {
        private final Body sender;
        private final double xM;
        private final double yM;
        private final Axis axis;
        private final double timeS;
        private @Nullable Edge behind;
        private @Nullable Edge ahead;
        private int index;

        // The sum where it is sent: now, and at its highest so far.
        double levelMw;
        double peakMw;

        private Source(Links links) {
            sender = links.sender();
            xM = sender.antennaXM(links.timeS);
            yM = sender.antennaYM(links.timeS);
            axis = links.lineup().axis();
            timeS = links.timeS;
        }
    }

    /** An outermost link: its length along the axis, and its power over its mean gain. */
    private record Edge(Body receiver, double alongM, double scaleMw) {
        /** From 0 at the edge to 1 where the fringe ends. The square makes the summed power rise about evenly. */
        double summedShare(double offsetM) {
            double depth = Math.abs(offsetM) / alongM - 1;
            return depth <= 0 ? 0 : depth >= 1 ? 1 : depth * depth;
        }
    }

    /** Takes a frame's power at the radios from one rank up to, but not including, another. */
    interface Runs {
        void take(int fromRank, int toRank, double powerMw);
    }

    FarField(PathGains gains, Buildings buildings, double radiusM, double floorMw) {
        this.gains = gains;
        this.buildings = buildings;
        this.floorMw = floorMw;
        this.radiusM = radiusM;
        horizonM2 = HORIZON * HORIZON * radiusM * radiusM;
        followedM2 = FOLLOWED * FOLLOWED * radiusM * radiusM;
    }

    static Source sourceOf(Links links, PathGains gains, double floorMw) {
        int lastRank = links.lineup().radios().count() - 1;
        var source = new Source(links);
        if (links.nearby.behind > 0 && links.nearby.ranks[0] > 0) {
            source.behind = edge(source, links, 0, gains, floorMw);
        }
        if (links.nearby.behind < links.count && links.nearby.ranks[links.count - 1] < lastRank) {
            source.ahead = edge(source, links, links.count - 1, gains, floorMw);
        }
        return source;
    }

    /** Gives the radios in a frame's fringe their signals, at the instant at which it starts. */
    void addFringe(Source source, Lineup lineup, Signals signals) {
        Places radios = lineup.radios();
        double ownM = (double) radios.placeM(source.sender.radioRank());
        if (source.behind != null) {
            int from = radios.firstFrom(ownM - 2 * source.behind.alongM());
            addFringe(
                    source,
                    source.behind,
                    lineup,
                    from,
                    source.behind.receiver().radioRank(),
                    signals);
        }
        if (source.ahead != null) {
            int to = radios.firstFrom(ownM + 2 * source.ahead.alongM());
            addFringe(source, source.ahead, lineup, source.ahead.receiver().radioRank() + 1, to, signals);
        }
    }

    private void addFringe(Source source, Edge edge, Lineup lineup, int fromRank, int toRank, Signals signals) {
        Places radios = lineup.radios();
        long ownM = radios.placeM(source.sender.radioRank());
        double patchM = buildings.isEmpty() ? PATCH * edge.alongM() : 0;
        signals.makeRoom(signals.count + toRank - fromRank);
        int rank = fromRank;
        while (rank < toRank) {
            int end = patchEnd(lineup, rank, toRank, patchM, source.timeS);
            int middle = (rank + end) / 2;
            double share = 1 - edge.summedShare((double) (radios.placeM(middle) - ownM));
            signals.append(radios, rank, end, share * powerMw(source, edge, lineup, middle));
            rank = end;
        }
    }

    /** The next rank, up to {@code toRank}, whose radio is not within a distance of this one's. */
    private static int patchEnd(Lineup lineup, int rank, int toRank, double withinM, double timeS) {
        double xM = lineup.xM(rank, timeS);
        double yM = lineup.yM(rank, timeS);
        for (int other = rank + 1; other < toRank; other++) {
            double dxM = lineup.xM(other, timeS) - xM;
            double dyM = lineup.yM(other, timeS) - yM;
            if (dxM * dxM + dyM * dyM > withinM * withinM) {
                return other;
            }
        }
        return toRank;
    }

    void add(Source started) {
        for (int index = 0; index < sources.size(); index++) {
            Source other = sources.get(index);
            double distanceM2 = distanceM2(started, other);
            if (distanceM2 < horizonM2) {
                started.levelMw += powerMw(other, started);
            }
            if (distanceM2 < followedM2) {
                other.levelMw += powerMw(started, other);
                other.peakMw = Math.max(other.peakMw, other.levelMw);
            }
        }
        started.peakMw = started.levelMw;
        started.index = sources.size();
        sources.add(started);
    }

    void remove(Source ended) {
        Source last = sources.remove(sources.size() - 1);
        if (ended.index < sources.size()) {
            last.index = ended.index;
            sources.set(last.index, last);
        }
        for (int index = 0; index < sources.size(); index++) {
            Source other = sources.get(index);
            double distanceM2 = distanceM2(ended, other);
            if (distanceM2 < followedM2) {
                other.levelMw -= powerMw(ended, other);
            }
        }
    }

    /** Gives a frame's whole power beyond its edges, at the instant at which it starts. It need not have been added. */
    void forEachRun(Source source, Lineup lineup, Runs runs) {
        Places radios = lineup.radios();
        double ownM = (double) radios.placeM(source.sender.radioRank());
        if (source.ahead != null) {
            double lastM = ownM + HORIZON * Math.max(radiusM, source.ahead.alongM());
            int from = source.ahead.receiver().radioRank() + 1;
            while (from < radios.count() && (double) radios.placeM(from) < lastM) {
                int to = radios.firstFrom(ownM + RUN_RATIO * ((double) radios.placeM(from) - ownM) + 1, from);
                runs.take(from, to, powerMw(source, source.ahead, lineup, (from + to) / 2));
                from = to;
            }
        }
        if (source.behind != null) {
            double firstM = ownM - HORIZON * Math.max(radiusM, source.behind.alongM());
            int to = source.behind.receiver().radioRank();
            while (to > 0 && (double) radios.placeM(to - 1) > firstM) {
                int from = radios.firstFrom(ownM - RUN_RATIO * (ownM - (double) radios.placeM(to - 1)), to);
                runs.take(from, to, powerMw(source, source.behind, lineup, (from + to - 1) / 2));
                to = from;
            }
        }
    }

    private double powerMw(Source from, Edge edge, Lineup lineup, int rank) {
        return powerMw(from, edge, lineup.xM(rank, from.timeS), lineup.yM(rank, from.timeS));
    }

    private static double distanceM2(Source one, Source other) {
        return (one.xM - other.xM) * (one.xM - other.xM) + (one.yM - other.yM) * (one.yM - other.yM);
    }

    private double powerMw(Source from, Source at) {
        double alongM = from.axis.along(at.xM - from.xM, at.yM - from.yM);
        Edge edge = alongM > 0 ? from.ahead : from.behind;
        return edge == null || Math.abs(alongM) <= edge.alongM()
                ? 0
                : edge.summedShare(alongM) * powerMw(from, edge, at.xM, at.yM);
    }

    private double powerMw(Source from, Edge edge, double xM, double yM) {
        double distanceM2 = (from.xM - xM) * (from.xM - xM) + (from.yM - yM) * (from.yM - yM);
        double powerMw = edge.scaleMw() * gains.gain(from.sender, edge.receiver(), OBSTRUCTED, distanceM2);
        if (!buildings.isEmpty()) {
            double lossDb = buildings.lossDb(line.aim(from.xM, from.yM, xM, yM), OPAQUE_DB);
            powerMw *= FastMath.exp(-lossDb * Decibels.LN_PER_DB);
        }
        return powerMw >= floorMw ? powerMw : 0;
    }

    /** Null where all beyond the link is under the floor. */
    private static @Nullable Edge edge(Source source, Links links, int link, PathGains gains, double floorMw) {
        Body receiver = links.receiver(link);
        double alongM = source.axis.along(
                receiver.antennaXM(links.timeS) - source.xM, receiver.antennaYM(links.timeS) - source.yM);
        double meanGain = gains.gain(source.sender, receiver, OBSTRUCTED, links.nearby.distancesM2[link]);
        double scaleMw = meanGain > 0 ? links.powerInTheOpenMw(link) / meanGain : 0;
        if (floorMw > 0 && scaleMw * gains.gain(source.sender, receiver, OBSTRUCTED, alongM * alongM) < floorMw) {
            return null;
        }
        return new Edge(receiver, Math.max(1, Math.abs(alongM)), scaleMw);
    }
}

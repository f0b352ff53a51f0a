package roadwave.phy.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Radios and vehicles in their order along the road. A sender's links are then one run of ranks, and what a frame reads
 * of them lies in arrays that it passes front to back.
 *
 * <p>Bodies are filed where they were when the line-up was made. {@link #marginM} makes up for their size and for what
 * they may have driven since.
 */
public final class Lineup {
    /** Anything beyond shares the outermost place, which is slow but still right. */
    static final long FARTHEST_M = 1L << 42;

    private static final double LIFETIME_S = 0.1;

    /** Lets vehicles speed up a little without forcing a new line-up, and be looked at a few milliseconds early or late. */
    private static final double SPARE_DRIFT_M = 1;

    private static final int SLOT_BITS = 19;

    final Places vehicles = new Places();
    final Footprints footprints = new Footprints();
    final Corners corners = new Corners();
    final Tracks tracks = new Tracks();
    final List<Body> bodies = new ArrayList<>();

    /** No antenna lies farther to the right or to the left of the axis. */
    double leastAcrossM;

    double mostAcrossM;
    double tallestRoofM;

    private final Places radios = new Places();
    private Axis axis = Axis.X;
    private long[] order = new long[0];
    private double validUntilS = -1;
    private double driftM;
    private double marginM;

    public Axis axis() {
        return axis;
    }

    public Places radios() {
        return radios;
    }

    /** Of the antenna of the radio of this rank. */
    public double xM(int rank, double timeS) {
        return tracks.xM(rank, timeS);
    }

    public double yM(int rank, double timeS) {
        return tracks.yM(rank, timeS);
    }

    /** No part of a body, nor its antenna, is farther from its place. */
    public double marginM() {
        return marginM;
    }

    /** How far the antennas spread across the axis. */
    public double widthM() {
        return mostAcrossM - leastAcrossM;
    }

    boolean isStale(double nowS) {
        return nowS > validUntilS;
    }

    void invalidate() {
        validUntilS = -1;
    }

    /** Takes a body's new motion, unless that can carry it farther than the margin allows for. */
    void follow(Body body, double nowS) {
        if (isStale(nowS)) {
            return;
        }
        double movedM = Math.abs(body.centreXM(nowS) - body.filedXM) + Math.abs(body.centreYM(nowS) - body.filedYM);
        if (movedM + body.driftMps() * (validUntilS - nowS) > driftM) {
            invalidate();
        } else {
            copy(body, nowS);
        }
    }

    void rebuild(@Nullable Body[] bySlot, double nowS) {
        file(bySlot, nowS);
        axis = Axis.of(bodies);
        if (order.length < bodies.size()) {
            order = new long[bySlot.length];
        }
        for (int index = 0; index < bodies.size(); index++) {
            Body body = bodies.get(index);
            long placeM = Math.round(axis.along(body.filedXM, body.filedYM));
            order[index] = Math.max(-FARTHEST_M, Math.min(FARTHEST_M, placeM)) << SLOT_BITS | body.slot();
        }
        Arrays.sort(order, 0, bodies.size());
        radios.clear();
        vehicles.clear();
        leastAcrossM = Double.POSITIVE_INFINITY;
        mostAcrossM = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < bodies.size(); index++) {
            Body body = Objects.requireNonNull(bySlot[(int) order[index] & ((1 << SLOT_BITS) - 1)]);
            body.radioRank = body.hasRadio() ? radios.append(body, order[index] >> SLOT_BITS) : Scene.NONE;
            body.vehicleRank = body.blocks ? vehicles.append(body, order[index] >> SLOT_BITS) : Scene.NONE;
            copy(body, nowS);
        }
    }

    private void file(@Nullable Body[] bySlot, double nowS) {
        bodies.clear();
        double topSpeedMps = 0;
        double extentM = 0;
        tallestRoofM = 0;
        for (Body body : bySlot) {
            if (body != null) {
                bodies.add(body);
                body.filedXM = body.centreXM(nowS);
                body.filedYM = body.centreYM(nowS);
                topSpeedMps = Math.max(topSpeedMps, body.driftMps());
                extentM = Math.max(extentM, body.extentM());
                tallestRoofM = Math.max(tallestRoofM, body.blocks ? body.roofHeightM() : 0);
            }
        }
        validUntilS = nowS + LIFETIME_S;
        driftM = topSpeedMps * LIFETIME_S + SPARE_DRIFT_M;
        marginM = driftM + extentM + 1; // The last for rounding places.
    }

    private void copy(Body body, double nowS) {
        if (body.blocks) {
            footprints.set(body.vehicleRank, body);
            corners.set(body.vehicleRank, body, axis);
        }
        if (body.hasRadio()) {
            tracks.set(body.radioRank, body);
            widenTo(axis.across(body.antennaXM(nowS), body.antennaYM(nowS)));
            widenTo(axis.across(body.antennaXM(validUntilS), body.antennaYM(validUntilS)));
        }
    }

    private void widenTo(double acrossM) {
        leastAcrossM = acrossM < leastAcrossM ? acrossM : leastAcrossM;
        mostAcrossM = acrossM > mostAcrossM ? acrossM : mostAcrossM;
    }
}

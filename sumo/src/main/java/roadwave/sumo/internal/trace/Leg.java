package roadwave.sumo.internal.trace;

import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;

/** A vehicle's way from one of its samples to the next. */
final class Leg {
    private static final double FASTEST_MPS = 100;
    /** SUMO changes lanes in one step, and shortcuts junctions that have no inner lanes. */
    private static final double SLACK_M = 12;

    final String id;
    final boolean isPerson;
    final long startNs;
    final Sample from;
    /** The number of its step. */
    final long step;

    private @Nullable Leg next;
    private double paceBeforeMps = Double.NaN;

    Leg(String id, boolean isPerson, long startNs, Sample from, long step) {
        this.id = id;
        this.isPerson = isPerson;
        this.startNs = startNs;
        this.from = from;
        this.step = step;
    }

    void leadTo(Leg following) {
        next = following;
        following.paceBeforeMps = paceMps();
    }

    /** Null where the vehicle leaves. */
    @Nullable
    Leg next() {
        return next;
    }

    Sample to() {
        return next == null ? from : next.from;
    }

    long endNs() {
        return next == null ? startNs : next.startNs;
    }

    double durationS() {
        return Time.toSeconds(endNs() - startNs);
    }

    boolean hasSpeeds() {
        return !Double.isNaN(from.speedMps() + to().speedMps());
    }

    /**
     * Whether the vehicle cannot have driven there. Over a long step it may have sped up and slowed down again. Without
     * speeds, the legs before and after stand for them, and say less about the speed in between.
     */
    boolean isJump() {
        double stepS = durationS();
        double topMps = hasSpeeds()
                ? 1.5 * Math.max(Math.abs(from.speedMps()), Math.abs(to().speedMps())) + stepS
                : 1.5 * neighboursPaceMps() + 3 * stepS;
        return from.distanceM(to()) > SLACK_M + stepS * (Double.isNaN(topMps) ? FASTEST_MPS : topMps)
                || (!hasSpeeds() && from.distanceM(to()) > SLACK_M + stepS * FASTEST_MPS);
    }

    private double neighboursPaceMps() {
        double afterMps = next == null ? Double.NaN : next.paceMps();
        if (Double.isNaN(afterMps)) {
            return paceBeforeMps;
        }
        return Double.isNaN(paceBeforeMps) ? afterMps : Math.max(paceBeforeMps, afterMps);
    }

    /** NaN where the vehicle leaves. */
    private double paceMps() {
        return from.distanceM(to()) / durationS();
    }
}

package roadwave.phy.internal.medium;

import java.util.Arrays;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.channel.Links;

/**
 * The powers at which each sender's frames reach distant radios, kept for a while instead of worked out for every frame.
 * On a long, crowded road these links are most of the work, yet nothing measures them and they change slowly.
 *
 * <p>Each kept power is an exact sample of its link, so the interference has the right distribution, and its only error
 * is its age. A sender with few distant links keeps none.
 */
public final class DistantSignals {
    public static final int LEAST_WORTH_KEEPING = 128;
    /** Links that are about to become distant are kept too, so that none is missed in between. */
    private static final double FASTEST_PARTING_MPS = 100;

    private final Policy policy;
    private Kept[] bySender = new Kept[0];
    /** By slot: since when its radio has been there; never, for an empty one. */
    private long[] attachedNs = new long[0];
    /** By slot: false but while a frame's signals are listed. */
    private boolean[] isNear = new boolean[0];

    /** Links longer than {@code beyondM} are worked out once in {@code keptNs}. */
    public record Policy(double beyondM, long keptNs) {
        public static final Policy NEVER = new Policy(Double.POSITIVE_INFINITY, 0);
    }

    private static final class Kept {
        long fromNs;
        long untilNs;
        int count;
        int[] slots = new int[0];
        float[] powersMw = new float[0];
    }

    DistantSignals(Policy policy) {
        this.policy = policy;
    }

    double beyondM() {
        return policy.beyondM();
    }

    void attached(int slot, long nowNs) {
        if (slot >= bySender.length) {
            bySender = Arrays.copyOf(bySender, 2 * slot + 2);
            attachedNs = Arrays.copyOf(attachedNs, bySender.length);
            isNear = new boolean[bySender.length];
        }
        bySender[slot] = new Kept();
        attachedNs[slot] = nowNs;
    }

    void detached(int slot) {
        attachedNs[slot] = Long.MAX_VALUE;
    }

    boolean areKept(int senderSlot, long nowNs) {
        return nowNs < bySender[senderSlot].untilNs;
    }

    /** The most signals that {@link #addTo} can add. */
    int count(int senderSlot) {
        return bySender[senderSlot].count;
    }

    /** Takes all of a frame's links. */
    void keep(Links links, long nowNs, double floorMw) {
        if (policy.keptNs() == 0 || links.count() < LEAST_WORTH_KEEPING) {
            return;
        }
        Kept kept = bySender[links.sender().slot()];
        double fromM = policy.beyondM() - FASTEST_PARTING_MPS * Time.toSeconds(policy.keptNs());
        int distant = 0;
        kept.count = 0;
        for (int link = 0; link < links.count(); link++) {
            distant += links.distanceM(link) > policy.beyondM() ? 1 : 0;
            if (links.distanceM(link) > fromM && links.powerMw(link) >= floorMw) {
                add(kept, links.receiverSlot(link), links.powerMw(link));
            }
        }
        kept.fromNs = nowNs;
        kept.untilNs = distant < LEAST_WORTH_KEEPING ? 0 : nowNs + policy.keptNs();
    }

    /** Completes a frame that has only its near links. */
    void addTo(Transmission transmission, Links near, Thresholds thresholds) {
        Kept kept = bySender[near.sender().slot()];
        markNear(near, true);
        for (int signal = 0; signal < kept.count; signal++) {
            int slot = kept.slots[signal];
            if (!isNear[slot] && attachedNs[slot] <= kept.fromNs) {
                transmission.add(slot, kept.powersMw[signal], thresholds);
            }
        }
        markNear(near, false);
    }

    private void markNear(Links near, boolean mark) {
        for (int link = 0; link < near.count(); link++) {
            isNear[near.receiverSlot(link)] = mark;
        }
    }

    private static void add(Kept kept, int slot, double powerMw) {
        if (kept.count == kept.slots.length) {
            kept.slots = Arrays.copyOf(kept.slots, kept.count + kept.count / 4 + LEAST_WORTH_KEEPING);
            kept.powersMw = Arrays.copyOf(kept.powersMw, kept.slots.length);
        }
        kept.slots[kept.count] = slot;
        kept.powersMw[kept.count++] = (float) powerMw;
    }
}

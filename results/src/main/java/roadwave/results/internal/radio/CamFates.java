package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;

/** What became of one sender's latest CAMs: enough to tell one that is lost from one that is late or not yet due. */
final class CamFates {
    /** By sequence, from the oldest CAM that may still arrive. */
    private final List<Fate> fates = new ArrayList<>(2);

    private long firstSequence;

    /** Of one CAM. */
    static final class Fate {
        final Cam cam;
        /** Those in range when it was generated. Another CAM takes the object over once this one is settled. */
        final Audience audience;

        private long settledNs = Long.MAX_VALUE;
        private long lastArrivalNs;
        private @Nullable Set<Vehicle> delayedTo;

        private Fate(Cam cam, Audience audience, long lastArrivalNs) {
            this.cam = cam;
            this.audience = audience;
            this.lastArrivalNs = lastArrivalNs;
        }

        void delay(Vehicle receiver, long arrivalNs) {
            delayedTo = delayedTo == null ? new HashSet<>() : delayedTo;
            delayedTo.add(receiver);
            lastArrivalNs = Math.max(lastArrivalNs, arrivalNs);
        }

        /** It has been on air for the last time, or was dropped. */
        void settle(long nowNs) {
            settledNs = nowNs;
        }

        /**
         * For a pair that holds the CAM before this one, the data age above which its silence is loss's doing: this
         * CAM is lost, and would have been there had it taken as long as that one. {@link Pairs#NEVER} while it may
         * yet arrive.
         */
        long overdueAgeNs(Pairs pairs, int pair) {
            return !isSettled() || (delayedTo != null && delayedTo.contains(pairs.receiver(pair).vehicle))
                    ? Pairs.NEVER
                    : Math.max(cam.generatedNs() - pairs.heldGeneratedNs(pair), settledNs - pairs.silentSinceNs(pair));
        }

        boolean isSettled() {
            return settledNs != Long.MAX_VALUE;
        }
    }

    /** A copy of the CAM may arrive for {@code copiedForNs}. */
    void generated(Cam cam, Audience audience, long copiedForNs) {
        while (!fates.isEmpty() && Math.max(fates.get(0).settledNs, fates.get(0).lastArrivalNs) < cam.generatedNs()) {
            fates.remove(0);
            firstSequence++;
        }
        fates.add(new Fate(cam, audience, cam.generatedNs() + copiedForNs));
    }

    /** Of a CAM that may still arrive. */
    Fate of(Cam cam) {
        return fates.get((int) (cam.sequence() - firstSequence));
    }

    /** Of the CAM after one that is arriving, or after a later one; null until it is generated. */
    @Nullable
    Fate after(long sequence) {
        int index = (int) (sequence + 1 - firstSequence);
        return index < fates.size() ? fates.get(index) : null;
    }

    List<Fate> unsettled() {
        return fates.stream().filter(fate -> !fate.isSettled()).toList();
    }
}

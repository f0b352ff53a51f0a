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
    /** By sequence, from the oldest CAM that may still arrive to the one that is generated next. */
    private final List<Fate> fates = new ArrayList<>(List.of(new Fate()));

    private long firstSequence;

    /** Of one CAM. */
    static final class Fate {
        private long generatedNs;
        private long settledNs = Long.MAX_VALUE;
        private long lastArrivalNs;
        private @Nullable Set<Vehicle> delayedTo;

        long generatedNs() {
            return generatedNs;
        }

        /** For a receiver that does not have this CAM: since when it cannot come any more. */
        long lostNs(Vehicle receiver) {
            return delayedTo != null && delayedTo.contains(receiver) ? Long.MAX_VALUE : settledNs;
        }
    }

    void generated(Cam cam) {
        while (Math.max(fates.get(0).settledNs, fates.get(0).lastArrivalNs) < cam.generatedNs()) {
            fates.remove(0);
            firstSequence++;
        }
        of(cam.sequence()).generatedNs = cam.generatedNs();
        fates.add(new Fate());
    }

    void delayed(Cam cam, Vehicle receiver, long arrivalNs) {
        Fate fate = of(cam.sequence());
        fate.delayedTo = fate.delayedTo == null ? new HashSet<>() : fate.delayedTo;
        fate.delayedTo.add(receiver);
        fate.lastArrivalNs = Math.max(fate.lastArrivalNs, arrivalNs);
    }

    /** The CAM's frame has ended, or it was dropped. */
    void settled(Cam cam, long nowNs) {
        of(cam.sequence()).settledNs = nowNs;
    }

    /** Of the CAM after one that is arriving. */
    Fate after(Cam cam) {
        return of(cam.sequence() + 1);
    }

    private Fate of(long sequence) {
        return fates.get((int) (sequence - firstSequence));
    }
}

package roadwave.results.internal.radio;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;

/**
 * Where a pair stands in its sawtooth: the newest CAM that it has, and up to when its age has been accounted for. Most
 * receivers of a sender stand at the same few teeth, and share these objects.
 */
final class Tooth {
    private static final long NOT_YET = Long.MAX_VALUE;

    /** Null before the first reception. */
    private final @Nullable Held held;

    /** The last reception or, before the first, when the pair came into range. */
    final long silentSinceNs;

    final long accountedUntilNs;

    /** The position error at that time. */
    final double errorM;

    /** Where {@link AgeLedger} last entered this tooth. A stale entry is told by not pointing back. */
    int entry;

    /** Kept once known, since the fate of an old CAM has long left the processor's cache. */
    private long overdueAgeNs = NOT_YET;

    /** What matters of a CAM, in one place. */
    private record Held(Vehicle sender, long sequence, long generatedNs, double xM, double yM, CamFates.Fate next) {}

    private Tooth(@Nullable Held held, long silentSinceNs, long accountedUntilNs) {
        this.held = held;
        this.silentSinceNs = silentSinceNs;
        this.accountedUntilNs = accountedUntilNs;
        errorM = errorAtM(accountedUntilNs);
    }

    static Tooth unheardSince(long timeNs) {
        return new Tooth(null, timeNs, timeNs);
    }

    static Tooth of(Cam cam, CamFates.Fate next, long nowNs) {
        return new Tooth(
                new Held(
                        cam.sender(),
                        cam.sequence(),
                        cam.generatedNs(),
                        cam.state().xM(),
                        cam.state().yM(),
                        next),
                nowNs,
                nowNs);
    }

    boolean isHeard() {
        return held != null;
    }

    boolean isOlderThan(Cam cam) {
        return held == null || held.sequence() < cam.sequence();
    }

    /** The age of information less the data age. */
    long transitNs() {
        return silentSinceNs - Objects.requireNonNull(held).generatedNs();
    }

    /**
     * The data age above which this silence is loss's doing: the next CAM is lost, and would have been there had it
     * taken as long as the one before. The largest value while it may yet arrive.
     */
    long overdueAgeNs(Vehicle receiver) {
        if (overdueAgeNs == NOT_YET && held != null) {
            long lostNs = held.next().lostNs(receiver);
            overdueAgeNs = lostNs == NOT_YET
                    ? NOT_YET
                    : Math.max(held.next().generatedNs() - held.generatedNs(), lostNs - silentSinceNs);
        }
        return overdueAgeNs;
    }

    Tooth continued(long untilNs) {
        var later = new Tooth(held, silentSinceNs, untilNs);
        later.overdueAgeNs = overdueAgeNs;
        return later;
    }

    /** A delay can reorder CAMs. A late one resets the data age, but holds no newer information. */
    Tooth reset(long nowNs) {
        return new Tooth(held, nowNs, nowNs);
    }

    /** Valid only for a recent time, since the sender is taken back along its present line. */
    double errorAtM(long timeNs) {
        if (held == null) {
            return Double.NaN;
        }
        double dxM = held.sender().xM(timeNs) - held.xM();
        double dyM = held.sender().yM(timeNs) - held.yM();
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}

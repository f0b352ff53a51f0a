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
    /** Null before the first reception. */
    private final @Nullable Held held;

    /** The last reception or, before the first, when the pair came into range. */
    final long silentSinceNs;

    final long accountedUntilNs;

    /** The position error at that time. */
    final double errorM;

    /** Where {@link AgeLedger} last entered this tooth. A stale entry is told by not pointing back. */
    int entry;

    private record Held(Cam cam, CamFates.Fate next) {}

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
        return new Tooth(new Held(cam, next), nowNs, nowNs);
    }

    boolean isHeard() {
        return held != null;
    }

    boolean isOlderThan(Cam cam) {
        return held == null || held.cam().sequence() < cam.sequence();
    }

    /** The age of information less the data age. */
    long transitNs() {
        return silentSinceNs - Objects.requireNonNull(held).cam().generatedNs();
    }

    /**
     * The data age above which this silence is loss's doing: the next CAM is lost, and would have been there had it
     * taken as long as the one before. The largest value while it may yet arrive.
     */
    long overdueAgeNs(Vehicle receiver) {
        long lostNs = held == null ? Long.MAX_VALUE : held.next().lostNs(receiver);
        return held == null || lostNs == Long.MAX_VALUE
                ? Long.MAX_VALUE
                : Math.max(held.next().generatedNs() - held.cam().generatedNs(), lostNs - silentSinceNs);
    }

    Tooth continued(long untilNs) {
        return new Tooth(held, silentSinceNs, untilNs);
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
        Cam cam = held.cam();
        double dxM = cam.sender().xM(timeNs) - cam.state().xM();
        double dyM = cam.sender().yM(timeNs) - cam.state().yM();
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}

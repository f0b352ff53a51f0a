package roadwave.results.internal.radio;

import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;

/**
 * Where a pair stands in its sawtooth: the newest CAM that it has, and up to when its age has been accounted for. Most
 * receivers of a sender stand at the same few teeth, and share these objects.
 */
final class Tooth {
    private static final long NEVER = Long.MIN_VALUE;

    final long receivedNs;
    final long generatedNs;
    final long sequence;
    final long accountedUntilNs;
    /** The position error at that time. */
    final double errorM;

    private final double reportedXM;
    private final double reportedYM;
    /** Where {@link AgeLedger} last entered this tooth. A stale entry is told by not pointing back. */
    int entry;

    /** Before the first reception. */
    Tooth() {
        this(NEVER, 0, -1, 0, 0, 0, 0);
    }

    private Tooth(
            long receivedNs,
            long generatedNs,
            long sequence,
            double reportedXM,
            double reportedYM,
            long accountedUntilNs,
            double errorM) {
        this.receivedNs = receivedNs;
        this.generatedNs = generatedNs;
        this.sequence = sequence;
        this.reportedXM = reportedXM;
        this.reportedYM = reportedYM;
        this.accountedUntilNs = accountedUntilNs;
        this.errorM = errorM;
    }

    static Tooth of(Cam cam, long nowNs) {
        double xM = cam.state().xM();
        double yM = cam.state().yM();
        return new Tooth(
                nowNs, cam.generatedNs(), cam.sequence(), xM, yM, nowNs, distanceM(cam.sender(), nowNs, xM, yM));
    }

    boolean isHeard() {
        return receivedNs != NEVER;
    }

    /** Whether any CAM up to the given one has gone missing since. */
    boolean hasMissed(long lastSequence) {
        return isHeard() && lastSequence > sequence;
    }

    Tooth continued(Vehicle sender, long untilNs) {
        return new Tooth(receivedNs, generatedNs, sequence, reportedXM, reportedYM, untilNs, errorAtM(sender, untilNs));
    }

    /** A delay can reorder CAMs. A late one resets the data age, but holds no newer information. */
    Tooth reset(Vehicle sender, long nowNs) {
        return new Tooth(nowNs, generatedNs, sequence, reportedXM, reportedYM, nowNs, errorAtM(sender, nowNs));
    }

    double errorAtM(Vehicle sender, long timeNs) {
        return distanceM(sender, timeNs, reportedXM, reportedYM);
    }

    private static double distanceM(Vehicle sender, long timeNs, double xM, double yM) {
        double dxM = sender.xM(timeNs) - xM;
        double dyM = sender.yM(timeNs) - yM;
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}

package roadwave.results.internal.radio;

import org.jspecify.annotations.Nullable;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;

/** The sawtooth of one sender's data at one receiver. */
final class PairAge {
    static final int OUT_OF_RANGE = -1;

    private static final long NEVER = Long.MIN_VALUE;

    final Vehicle receiver;
    /** Null unless pairs are logged. */
    final PairLog.@Nullable Totals totals;

    private long accountedUntilNs;
    private long receivedNs = NEVER;
    private long generatedNs;
    private long sequence;
    private double reportedXM;
    private double reportedYM;
    private double errorM;

    PairAge(Vehicle receiver, PairLog.@Nullable Totals totals) {
        this.receiver = receiver;
        this.totals = totals;
    }

    /** When the pair was last in range or heard. */
    long accountedUntilNs() {
        return accountedUntilNs;
    }

    /** Adds the time since the last call to the given distance bin, or skips it for {@link #OUT_OF_RANGE}. */
    void account(Vehicle sender, int bin, long untilNs, Window window, AgeStatistics statistics) {
        if (untilNs <= accountedUntilNs) {
            return;
        }
        long fromNs = Math.max(accountedUntilNs, window.fromNs());
        double fromErrorM = fromNs == accountedUntilNs ? errorM : errorAtM(sender, fromNs);
        accountedUntilNs = untilNs;
        errorM = errorAtM(sender, untilNs);
        if (bin == OUT_OF_RANGE || untilNs <= fromNs) {
            return;
        }
        if (receivedNs == NEVER) {
            statistics.addUnheard(untilNs - fromNs);
            if (totals != null) {
                totals.addUnheard(untilNs - fromNs);
            }
            return;
        }
        statistics.addAges(bin, fromNs - receivedNs, untilNs - receivedNs, receivedNs - generatedNs);
        statistics.addPositionError(bin, fromErrorM, errorM, untilNs - fromNs);
        if (totals != null) {
            totals.addAges(
                    fromNs - receivedNs,
                    untilNs - receivedNs,
                    statistics.overDeadlineNs(fromNs - receivedNs, untilNs - receivedNs));
        }
    }

    /** Starts a new tooth. Call it after {@link #account}; {@code counts} is whether the pair is being measured. */
    void receive(Cam cam, long nowNs, boolean counts, AgeStatistics statistics) {
        if (counts && receivedNs != NEVER) {
            statistics.addInterReception(nowNs - receivedNs);
            endOutage(cam.sequence() - 1, nowNs, statistics);
        }
        // A delay can reorder CAMs. A late one resets the data age, but holds no newer information.
        if (receivedNs == NEVER || cam.sequence() > sequence) {
            sequence = cam.sequence();
            generatedNs = cam.generatedNs();
            reportedXM = cam.state().xM();
            reportedYM = cam.state().yM();
            errorM = errorAtM(cam.sender(), nowNs);
        }
        receivedNs = nowNs;
        if (counts && totals != null) {
            totals.addReception();
        }
    }

    /** Records the silence until now as an outage if any CAM up to {@code lastSequence} went missing in it. */
    void endOutage(long lastSequence, long nowNs, AgeStatistics statistics) {
        if (receivedNs != NEVER && lastSequence > sequence && nowNs > receivedNs) {
            statistics.addOutage(nowNs - receivedNs);
        }
    }

    private double errorAtM(Vehicle sender, long timeNs) {
        double dxM = sender.xM(timeNs) - reportedXM;
        double dyM = sender.yM(timeNs) - reportedYM;
        return Math.sqrt(dxM * dxM + dyM * dyM);
    }
}

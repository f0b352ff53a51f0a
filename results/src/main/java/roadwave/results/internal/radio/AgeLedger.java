package roadwave.results.internal.radio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.Vehicle;

/**
 * Accounts for some of one sender's pairs up to one instant. What depends on the tooth alone is worked out once and
 * weighted by its number of pairs, which leaves a few additions for each pair.
 */
final class AgeLedger {
    private final Window window;
    private final AgeStatistics statistics;
    private Entry[] entries = new Entry[0];
    private int size;
    private long untilNs;

    /** The stretch of one tooth from where it had been accounted for. */
    static final class Entry {
        final AgeHistogram.Stretch ages = new AgeHistogram.Stretch();
        Tooth tooth = Tooth.unheardSince(0);
        /** 0 where all of the stretch lies in the warm-up. */
        long durationNs;

        long overDeadlineNs;
        long overdueAgeNs;
        double errorIntegral;
        double endErrorM;
        int pairs;
        int receptions;
        private @Nullable Tooth continued;
    }

    AgeLedger(Window window, AgeStatistics statistics) {
        this.window = window;
        this.statistics = statistics;
    }

    void open(long timeNs) {
        untilNs = timeNs;
        size = 0;
    }

    /** Adds a pair's time since it was last accounted for to its distance bin, unless it is out of range. */
    Entry account(Listeners listeners, int position) {
        Tooth tooth = listeners.teeth[position];
        Entry entry = tooth.entry < size && entries[tooth.entry].tooth == tooth
                ? entries[tooth.entry]
                : enter(tooth, listeners.receivers[position]);
        int bin = listeners.bins[position];
        if (bin != Listeners.OUT_OF_RANGE && entry.durationNs > 0) {
            entry.pairs++;
            statistics.addAtDistance(bin, entry);
            listeners.log(position, entry);
        }
        return entry;
    }

    /** As {@link #account}, for a pair that goes on in the same tooth. */
    void carryOn(Listeners listeners, int position) {
        Entry entry = account(listeners, position);
        if (untilNs > entry.tooth.accountedUntilNs) {
            entry.continued = entry.continued == null ? entry.tooth.continued(untilNs) : entry.continued;
            listeners.teeth[position] = entry.continued;
        }
    }

    void close() {
        for (int index = 0; index < size; index++) {
            Entry entry = entries[index];
            if (entry.pairs > 0) {
                statistics.add(entry);
            }
            if (entry.receptions > 0 && entry.tooth.isHeard()) {
                long silenceNs = untilNs - entry.tooth.silentSinceNs;
                statistics.addSilences(silenceNs, entry.receptions, silenceNs > entry.overdueAgeNs);
            }
        }
    }

    /** Any one receiver stands for all of the tooth: where delays set receivers apart, each has a tooth of its own. */
    private Entry enter(Tooth tooth, Vehicle receiver) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + 1);
            entries[size] = new Entry();
        }
        tooth.entry = size;
        Entry entry = entries[size++];
        long fromNs = Math.max(tooth.accountedUntilNs, window.fromNs());
        entry.tooth = tooth;
        entry.durationNs = Math.max(0, untilNs - fromNs);
        entry.pairs = 0;
        entry.receptions = 0;
        entry.continued = null;
        entry.overdueAgeNs = tooth.overdueAgeNs(receiver);
        if (entry.durationNs > 0) {
            entry.ages.set(fromNs - tooth.silentSinceNs, untilNs - tooth.silentSinceNs);
            entry.overDeadlineNs = statistics.overDeadlineNs(entry.ages);
            entry.endErrorM = tooth.errorAtM(untilNs);
            double startErrorM = fromNs == tooth.accountedUntilNs ? tooth.errorM : tooth.errorAtM(fromNs);
            entry.errorIntegral = (startErrorM + entry.endErrorM) / 2 * entry.durationNs;
        }
        return entry;
    }
}

package roadwave.results.internal.radio;

import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;

/** pairs.csv: the data age of each sender at each receiver, with a row for each time that the two meet. */
public final class PairLog implements Recorder {
    private final CsvWriter table;

    static final class Totals {
        private long receptions;
        private long heardNs;
        private long unheardNs;
        private long overDeadlineNs;
        private long largestAgeNs;
        private double ageIntegralNs2;

        void addReception() {
            receptions++;
        }

        /** A stretch of the data age or, before the first reception, of the time in range. */
        void add(boolean isHeard, long fromNs, long toNs, long lateNs) {
            overDeadlineNs += lateNs;
            if (!isHeard) {
                unheardNs += toNs - fromNs;
                return;
            }
            heardNs += toNs - fromNs;
            largestAgeNs = Math.max(largestAgeNs, toNs);
            ageIntegralNs2 += (double) (toNs - fromNs) * (toNs + fromNs) / 2;
        }
    }

    public PairLog(RunOutput output) {
        table = output.table(
                "pairs.csv",
                "sender",
                "receiver",
                "receptions",
                "pair_time_s",
                "before_first_reception_s",
                "data_age_mean_s",
                "data_age_max_s",
                "over_deadline_share");
    }

    void add(Vehicle sender, Vehicle receiver, Totals totals) {
        if (totals.heardNs + totals.unheardNs > 0) {
            table.text(sender.id())
                    .text(receiver.id())
                    .count(totals.receptions)
                    .seconds(totals.heardNs)
                    .seconds(totals.unheardNs);
            table.number(totals.ageIntegralNs2 / totals.heardNs / Time.SECOND_NS, 6);
            table.number(totals.heardNs > 0 ? Time.toSeconds(totals.largestAgeNs) : Double.NaN, 6);
            table.number((double) totals.overDeadlineNs / (totals.heardNs + totals.unheardNs), 9)
                    .endRow();
        }
    }

    @Override
    public void close() {
        table.close();
    }
}

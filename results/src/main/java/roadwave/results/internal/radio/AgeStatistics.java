package roadwave.results.internal.radio;

import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The ages of all pairs together: data-age.csv, data-age-by-distance.csv and their headline numbers. */
final class AgeStatistics {
    private final MetricsSettings settings;

    private final AtDistance[] byDistance;
    private final AgeHistogram conditional = new AgeHistogram();
    private final AgeHistogram information = new AgeHistogram();
    private final AgeHistogram interReception = new AgeHistogram();
    private final AgeHistogram outages = new AgeHistogram();
    private final AgeHistogram.Stretch scratch = new AgeHistogram.Stretch();

    private double largestErrorM;

    /** What the age of information spends over the deadline beyond the data age. */
    private double lateInformationNs;

    private static final class AtDistance {
        final AgeHistogram ages = new AgeHistogram();
        double unheardNs;
        double overDeadlineNs;

        /** The position error's integral over time, in m·ns. */
        double errorIntegral;

        /** The heard time is a sum of rounded weights, which must not take the share above 1. */
        double overDeadlineShare(double heardNs) {
            return Math.min(1, overDeadlineNs / (heardNs + unheardNs));
        }
    }

    AgeStatistics(MetricsSettings settings) {
        this.settings = settings;

        byDistance = Stream.generate(AtDistance::new).limit(settings.binCount()).toArray(AtDistance[]::new);
    }

    long overDeadlineNs(AgeHistogram.Stretch ages) {
        return Math.max(0, ages.toNs - Math.max(ages.fromNs, settings.deadlineNs()));
    }

    /** Adds one pair's stretch to what is kept by distance. */
    void addAtDistance(int bin, AgeLedger.Entry entry) {
        AtDistance totals = byDistance[bin];
        totals.overDeadlineNs += entry.overDeadlineNs;
        if (entry.tooth.isHeard()) {
            totals.ages.add(entry.ages, 1);
            totals.errorIntegral += entry.errorIntegral;
        } else {
            totals.unheardNs += entry.durationNs;
        }
    }

    /** Adds the stretch of all of an entry's pairs to the rest. */
    void add(AgeLedger.Entry entry) {
        if (!entry.tooth.isHeard()) {

            return;
        }
        long transitNs = entry.tooth.transitNs();
        information.add(scratch.set(entry.ages.fromNs + transitNs, entry.ages.toNs + transitNs), entry.pairs);
        lateInformationNs += (double) entry.pairs * (overDeadlineNs(scratch) - entry.overDeadlineNs);
        if (entry.ages.toNs > entry.overdueAgeNs) {
            conditional.add(
                    entry.ages.fromNs >= entry.overdueAgeNs
                            ? entry.ages
                            : scratch.set(entry.overdueAgeNs, entry.ages.toNs),
                    entry.pairs);
        }
        if (entry.endErrorM > largestErrorM) {
            largestErrorM = entry.endErrorM;
        }
    }

    /** Silences that a reception has ended. */
    void addSilences(long durationNs, int count, boolean areOutages) {
        interReception.addSamples(durationNs, count);
        if (areOutages) {
            outages.addSamples(durationNs, count);
        }
    }

    void addOutage(long durationNs) {
        outages.addSamples(durationNs, 1);
    }

    void write(RunSummary summary, RunOutput output) {
        var all = new AtDistance();
        try (CsvWriter table = output.table(
                "data-age-by-distance.csv",
                "from_m",
                "to_m",
                "pair_time_s",
                "mean_s",
                "p50_s",
                "p90_s",
                "p99_s",
                "over_deadline_share",
                "position_error_m",
                "before_first_reception_s")) {
            for (int bin = 0; bin < byDistance.length; bin++) {
                writeRow(settings.startRow(table, bin), byDistance[bin]);
                all.ages.addAll(byDistance[bin].ages);
                all.unheardNs += byDistance[bin].unheardNs;
                all.overDeadlineNs += byDistance[bin].overDeadlineNs;
                all.errorIntegral += byDistance[bin].errorIntegral;
            }
        }
        AgeDistribution ages = all.ages.distribution();
        try (CsvWriter table = output.table("data-age.csv", "metric", "from_s", "to_s", "weight", "cdf")) {
            ages.write("data_age", summary, table);
            conditional.distribution().write("conditional_data_age", summary, table);
            information.distribution().write("age_of_information", summary, table);
            interReception.distribution().write("inter_reception_time", summary, table);
            outages.distribution().write("outage_length", summary, table);
        }
        double pairTimeNs = ages.weight() * Time.SECOND_NS;
        summary.put("over_deadline_share", all.overDeadlineShare(pairTimeNs));
        summary.put(
                "information_over_deadline_share",
                Math.min(1, (all.overDeadlineNs + lateInformationNs) / (pairTimeNs + all.unheardNs)));
        summary.put("position_error_m.mean", all.errorIntegral / pairTimeNs);
        summary.put("position_error_m.max", pairTimeNs > 0 ? largestErrorM : Double.NaN);
        summary.put("before_first_reception_s", all.unheardNs / Time.SECOND_NS);
        summary.put("before_first_reception_share", all.unheardNs / (all.unheardNs + pairTimeNs));
    }

    private static void writeRow(CsvWriter row, AtDistance bin) {
        AgeDistribution ages = bin.ages.distribution();
        double pairTimeNs = ages.weight() * Time.SECOND_NS;
        row.number(ages.weight(), 6).number(ages.meanS(), 6);
        row.number(ages.quantileS(0.5), 6).number(ages.quantileS(0.9), 6).number(ages.quantileS(0.99), 6);
        row.number(bin.overDeadlineShare(pairTimeNs), 9)
                .number(bin.errorIntegral / pairTimeNs, 4)
                .number(bin.unheardNs / Time.SECOND_NS, 6)
                .endRow();
    }
}

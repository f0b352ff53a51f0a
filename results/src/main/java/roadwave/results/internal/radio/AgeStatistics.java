package roadwave.results.internal.radio;

import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The ages of all pairs together: data-age.csv, data-age-by-distance.csv and their headline numbers. */
final class AgeStatistics {
    private final MetricsSettings settings;
    private final long camPeriodNs;
    private final AtDistance[] byDistance;
    private final AgeHistogram conditional = new AgeHistogram();
    private final AgeHistogram information = new AgeHistogram();
    private final AgeHistogram interReception = new AgeHistogram();
    private final AgeHistogram outages = new AgeHistogram();
    private final AgeHistogram.Stretch scratch = new AgeHistogram.Stretch();
    private double unheardS;
    private double largestErrorM;

    private static final class AtDistance {
        final AgeHistogram ages = new AgeHistogram();
        double overDeadlineNs;
        /** The position error's integral over time, in m·ns. */
        double errorIntegral;
    }

    AgeStatistics(MetricsSettings settings, long camPeriodNs) {
        this.settings = settings;
        this.camPeriodNs = camPeriodNs;
        byDistance = Stream.generate(AtDistance::new).limit(settings.binCount()).toArray(AtDistance[]::new);
    }

    long overDeadlineNs(AgeHistogram.Stretch ages) {
        return Math.max(0, ages.toNs - Math.max(ages.fromNs, settings.deadlineNs()));
    }

    /** Adds one pair's stretch to what is kept by distance. */
    void addAtDistance(int bin, AgeLedger.Entry entry) {
        byDistance[bin].ages.add(entry.ages, 1);
        byDistance[bin].overDeadlineNs += entry.overDeadlineNs;
        byDistance[bin].errorIntegral += entry.errorIntegral;
    }

    /** Adds the stretch of all of an entry's pairs to the rest. */
    void add(AgeLedger.Entry entry) {
        if (!entry.tooth.isHeard()) {
            unheardS += entry.pairs * Time.toSeconds(entry.durationNs);
            return;
        }
        long transitNs = entry.tooth.receivedNs - entry.tooth.generatedNs;
        information.add(scratch.set(entry.ages.fromNs + transitNs, entry.ages.toNs + transitNs), entry.pairs);
        if (entry.ages.toNs > camPeriodNs) {
            conditional.add(
                    entry.ages.fromNs >= camPeriodNs ? entry.ages : scratch.set(camPeriodNs, entry.ages.toNs),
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
                "position_error_m")) {
            for (int bin = 0; bin < byDistance.length; bin++) {
                writeRow(settings.startRow(table, bin), byDistance[bin]);
                all.ages.addAll(byDistance[bin].ages);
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
        summary.put("over_deadline_share", all.overDeadlineNs / pairTimeNs);
        summary.put("position_error_m.mean", all.errorIntegral / pairTimeNs);
        summary.put("position_error_m.max", pairTimeNs > 0 ? largestErrorM : Double.NaN);
        summary.put("before_first_reception_s", unheardS);
        summary.put("before_first_reception_share", unheardS / (unheardS + ages.weight()));
    }

    private static void writeRow(CsvWriter row, AtDistance bin) {
        AgeDistribution ages = bin.ages.distribution();
        double pairTimeNs = ages.weight() * Time.SECOND_NS;
        row.number(ages.weight(), 6).number(ages.meanS(), 6);
        row.number(ages.quantileS(0.5), 6).number(ages.quantileS(0.9), 6).number(ages.quantileS(0.99), 6);
        row.number(bin.overDeadlineNs / pairTimeNs, 9)
                .number(bin.errorIntegral / pairTimeNs, 4)
                .endRow();
    }
}

package roadwave.results.internal.radio;

import java.util.LinkedHashMap;
import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The ages of all pairs together: data-age.csv, data-age-by-distance.csv and their headline numbers. */
final class AgeStatistics {
    private final MetricsSettings settings;
    private final long deadlineNs;

    private final AtDistance[] byDistance;
    private final AgeHistogram conditional = new AgeHistogram();
    private final AgeHistogram information = new AgeHistogram();
    private final AgeHistogram peaks = new AgeHistogram();
    private final AgeHistogram interReception = new AgeHistogram();
    private final AgeHistogram outages = new AgeHistogram();

    private final LatencyHistogram latencies = new LatencyHistogram();
    private double largestErrorM;
    private long longestUnheardNs;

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
        deadlineNs = settings.deadlineNs();
        byDistance = Stream.generate(AtDistance::new).limit(settings.binCount()).toArray(AtDistance[]::new);
    }

    /** The part of a stretch of ages that lies over the deadline. */
    long overDeadlineNs(long fromNs, long toNs) {
        return positivePart(toNs - deadlineNs) - positivePart(fromNs - deadlineNs);
    }

    /** A stretch of the time since a pair came into range, before its first reception. */
    void addUnheard(int bin, long fromNs, long toNs) {
        byDistance[bin].overDeadlineNs += (double) overDeadlineNs(fromNs, toNs);
        byDistance[bin].unheardNs += (double) (toNs - fromNs);
        longestUnheardNs = Math.max(longestUnheardNs, toNs);
    }

    /** A stretch of the data age of some pairs in one bin. They also belong in {@link #addAtAnyDistance}. */
    void addAtDistance(int bin, long fromNs, long toNs, int pairs) {
        byDistance[bin].overDeadlineNs += (double) pairs * (double) overDeadlineNs(fromNs, toNs);
        byDistance[bin].ages.addStretches(fromNs, toNs, pairs);
    }

    /**
     * A stretch of the data age of some pairs.
     *
     * @param transitNs the age of information less the data age
     * @param overdueNs the data age above which loss is the cause
     */
    void addAtAnyDistance(long fromNs, long toNs, long transitNs, long overdueNs, int pairs) {
        information.addStretches(fromNs + transitNs, toNs + transitNs, pairs);
        long lateNs = overDeadlineNs(fromNs + transitNs, toNs + transitNs) - overDeadlineNs(fromNs, toNs);
        lateInformationNs += (double) pairs * (double) lateNs;
        if (toNs > overdueNs) {
            conditional.addStretches(overdueNs + positivePart(fromNs - overdueNs), toNs, pairs);
        }
    }

    /** A time during which the position error of some pairs went evenly from one value to another. */
    void addError(int bin, double fromM, double toM, long durationNs, int pairs) {
        byDistance[bin].errorIntegral += (fromM + toM) / 2 * (double) durationNs * pairs;
        if (toM > largestErrorM) {
            largestErrorM = toM;
        }
    }

    /** Silences that a reception has ended. */
    void addSilences(long durationNs, int count, boolean areOutages) {
        interReception.addSamples(durationNs, count);
        if (areOutages) {
            outages.addSamples(durationNs, count);
        }
    }

    /** The age of information just before newer information arrived. */
    void addPeaks(long ageNs, int count) {
        peaks.addSamples(ageNs, count);
    }

    void addLatencies(long latencyNs, int count) {
        latencies.addSamples(latencyNs, count);
    }

    void addOutage(long durationNs) {
        outages.addSamples(durationNs, 1);
    }

    static CsvWriter tableByDistance(RunOutput output) {
        return output.table(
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
                "before_first_reception_s");
    }

    void write(RunSummary summary, RunOutput output) {
        var all = new AtDistance();
        try (CsvWriter table = tableByDistance(output)) {
            for (int bin = 0; bin < byDistance.length; bin++) {
                if (output.keepsTables()) {
                    writeRow(settings.startRow(table, bin), byDistance[bin]);
                }
                all.ages.addAll(byDistance[bin].ages);
                all.unheardNs += byDistance[bin].unheardNs;
                all.overDeadlineNs += byDistance[bin].overDeadlineNs;
                all.errorIntegral += byDistance[bin].errorIntegral;
            }
        }
        AgeDistribution ages = all.ages.distribution();
        var distributions = new LinkedHashMap<String, AgeDistribution>();
        distributions.put("data_age", ages);
        distributions.put("conditional_data_age", conditional.distribution());
        distributions.put("age_of_information", information.distribution());
        distributions.put("inter_reception_time", interReception.distribution());
        distributions.put("outage_length", outages.distribution());
        distributions.put("latency", latencies.distribution());
        distributions.put("peak_age_of_information", peaks.distribution());
        distributions.forEach((metric, distribution) -> distribution.summarise(metric, summary));
        if (output.keepsTables()) {
            try (CsvWriter table = output.table("data-age.csv", "metric", "from_s", "to_s", "weight", "cdf")) {
                distributions.forEach((metric, distribution) -> distribution.write(metric, table));
            }
        }
        double pairTimeNs = ages.weight() * Time.SECOND_NS;
        summary.put("over_deadline_share", all.overDeadlineShare(pairTimeNs));
        summary.put(
                "information_over_deadline_share",
                Math.min(1, (all.overDeadlineNs + lateInformationNs) / (pairTimeNs + all.unheardNs)));
        summary.put("position_error_m.mean", all.errorIntegral / pairTimeNs);
        summary.put("position_error_m.max", pairTimeNs > 0 ? largestErrorM : Double.NaN);
        summary.put("before_first_reception_s", all.unheardNs / Time.SECOND_NS);
        summary.put("before_first_reception_max_s", Time.toSeconds(longestUnheardNs));
        summary.put("before_first_reception_share", all.unheardNs / (all.unheardNs + pairTimeNs));
    }

    /** With no branch, unlike Java 17's maximum of longs: the sign is too random to predict. */
    private static long positivePart(long valueNs) {
        return valueNs & ~(valueNs >> (Long.SIZE - 1));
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

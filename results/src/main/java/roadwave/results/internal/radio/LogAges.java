package roadwave.results.internal.radio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.input.internal.packets.LoggedMessage;
import roadwave.input.internal.packets.PacketLog;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** The ages of a packet log, by the definitions of a run. */
final class LogAges {
    /** A longer latency, or a negative one, means that the two clocks differ. */
    private static final double LONGEST_LATENCY_S = 600;

    private final MetricsSettings settings;
    private final boolean knowsGeneration;
    private final Part all = new Part();
    private final Part[] byDistance;
    private final AgeHistogram conditional = new AgeHistogram();
    private final AgeHistogram information = new AgeHistogram();
    private final AgeHistogram peaks = new AgeHistogram();
    private final AgeHistogram interReception = new AgeHistogram();
    private final AgeHistogram outages = new AgeHistogram();
    private final LatencyHistogram latencies = new LatencyHistogram();
    private final SortedMap<Integer, Long> bursts = new TreeMap<>();

    /** Pair time, at one distance or at any. */
    private static final class Part {
        final AgeHistogram ages = new AgeHistogram();
        double unheardS;
        double overDeadlineS;

        double overDeadlineShare() {
            return Math.min(1, overDeadlineS / (ages.distribution().weight() + unheardS));
        }
    }

    LogAges(PacketLog log, MetricsSettings settings) {
        this.settings = settings;
        byDistance = Stream.generate(Part::new).limit(settings.binCount()).toArray(Part[]::new);
        knowsGeneration = log.messages()
                .filter(LoggedMessage::isReceived)
                .mapToDouble(message -> message.timeS() - message.generatedS())
                .allMatch(latencyS -> latencyS >= 0 && latencyS <= LONGEST_LATENCY_S);
        log.stretches().forEach(stretch -> new Sawtooth(stretch).follow());
    }

    boolean knowsGeneration() {
        return knowsGeneration;
    }

    /** How many bursts there are of each length. */
    SortedMap<Integer, Long> bursts() {
        return bursts;
    }

    /** By their names in data-age.csv. */
    Map<String, AgeDistribution> distributions() {
        var distributions = new LinkedHashMap<String, AgeDistribution>();
        distributions.put("data_age", all.ages.distribution());
        distributions.put("conditional_data_age", conditional.distribution());
        distributions.put("age_of_information", information.distribution());
        distributions.put("peak_age_of_information", peaks.distribution());
        distributions.put("inter_reception_time", interReception.distribution());
        distributions.put("outage_length", outages.distribution());
        distributions.put("latency", latencies.distribution());
        return distributions;
    }

    AgeDistribution atDistance(int bin) {
        return byDistance[bin].ages.distribution();
    }

    void summarise(RunSummary summary) {
        distributions().forEach((metric, distribution) -> distribution.summarise(metric, summary));
        summary.put("over_deadline_share", all.overDeadlineShare());
        summary.put("before_first_reception_s", all.unheardS);
        summary.put(
                "before_first_reception_share",
                all.unheardS / (all.unheardS + all.ages.distribution().weight()));
    }

    void writeByDistance(RunOutput output) {
        try (CsvWriter table = AgeStatistics.tableByDistance(output)) {
            for (int bin = 0; bin < byDistance.length; bin++) {
                AgeDistribution ages = atDistance(bin);
                settings.startRow(table, bin).number(ages.weight(), 6).number(ages.meanS(), 6);
                DoubleStream.of(0.5, 0.9, 0.99).forEach(share -> table.number(ages.quantileS(share), 6));
                table.number(byDistance[bin].overDeadlineShare(), 9)
                        .text("")
                        .number(byDistance[bin].unheardS, 6)
                        .endRow();
            }
        }
    }

    /** One stretch of a link. Each message's distance holds until the next one's time. */
    private final class Sawtooth {
        private static final long NEVER = Long.MAX_VALUE;

        private final List<LoggedMessage> messages;

        /** The newest message received, by its place in the order of sending; -1 before the first. */
        private int held = -1;

        /** The last reception, or before the first one when the link came into range. */
        private long sinceNs;

        private int lostSince;

        Sawtooth(List<LoggedMessage> messages) {
            this.messages = messages;
        }

        void follow() {
            List<Integer> byTime = IntStream.range(0, messages.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            index -> messages.get(index).timeS()))
                    .toList();
            LoggedMessage before = null;
            for (int index : byTime) {
                LoggedMessage message = messages.get(index);
                if (before != null && isInRange(before)) {
                    addTime(before, timeNs(before) - sinceNs, timeNs(message) - sinceNs);
                    if (!isInRange(message)) {
                        endSilence(timeNs(message));
                    }
                } else if (held < 0) {
                    sinceNs = timeNs(message);
                }
                if (message.isReceived()) {
                    receive(index);
                } else {
                    lostSince++;
                }
                before = message;
            }
            if (before != null && isInRange(before)) {
                endSilence(timeNs(before));
            }
        }

        private void receive(int index) {
            LoggedMessage message = messages.get(index);
            long nowNs = timeNs(message);
            if (isInRange(message)) {
                endSilence(nowNs);
                if (held >= 0) {
                    interReception.addSamples(nowNs - sinceNs, 1);
                }
                if (knowsGeneration) {
                    latencies.addSamples(nowNs - generatedNs(index), 1);
                }
                if (knowsGeneration && held >= 0 && index > held) {
                    peaks.addSamples(nowNs - generatedNs(held), 1);
                }
            }
            held = Math.max(held, index);
            sinceNs = nowNs;
            lostSince = 0;
        }

        /** Every outage is a burst, so that the two differ only in their unit. */
        private void endSilence(long nowNs) {
            if (lostSince > 0 && nowNs - sinceNs >= overdueNs()) {
                outages.addSamples(nowNs - sinceNs, 1);
                bursts.merge(lostSince, 1L, Long::sum);
            }
        }

        private void addTime(LoggedMessage at, long fromAgeNs, long toAgeNs) {
            if (toAgeNs == fromAgeNs) {
                return;
            }
            addTo(all, fromAgeNs, toAgeNs);
            if (!Double.isNaN(at.distanceM())) {
                addTo(byDistance[settings.binOf(at.distanceM())], fromAgeNs, toAgeNs);
            }
            if (toAgeNs > overdueNs()) {
                conditional.addStretches(Math.max(fromAgeNs, overdueNs()), toAgeNs, 1);
            }
            if (knowsGeneration && held >= 0) {
                long transitNs = sinceNs - generatedNs(held);
                information.addStretches(fromAgeNs + transitNs, toAgeNs + transitNs, 1);
            }
        }

        private void addTo(Part part, long fromAgeNs, long toAgeNs) {
            part.overDeadlineS += Time.toSeconds(Math.max(0, toAgeNs - Math.max(fromAgeNs, settings.deadlineNs())));
            if (held >= 0) {
                part.ages.addStretches(fromAgeNs, toAgeNs, 1);
            } else {
                part.unheardS += Time.toSeconds(toAgeNs - fromAgeNs);
            }
        }

        /** The age above which loss is the cause: the next message is lost, and was sent so long after the one held. */
        private long overdueNs() {
            if (held < 0
                    || held + 1 == messages.size()
                    || messages.get(held + 1).isReceived()) {
                return NEVER;
            }
            LoggedMessage last = messages.get(held);
            LoggedMessage lost = messages.get(held + 1);
            return Math.max(
                    0,
                    Double.isNaN(lost.generatedS() - last.generatedS())
                            ? timeNs(lost) - timeNs(last)
                            : generatedNs(held + 1) - generatedNs(held));
        }

        private boolean isInRange(LoggedMessage message) {
            return !(message.distanceM() > settings.reachM());
        }

        private long timeNs(LoggedMessage message) {
            return Time.fromSeconds(message.timeS());
        }

        private long generatedNs(int index) {
            return Time.fromSeconds(messages.get(index).generatedS());
        }
    }
}

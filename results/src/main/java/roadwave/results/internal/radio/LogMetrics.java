package roadwave.results.internal.radio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.Binder;
import roadwave.input.internal.packets.LoggedMessage;
import roadwave.input.internal.packets.PacketLog;
import roadwave.phy.internal.Outcome;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** Delivery, bursts and ages of a packet log, in a run's tables and under a run's names. */
public final class LogMetrics {
    private final PacketLog log;
    private final MetricsSettings settings;
    private final LogAges ages;
    private final Delivery all = new Delivery();
    private final Delivery[] byDistance;
    private final boolean hasDistances;

    /** A bin of distance, by its middle. */
    public record AtDistance(double distanceM, double pdr, double ageP90S) {}

    private static final class Delivery {
        long offered;
        long received;

        void add(LoggedMessage message) {
            offered++;
            received += message.isReceived() ? 1 : 0;
        }

        double pdr() {
            return (double) received / (double) offered;
        }

        CsvWriter write(CsvWriter row) {
            return row.count(offered).count(received).number(pdr());
        }
    }

    /** Without a range, every message counts. */
    public LogMetrics(PacketLog log, OptionalDouble rangeM, double binWidthM, double deadlineS) {
        this.log = log;
        OptionalDouble farthestM = log.messages()
                .mapToDouble(LoggedMessage::distanceM)
                .filter(Double::isFinite)
                .max();
        hasDistances = farthestM.isPresent();
        if (rangeM.isPresent() && log.messages().anyMatch(message -> Double.isNaN(message.distanceM()))) {
            throw new InputException("a range needs the distance of every message, which the log does not give");
        }
        settings = settings(
                rangeM.orElse((Math.floor(farthestM.orElse(0) / binWidthM) + 1) * binWidthM), binWidthM, deadlineS);
        ages = new LogAges(log, settings);
        byDistance = Stream.generate(Delivery::new).limit(settings.binCount()).toArray(Delivery[]::new);
        log.messages().filter(this::isInRange).forEach(message -> {
            all.add(message);
            if (!Double.isNaN(message.distanceM())) {
                byDistance[settings.binOf(message.distanceM())].add(message);
            }
        });
    }

    /** Up to where messages count; empty if the log has no distances. */
    public OptionalDouble rangeM() {
        return hasDistances ? OptionalDouble.of(settings.rangeM()) : OptionalDouble.empty();
    }

    /** As in summary.json; NaN where the log cannot tell. */
    public Map<String, Double> summary() {
        var summary = new RunSummary();
        summary.put("links", log.links().size());
        // Two receivers of one sender may have been offered the same messages, or others.
        long sources = log.links().stream()
                .map(link -> List.of(link.name().sender(), link.name().pass()))
                .distinct()
                .count();
        summary.put(
                "cams_sent",
                sources > 0 && sources == log.links().size()
                        ? (double) log.messages().count()
                        : Double.NaN);
        summary.put("cams_offered", (double) all.offered);
        summary.put("cams_received", (double) all.received);
        summary.put("pdr", all.pdr());
        summary.put("period_s", log.periodS());
        double count =
                (double) bursts().values().stream().mapToLong(Long::longValue).sum();
        summary.put("burst_length.count", count);
        summary.put(
                "burst_length.mean",
                (double) bursts().entrySet().stream()
                                .mapToLong(burst -> burst.getKey() * burst.getValue())
                                .sum()
                        / count);
        for (int percent : new int[] {50, 90, 99}) {
            summary.put("burst_length.p" + percent, burstQuantile(count * percent / 100));
        }
        summary.put("burst_length.max", burstQuantile(count));
        ages.summarise(summary);
        return summary.metrics();
    }

    /** What the reader inferred, and why values are blank. */
    public List<String> notes() {
        var notes = new ArrayList<>(log.notes());
        long placeless = all.offered
                - Arrays.stream(byDistance).mapToLong(bin -> bin.offered).sum();
        if (all.offered == 0) {
            notes.add(
                    log.links().isEmpty()
                            ? "the log has no message, so nothing is known"
                            : "no message is within the range");
        } else if (!hasDistances) {
            notes.add("the log has no distances, so there is no table or figure against distance");
        } else {
            notes.add("a log tells neither why a message was lost nor the position error, so those columns are blank");
            if (placeless > 0) {
                notes.add(placeless + " message(s) at the ends of links have no distance, and are in no bin");
            }
        }
        if (all.offered > 0 && all.received == 0) {
            notes.add("nothing was received, so there are no ages and no bursts");
        }
        if (!ages.knowsGeneration()) {
            notes.add(
                    "latency and the age of information are blank: they need each reception's generated_s, on the clock of time_s");
        }
        return notes;
    }

    /** By their names in data-age.csv. */
    public Map<String, AgeDistribution> distributions() {
        return ages.distributions();
    }

    /** How many bursts there are of each length, in messages. */
    public SortedMap<Integer, Long> bursts() {
        return ages.bursts();
    }

    /** Empty without distances. */
    public List<AtDistance> byDistance() {
        return IntStream.range(0, hasDistances ? byDistance.length : 0)
                .mapToObj(bin -> new AtDistance(
                        (bin * settings.binWidthM() + Math.min(settings.rangeM(), (bin + 1) * settings.binWidthM()))
                                / 2,
                        byDistance[bin].pdr(),
                        ages.atDistance(bin).quantileS(0.9)))
                .toList();
    }

    /** All but summary.json. */
    public void writeTables(RunOutput output) {
        try (CsvWriter table = output.table("data-age.csv", "metric", "from_s", "to_s", "weight", "cdf")) {
            distributions().forEach((metric, distribution) -> distribution.write(metric, table));
        }
        writeBursts(output);
        writeLinks(output);
        if (hasDistances) {
            writeDelivery(output);
            ages.writeByDistance(output);
        }
    }

    private static MetricsSettings settings(double rangeM, double binWidthM, double deadlineS) {
        try {
            return Binder.parse(
                    "{range: " + rangeM + " m, binWidth: " + binWidthM + " m, deadline: " + deadlineS + " s}",
                    MetricsSettings.class);
        } catch (InputException e) {
            throw new InputException(
                    "cannot count up to " + Numbers.brief(rangeM) + " m with this bin width and deadline: "
                            + e.getMessage(),
                    e);
        }
    }

    private boolean isInRange(LoggedMessage message) {
        return !(message.distanceM() > settings.reachM());
    }

    /** The least length that so many bursts stay within. */
    private double burstQuantile(double count) {
        long within = 0;
        for (Map.Entry<Integer, Long> burst : bursts().entrySet()) {
            within += burst.getValue();
            if ((double) within >= count) {
                return burst.getKey();
            }
        }
        return Double.NaN;
    }

    private void writeBursts(RunOutput output) {
        long total = bursts().values().stream().mapToLong(Long::longValue).sum();
        long within = 0;
        try (CsvWriter table = output.table("bursts.csv", "length", "count", "cdf")) {
            for (Map.Entry<Integer, Long> burst : bursts().entrySet()) {
                within += burst.getValue();
                table.count(burst.getKey())
                        .count(burst.getValue())
                        .number((double) within / (double) total, 12)
                        .endRow();
            }
        }
    }

    private void writeLinks(RunOutput output) {
        try (CsvWriter table = output.table("links.csv", "sender", "receiver", "pass", "offered", "received", "pdr")) {
            for (PacketLog.Link link : log.links()) {
                var delivery = new Delivery();
                link.stretches().stream()
                        .flatMap(List::stream)
                        .filter(this::isInRange)
                        .forEach(delivery::add);
                delivery.write(table.text(link.name().sender())
                                .text(link.name().receiver())
                                .text(link.name().pass()))
                        .endRow();
            }
        }
    }

    private void writeDelivery(RunOutput output) {
        List<String> causes = Arrays.stream(Outcome.values())
                .filter(outcome -> outcome != Outcome.RECEIVED)
                .map(cause -> "lost_" + cause.label())
                .toList();
        String[] columns = Stream.concat(Stream.of("from_m", "to_m", "offered", "received", "pdr"), causes.stream())
                .toArray(String[]::new);
        try (CsvWriter table = output.table("pdr.csv", columns)) {
            for (int bin = 0; bin < byDistance.length; bin++) {
                byDistance[bin].write(settings.startRow(table, bin));
                causes.forEach(unused -> table.text(""));
                table.endRow();
            }
        }
    }
}

package roadwave.scenarios.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import roadwave.scenarios.Ran.Row;

/** Messages other than CAMs: those that were lost, what applications count, and who was warned how soon. */
final class Messages {
    private final Logs logs;
    private final Map<String, Bounds> metrics = new HashMap<>();

    private Messages(Logs logs) {
        this.logs = logs;
    }

    static Map<String, Bounds> metrics(Logs logs) {
        var messages = new Messages(logs);
        messages.put("messages_dropped", messages.measured("dropped").size());
        messages.put(
                "messages_unacknowledged", messages.measured("unacknowledged").size());
        for (Row row : messages.measured("counted")) {
            messages.put(
                    "app." + row.text("name") + ".count",
                    messages.counted(row.text("name")).size());
        }
        messages.addWarnings("hazard");
        messages.addWarnings("brake_light");
        return messages.metrics;
    }

    private void addWarnings(String kind) {
        var latenciesS = new ArrayList<Double>();
        var laterS = new ArrayList<Double>();
        int inArea = 0;
        List<Row> events = counted(kind + "_events");
        for (Row event : events) {
            Track origin = logs.tracks.get(event.text("node"));
            double detectedS = event.number("time_s");
            for (Track node : logs.radios()) {
                if (node != origin && logs.scenario.runsApplications(node.id)) {
                    boolean inside = node.life().contains(detectedS)
                            && node.front(detectedS).distance(origin.front(detectedS)) <= logs.scenario.warningRadiusM;
                    inArea += inside ? 1 : 0;
                    firstWarnedS(node, kind + " of " + origin.id, detectedS)
                            .ifPresent(warnedS -> (inside ? latenciesS : laterS).add(warnedS - detectedS));
                }
            }
        }
        if (!events.isEmpty()) {
            put("app." + kind + "_in_area.count", inArea);
            put("app." + kind + "_in_area.warned_share", (double) latenciesS.size() / inArea);
            describe("app." + kind + "_latency_s", latenciesS);
            describe("app." + kind + "_warned_later_s", laterS);
        }
    }

    private OptionalDouble firstWarnedS(Track node, String warning, double detectedS) {
        return logs.messages.stream()
                .filter(row ->
                        row.text("name").equals(warning) && row.text("node").equals(node.id))
                .filter(row -> row.number("value") == detectedS)
                .mapToDouble(row -> row.number("time_s"))
                .min();
    }

    private void describe(String name, List<Double> samples) {
        double[] rising =
                samples.stream().mapToDouble(sample -> sample).sorted().toArray();
        if (rising.length > 0) {
            put(name + ".count", rising.length);
            put(name + ".mean", Arrays.stream(rising).average().orElseThrow());
            put(name + ".min", rising[0]);
            put(name + ".max", rising[rising.length - 1]);
            for (int percent : List.of(50, 90, 99)) {
                put(name + ".p" + percent, rising[(int) Math.ceil(percent * rising.length / 100.0) - 1]);
            }
        }
    }

    private List<Row> counted(String name) {
        return measured("counted").stream()
                .filter(row -> row.text("name").equals(name))
                .toList();
    }

    private List<Row> measured(String event) {
        return logs.messages.stream()
                .filter(row -> row.text("event").equals(event))
                .filter(row -> row.number("time_s") >= logs.scenario.measured.fromS())
                .toList();
    }

    private void put(String name, double value) {
        metrics.put(name, Bounds.exactly(value));
    }
}

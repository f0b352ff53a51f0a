package roadwave.results.internal.driving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.control.Pilot;
import roadwave.results.internal.radio.AgeHistogram;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/** members.csv, platoons.csv, the series behind the platoon figures, and the summary's {@code platoon} metrics. */
final class PlatoonRecorder implements Recorder {
    private static final long SERIES_STEP_NS = 100 * Time.MILLISECOND_NS;
    private static final int MOST_SERIES_ROWS = 2000;

    private final Window window;
    private final double deadlineS;
    private final long seriesStepNs;
    private final CsvWriter series;
    private final Map<String, Map<String, MemberStatistics>> byPlatoon = new LinkedHashMap<>();

    private final AgeHistogram leaderAges = new AgeHistogram();

    PlatoonRecorder(Window window, long deadlineNs, RunOutput output) {
        this.window = window;
        deadlineS = Time.toSeconds(deadlineNs);
        seriesStepNs = SERIES_STEP_NS * (1 + (window.toNs() - 1) / (SERIES_STEP_NS * MOST_SERIES_ROWS));
        series = output.table(
                "member-series.csv", "time_s", "platoon", "id", "gap_m", "speed_mps", "acceleration_mps2", "outage");
    }

    void sample(String platoonId, List<Pilot> pilots, long nowNs) {
        Map<String, MemberStatistics> members = byPlatoon.computeIfAbsent(platoonId, unused -> new LinkedHashMap<>());
        for (Pilot pilot : pilots) {
            String id = pilot.vehicle().id();
            MemberStatistics statistics = members.computeIfAbsent(id, unused -> new MemberStatistics());
            if (nowNs >= window.fromNs()) {
                statistics.sample(pilot);
                if (pilot.index() > 0 && pilot.ageS(0) >= 0) {
                    leaderAges.addSamples(Time.fromSeconds(pilot.ageS(0)), 1);
                }
            }
            statistics.hadOutage |= pilot.stalestAgeS() > deadlineS;
            if (nowNs >= statistics.nextRowNs) {
                series.seconds(nowNs)
                        .text(platoonId)
                        .text(id)
                        .number(pilot.vehicle().gapM(), 3)
                        .number(pilot.own().speedMps(), 4);
                series.number(pilot.own().accelerationMps2(), 4)
                        .count(statistics.hadOutage ? 1 : 0)
                        .endRow();
                statistics.hadOutage = false;
                statistics.nextRowNs = (nowNs / seriesStepNs + 1) * seriesStepNs;
            }
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        var all = new MemberStatistics();
        var allGains = new ArrayList<Double>();
        Set<String> columns = all.metrics(0).keySet();
        try (CsvWriter memberTable = table(output, "members.csv", columns, "platoon", "id");
                CsvWriter platoonTable = table(output, "platoons.csv", columns, "platoon")) {
            byPlatoon.forEach((platoonId, members) -> {
                var followers = new MemberStatistics();
                var gains = new ArrayList<Double>();
                members.forEach((id, member) -> {
                    gains.add(member.gainOver(members.get(member.predecessorId)));
                    writeRow(memberTable.text(platoonId).text(id), member.metrics(gains.get(gains.size() - 1)));
                    if (!member.predecessorId.isEmpty()) {
                        followers.addAll(member);
                    }
                });
                writeRow(platoonTable.text(platoonId), followers.metrics(largest(gains)));
                all.addAll(followers);
                allGains.addAll(gains);
            });
        }
        all.metrics(largest(allGains)).forEach((name, value) -> summary.put("platoon." + name, value));
        summary.put("platoon.leader_age_p90_s", leaderAges.distribution().quantileS(0.9));
        summary.put("platoon.leader_age_p99_s", leaderAges.distribution().quantileS(0.99));
    }

    @Override
    public void close() {
        series.close();
    }

    private static CsvWriter table(RunOutput output, String name, Set<String> metrics, String... keys) {
        return output.table(
                name, Stream.concat(Stream.of(keys), metrics.stream()).toArray(String[]::new));
    }

    private static void writeRow(CsvWriter row, Map<String, Double> metrics) {
        metrics.values().forEach(value -> row.number(value, 6));
        row.endRow();
    }

    private static double largest(List<Double> values) {
        return values.stream()
                .filter(value -> !value.isNaN())
                .max(Double::compare)
                .orElse(Double.NaN);
    }
}

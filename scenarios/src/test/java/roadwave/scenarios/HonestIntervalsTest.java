package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.results.internal.study.Headline;
import roadwave.results.internal.study.StudyFolder;
import roadwave.results.internal.study.StudyResults;

/** What the tables of a study say when events are rare, values are blank or pairs are unheard. */
class HonestIntervalsTest {
    private static final String PAIR = "channel: free-space\n" + Ran.parked(2, 50);
    private static final String BRAKING = """
            duration: 7 s
            channel: free-space
            platoons: [{size: 2, controller: {model: cacc, gap: 5 m}, leader: {model: braking, start: 2 s}}]
            """;

    @TempDir
    Path folder;

    private Headline run(String yaml) throws IOException {
        Scenario.read(Files.writeString(folder.resolve("study.yaml"), yaml)).runInto(folder.resolve("out"));
        return new Headline(new StudyResults(new StudyFolder(folder.resolve("out"))));
    }

    private List<Ran.Row> table(String name) throws IOException {
        return Ran.parse(Files.readString(folder.resolve("out").resolve(name)));
    }

    private static Map<String, String> row(Headline headline, int point) {
        List<List<String>> rows = headline.table(point + 1);
        var cells = new LinkedHashMap<String, String>();
        IntStream.range(0, rows.get(0).size())
                .forEach(column ->
                        cells.put(rows.get(0).get(column), rows.get(point + 1).get(column)));
        return cells;
    }

    @Test
    void tenRunsWithoutACrashLeaveRoomForOneInThree() throws IOException {
        Headline headline = run(BRAKING + "repetitions: 10");
        Ran.Row point = table("aggregate.csv").get(0);

        assertThat(point.number("crashed_ci95_high")).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-9));
        assertThat(point.text("collisions_ci95_high")).isEmpty();
        assertThat(row(headline, 0)).containsEntry("Share crashed", "0 [0, 0.308]");
    }

    @Test
    void aCrashTakesThePlaceOfStringGainAndLeastGap() throws IOException {
        Headline headline = run(
                BRAKING + "faults: [{model: loss, probability: 0, from: 1 s}]\nsweep: {faults.0.probability: [0, 1]}");

        assertThat(row(headline, 0).get("String gain")).matches("[\\d.]+");
        assertThat(row(headline, 1))
                .containsEntry("Crashes", "1")
                .containsEntry("String gain", "crash")
                .containsEntry("Least gap (m)", "crash");
        assertThat(headline.notes()).anyMatch(note -> note.contains("crashes at probability 1."));
    }

    @Test
    void aMeanOfSomeRunsIsCountedAndMarked() throws IOException {
        Headline headline = run(PAIR + "duration: 1 s\nrepetitions: 12\nfaults: [{model: loss, probability: 0.97}]");
        long heard = table("summary.csv").stream()
                .filter(run -> run.number("pdr") > 0)
                .count();
        Ran.Row point = table("aggregate.csv").get(0);

        assertThat(heard).isBetween(1L, 11L);
        assertThat(point.number("data_age_s.mean_n")).isEqualTo(heard);
        assertThat(point.number("pdr_n")).isEqualTo(12);
        assertThat(row(headline, 0).get("Data age, mean (s)")).endsWith("(" + heard + " of 12 runs)");
        assertThat(row(headline, 0)).containsKey("Share unheard");
        assertThat(headline.notes())
                .anyMatch(note -> note.contains("data_age_s.mean"))
                .anyMatch(note -> note.contains("nothing had been heard"));
        assertThat(point.cells()).allSatisfy((column, cell) -> assertThat(cell).doesNotStartWith("-"));
    }

    @Test
    void noPooledQuantileLiesOutsideItsSamples() throws IOException {
        // Every silence is a whole number of periods, which is at the edge of a bin ten times as wide as its spread.
        run(PAIR + "duration: 3 s\nrepetitions: 3\ncam: {rate: 4 Hz}\nfaults: [{model: loss, probability: 0.2}]");

        for (Ran.Row pooled : table("pooled.csv")) {
            double mostS = Arrays.stream(Ran.numbers(table("summary.csv"), pooled.text("metric") + "_s.max"))
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
            assertThat(List.of(
                            pooled.number("p50_s"),
                            pooled.number("p90_s"),
                            pooled.number("p99_s"),
                            pooled.number("p999_s"),
                            mostS + 5e-7))
                    .as(pooled.text("metric"))
                    .isSorted();
        }
    }

    /** With independent losses of probability q, the share of conditional age beyond k periods more is q^k. */
    @Test
    void theHeadlinesTailIsPooledAndItsIntervalHoldsTheClosedForm() throws IOException {
        Headline headline = run(PAIR + "duration: 30 s\nrepetitions: 16\nfaults: [{model: loss, probability: 0.5}]");
        var shown = new ArrayList<Double>();
        Arrays.stream(row(headline, 0).get("Conditional data age, p90 (s)").split(" ± "))
                .forEach(part -> shown.add(Double.valueOf(part)));
        double pooledS = table("pooled.csv").stream()
                .filter(row -> row.text("metric").equals("conditional_data_age"))
                .findFirst()
                .orElseThrow()
                .number("p90_s");
        double exactS = 0.4 + 0.1 * (0.125 - 0.1) / (0.125 - 0.0625);

        assertThat(shown.get(0)).isCloseTo(pooledS, within(5e-4));
        // Twice a 95 % interval is four standard errors.
        assertThat(shown.get(0)).isCloseTo(exactS, within(2 * shown.get(1)));
        assertThat(shown.get(1)).isLessThan(exactS / 5);
    }
}

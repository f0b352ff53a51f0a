package roadwave.scenarios.internal.safety;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.StudyTables;
import roadwave.results.internal.study.SweptNumbers;
import roadwave.scenarios.internal.study.RareEventSettings;
import roadwave.scenarios.internal.study.SearchSettings;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.ValueGrid;

/** Collects the files that hold a study's {@link Answers}. */
final class AnswerTables {
    private final Manifest manifest;
    private final SweptNumbers numbers;
    private final Map<String, StringWriter> texts = new TreeMap<>();
    private final Map<String, CsvWriter> tables = new HashMap<>();

    AnswerTables(StudyPlan plan) {
        manifest = plan.manifest(List.of());
        numbers = new SweptNumbers(manifest);
    }

    void addRareEvent(int point, RareEventSettings settings, Guide guide, Splitting splitting, List<String> notes) {
        String event = settings.metric()
                + (settings.above().isPresent() ? " above " : " below ")
                + Quantities.format(settings.level(), Unit.NONE);
        CsvWriter answer = write(
                        row(
                                Answers.RARE_EVENT,
                                point,
                                "probability",
                                "ci95_low",
                                "ci95_high",
                                "runs",
                                "event",
                                "method",
                                "note"),
                        splitting.probability())
                .count(splitting.runs())
                .text(event)
                .text(splitting.method())
                .text(String.join("; ", notes));
        numbers.write(point, answer).endRow();
        Map<Double, Interval> byLevel = splitting.byLevel();
        if (guide.metric().equals(settings.metric())) {
            byLevel.put(settings.level(), splitting.probability());
        } else if (guide.metric().equals("min_gap_m") && settings.metric().equals("crashed")) {
            byLevel.put(0.0, splitting.probability());
        }
        byLevel.forEach((level, probability) -> {
            CsvWriter row = row(
                    Answers.RARE_EVENT_LEVELS,
                    point,
                    "point",
                    "metric",
                    "side",
                    "level",
                    "probability",
                    "ci95_low",
                    "ci95_high");
            write(
                    row.count(point)
                            .text(guide.metric())
                            .text(guide.sign() > 0 ? "above" : "below")
                            .number(level, 9),
                    probability);
            numbers.write(point, row).endRow();
        });
    }

    void addReplay(int point, String scenario) {
        texts.put(Answers.replayName(point), new StringWriter().append(scenario));
    }

    void addSearch(int point, SearchSettings settings, Examiner examiner, OptionalInt found, List<String> notes) {
        ValueGrid grid = settings.grid();
        CsvWriter row = row(
                Answers.SEARCH,
                point,
                "value",
                "ci95_high",
                "runs",
                "ci95_low",
                "mean",
                "key",
                "setting",
                "metric",
                "target",
                "note");
        Interval there = new Interval(Double.NaN, Double.NaN, Double.NaN);
        if (found.isPresent()) {
            Examiner.Verdict verdict = Objects.requireNonNull(examiner.tested().get(found.getAsInt()));
            there = examiner.intervalOf(verdict.sample(), verdict.bound());
        }
        row.number(found.isPresent() ? grid.value(found.getAsInt()) : Double.NaN)
                .number(there.high())
                .count(examiner.runs());
        row.number(there.low())
                .number(there.value())
                .text(settings.key())
                .text(found.isPresent() ? grid.text(found.getAsInt()) : "");
        row.text(settings.metric()).number(settings.target()).text(String.join("; ", notes));
        numbers.write(point, row).endRow();

        for (int index :
                new TreeSet<>(Stream.concat(examiner.explored().keySet().stream(), examiner.tested().keySet().stream())
                        .toList())) {
            Examiner.Verdict verdict = examiner.tested().get(index);
            Sample sample =
                    verdict == null ? Objects.requireNonNull(examiner.explored().get(index)) : verdict.sample();
            if (sample.runs() > 0) {
                boolean holds = verdict != null && verdict.holds();
                CsvWriter tried = row(
                        Answers.SEARCH_VALUES,
                        point,
                        "point",
                        "value",
                        "setting",
                        "runs",
                        "verdict",
                        "mean",
                        "ci95_low",
                        "ci95_high");
                tried.count(point)
                        .number(grid.value(index))
                        .text(grid.text(index))
                        .count(sample.runs());
                tried.text(holds ? "holds" : examiner.fails(sample) ? "fails" : "open");
                write(
                        tried,
                        examiner.intervalOf(
                                sample,
                                verdict != null && holds
                                        ? verdict.bound()
                                        : examiner.upperBound(sample, Estimate.TAIL)));
                numbers.write(point, tried).endRow();
            }
        }
    }

    void writeInto(Path folder) throws IOException {
        for (Map.Entry<String, StringWriter> file : texts.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue().toString());
        }
    }

    private static CsvWriter write(CsvWriter row, Interval interval) {
        return row.number(interval.value()).number(interval.low()).number(interval.high());
    }

    /** Starts a row with the point's swept values. */
    private CsvWriter row(String name, int point, String... columns) {
        CsvWriter table = tables.computeIfAbsent(
                name,
                unused -> new CsvWriter(
                        texts.computeIfAbsent(name, same -> new StringWriter()),
                        Stream.of(StudyTables.keyColumns(manifest), List.of(columns), numbers.columns())
                                .flatMap(List::stream)
                                .toList()));
        manifest.points().get(point).forEach(table::text);
        return table;
    }
}

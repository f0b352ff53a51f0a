package roadwave.results.internal.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import roadwave.results.internal.store.Numbers;

/** The stored answers to a study's {@code search} and {@code rareEvent}. A table that is missing or changed has no rows. */
public final class Answers {
    public static final String SEARCH = "search.csv";
    public static final String SEARCH_VALUES = "search-values.csv";
    public static final String RARE_EVENT = "rare-event.csv";
    public static final String RARE_EVENT_LEVELS = "rare-event-levels.csv";

    private static final List<String> TABLES = List.of(SEARCH, SEARCH_VALUES, RARE_EVENT, RARE_EVENT_LEVELS);

    private final StudyFolder folder;
    private final Manifest manifest;
    private final Set<String> whole = new HashSet<>();
    private final List<String> notes = new ArrayList<>();

    /** An answer for people to read: what was asked, and a table with its header. */
    public record Summary(String question, String fileName, List<List<String>> rows) {}

    public Answers(StudyResults results) throws IOException {
        folder = results.folder();
        manifest = results.manifest();
        var written = new WrittenFiles(folder);
        for (String name : TABLES.stream().filter(written::hasChecksum).toList()) {
            written.fault(name)
                    .ifPresentOrElse(
                            fault -> notes.add(
                                    name + " " + fault + ", so it is left out. 'roadwave run' writes it again."),
                            () -> whole.add(name));
        }
        for (String name : List.of(SEARCH, RARE_EVENT)) {
            List<String> byPoint = read(name, row -> row.text("note"));
            for (int point = 0; point < byPoint.size(); point++) {
                if (!byPoint.get(point).isEmpty()) {
                    notes.add((name.equals(SEARCH) ? "search" : "rareEvent")
                            + (manifest.keys().isEmpty() ? "" : " at " + manifest.label(point)) + ": "
                            + byPoint.get(point) + ".");
                }
            }
        }
    }

    /** The scenario that repeats one rare event of a sweep point. */
    public static String replayName(int point) {
        return "rare-event-" + point + ".yaml";
    }

    /** Answers must not outlast the question that they were given to, nor must a report that shows them. */
    public static void retire(StudyFolder folder) throws IOException {
        var written = new WrittenFiles(folder);
        if (TABLES.stream().anyMatch(written::hasChecksum)) {
            written.retire(
                    name -> TABLES.contains(name) || name.matches("rare-event-\\d+\\.yaml|report\\.html|figures/.*"));
        }
    }

    public <T> List<T> read(String table, Function<StoredTable, T> reading) {
        var rows = new ArrayList<T>();
        if (whole.contains(table)) {
            StoredTable.forEachRowOfWhole(folder.root().resolve(table), row -> rows.add(reading.apply(row)));
        }
        return rows;
    }

    public List<String> notes() {
        return notes;
    }

    public List<Summary> summaries() {
        var summaries = new ArrayList<Summary>();
        summarise(
                        SEARCH,
                        row -> KeyLabel.of(row.text("key")) + " at which "
                                + Words.continuing(
                                        MetricLabel.of(row.text("metric")).text()) + " meets " + row.text("target"),
                        List.of("Boundary", "Mean there", "Its 95 % bound", "Runs at all values"),
                        row -> List.of(
                                row.text("setting").isEmpty() ? "none" : row.text("setting"),
                                Numbers.brief(row.number("mean")),
                                Numbers.brief(row.number(
                                        row.number("ci95_high") <= row.number("target") ? "ci95_high" : "ci95_low")),
                                row.text("runs")))
                .ifPresent(summaries::add);
        summarise(
                        RARE_EVENT,
                        row -> "The probability that a run has " + row.text("event"),
                        List.of("Probability", "95 % interval", "Runs", "Method"),
                        row -> List.of(
                                Double.isNaN(row.number("probability"))
                                        ? "not reached"
                                        : scientific(row.number("probability")),
                                scientific(row.number("ci95_low")) + " to " + scientific(row.number("ci95_high")),
                                row.text("runs"),
                                row.text("method")))
                .ifPresent(summaries::add);
        return summaries;
    }

    private Optional<Summary> summarise(
            String table,
            Function<StoredTable, String> question,
            List<String> titles,
            Function<StoredTable, List<String>> cells) {
        var rows = new ArrayList<List<String>>();
        rows.add(Stream.concat(manifest.keyLabels().stream(), titles.stream()).toList());
        for (List<String> row : read(table, cells)) {
            rows.add(Stream.concat(manifest.points().get(rows.size() - 1).stream(), row.stream())
                    .toList());
        }
        return read(table, question).stream().findFirst().map(asked -> new Summary(asked, table, rows));
    }

    private static String scientific(double probability) {
        return probability == 0 || probability >= 0.01
                ? Numbers.brief(probability)
                : String.format(Locale.ROOT, "%.2e", probability);
    }
}

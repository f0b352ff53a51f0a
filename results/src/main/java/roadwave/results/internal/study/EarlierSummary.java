package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import roadwave.input.InputException;

/** Checks what has no checksum against a summary.csv that was made from it before. */
record EarlierSummary(StudyFolder folder, Manifest manifest, Map<Integer, StoredRun> runs, Set<String> metrics) {
    private static final String FILE = "summary.csv";

    /** Lets a table pass that a spreadsheet has saved with fewer digits. */
    private static final double RELATIVE_TOLERANCE = 1e-6;

    /** Refuses a study.json that gives a run other labels than the table has beside the same numbers. */
    void requireSameLabels() throws IOException {
        if (new WrittenFiles(folder).hasChecksum(StudyFile.NAME)) {
            return;
        }
        var relabelled = new TreeSet<Integer>();
        forEachRow(folder.root().resolve(FILE), row -> {
            int number = (int) row.number("run");
            StoredRun run = runs.get(number);
            if (run != null
                    && row.text("seed").equals(String.valueOf(run.seed()))
                    && differingMetric(row, run).isEmpty()
                    && !labels(row).equals(labels(number))) {
                relabelled.add(number);
            }
        });
        if (!relabelled.isEmpty()) {
            throw folder.untrustedStudy("labels run " + relabelled.first() + " otherwise than " + FILE
                    + " does (if you edited that table, move it away)");
        }
    }

    /**
     * Names the runs of results revision 1 whose numbers are not the table's. Either may have been edited, so the runs
     * stay in use. A report sets the old table aside, where it goes on telling.
     */
    Optional<String> note() throws IOException {
        Map<List<?>, Integer> unsealed = new HashMap<>();
        runs.forEach((number, run) -> {
            if (run.version().equals(Version.FIRST)) {
                unsealed.put(List.of(labels(number), String.valueOf(run.seed())), number);
            }
        });
        if (unsealed.isEmpty()) {
            return Optional.empty();
        }
        var tables = new ArrayList<>(folder.keeper().copiesOf(FILE));
        tables.add(folder.root().resolve(FILE));
        var differences = new TreeMap<Integer, String>();
        for (Path table : tables) {
            forEachRow(table, row -> {
                Integer number = unsealed.get(List.of(labels(row), row.text("seed")));
                if (number != null) {
                    StoredRun run = Objects.requireNonNull(runs.get(number));
                    differingMetric(row, run)
                            .ifPresent(metric -> differences.putIfAbsent(
                                    number,
                                    "runs/" + folder.run(number).getFileName() + " has " + metric + " "
                                            + text(run.metric(metric)) + ", and "
                                            + folder.root().relativize(table) + " had " + text(row.number(metric))));
                }
            });
        }
        return differences.isEmpty()
                ? Optional.empty()
                : Optional.of(differences.size()
                        + " run(s) contradict an earlier table, so one of the two was changed. Their summary.json is used: "
                        + Listing.of(List.copyOf(differences.values()), "; ") + ".");
    }

    private Optional<String> differingMetric(StoredTable row, StoredRun run) {
        return metrics.stream()
                .filter(metric -> row.has(metric) && !isClose(row.number(metric), run.metric(metric)))
                .findFirst();
    }

    private static boolean isClose(double a, double b) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.abs(b);
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "blank" : String.valueOf(value);
    }

    private List<String> labels(int run) {
        List<List<String>> points = manifest.points();
        return points.get(run % points.size()).stream().map(String::strip).toList();
    }

    private List<String> labels(StoredTable row) {
        return StudyTables.keyColumns(manifest).stream()
                .map(column -> row.text(column).strip())
                .toList();
    }

    private void forEachRow(Path table, Consumer<StoredTable> action) {
        List<String> keys = StudyTables.keyColumns(manifest);
        try {
            StoredTable.forEachRow(table, row -> {
                if (row.has("run") && row.has("seed") && keys.stream().allMatch(row::has)) {
                    action.accept(row);
                }
            });
        } catch (InputException unreadable) {
            // The rest of a table that is cut or rewritten says nothing about the runs.
        }
    }
}

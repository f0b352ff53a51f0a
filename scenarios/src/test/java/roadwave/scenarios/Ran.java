package roadwave.scenarios;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.engine.internal.SpareCores;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;
import roadwave.scenarios.internal.wiring.RunResult;

/** One run of a scenario, with its tables kept in memory. */
public final class Ran {
    static final Path EXAMPLES = Path.of(System.getProperty("roadwave.root"), "examples");
    static final Path SHARED = Path.of(System.getProperty("roadwave.shared"));

    final RunResult result;
    private final Map<String, StringWriter> files = new TreeMap<>();

    public record Row(Map<String, String> cells) {
        public String text(String column) {
            return Objects.requireNonNull(cells.get(column), column);
        }

        public double number(String column) {
            return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
        }
    }

    private Ran(ScenarioSource source, SpareCores cores, List<RunObserver> observers, String... changes) {
        ScenarioSource changed = source;
        for (String change : changes) {
            changed = changed.with(change.split("=", 2)[0], change.split("=", 2)[1], "test");
        }
        var plan = new StudyPlan(changed);
        try {
            result = plan.simulation()
                    .run(
                            plan.settings(0),
                            name -> files.computeIfAbsent(name, unused -> new StringWriter()),
                            new RunProgress() {},
                            observers,
                            cores);
        } finally {
            plan.release();
        }
    }

    /** Each change is KEY=VALUE. */
    public static Ran of(String yaml, String... changes) {
        return new Ran(ScenarioSource.parse(yaml), new SpareCores(), List.of(), changes);
    }

    static Ran watched(RunObserver observer, String yaml, String... changes) {
        return new Ran(ScenarioSource.parse(yaml), new SpareCores(), List.of(observer), changes);
    }

    /** As {@link #of}, with some threads lent to it. */
    static Ran helped(int threads, String yaml, String... changes) {
        var cores = new SpareCores();
        IntStream.range(0, threads).forEach(unused -> new Thread(cores::lend).start());
        try {
            return new Ran(ScenarioSource.parse(yaml), cores, List.of(), changes);
        } finally {
            cores.close();
        }
    }

    static Ran of(Path file, String... changes) {
        return new Ran(ScenarioSource.read(file), new SpareCores(), List.of(), changes);
    }

    public Map<String, Double> metrics() {
        return result.summary().metrics();
    }

    public double metric(String name) {
        return Objects.requireNonNull(metrics().get(name), name);
    }

    String text(String file) {
        return files.getOrDefault(file, new StringWriter()).toString();
    }

    Set<String> fileNames() {
        return files.keySet();
    }

    public List<Row> rows(String file) {
        return parse(text(file));
    }

    public List<Row> rows(String file, String column, String value) {
        return rows(file).stream().filter(row -> row.text(column).equals(value)).toList();
    }

    double[] column(String file, String column) {
        return numbers(rows(file), column);
    }

    static double[] numbers(List<Row> rows, String column) {
        return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    static List<Row> parse(String csv) {
        List<String> header = cells(csv.lines().findFirst().orElse(""));
        return csv.lines().skip(1).map(line -> row(header, cells(line))).toList();
    }

    private static Row row(List<String> header, List<String> cells) {
        Map<String, String> named = new HashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            named.put(header.get(cell), cells.get(cell));
        }
        return new Row(named);
    }

    /** Splits at the commas outside quotes. A quoted cell keeps its quotes. */
    private static List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (line.charAt(at) == ',' && !quoted) {
                cells.add(line.substring(start, at));
                start = at + 1;
            }
        }
        cells.add(line.substring(start));
        return cells;
    }

    /** Stations at rest along x. */
    static String parked(int count, double spacingM) {
        return IntStream.range(0, count)
                .mapToObj(car -> "{id: v" + car + ", x: " + car * spacingM + " m}")
                .collect(Collectors.joining(", ", "vehicles: [", "]\n"));
    }
}

package roadwave.results.internal.study;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;

/** A figure that a scenario or the command line asks for.  */
public record FigureSettings(
        @Setting(doc = "A column of summary.csv, or for ecdf and tail a metric of data-age.csv.")
        String metric,

        @Setting(orElse = "line", doc = "What to draw.") Kind kind,

        @Setting(doc = "The swept key along x; the first by default. A line figure also takes a metric.")
        Optional<String> x,

        @Setting(doc = "A swept key with a line for each value; for a heat map, the key along y.")
        Optional<String> by,

        @Setting(orElse = "{}", doc = "Keeps only the sweep points with these values, by swept key.")
        Map<String, String> where,

        @Setting(orElse = "false", doc = "Gives a line figure a logarithmic y axis.")
        boolean log,

        @Setting(orElse = "false", doc = "And a logarithmic x axis, where x is a positive number.")
        boolean logX,

        @Setting(doc = "Rings the best point of each line.") Optional<Best> mark,

        @Setting(doc = "The metric's axis label, in place of its usual one.")
        Optional<String> label,

        @Setting(doc = "Likewise for x.") Optional<String> xLabel,

        @Setting(doc = "File name without an ending; made from the other keys by default.")
        Optional<String> name) {

    /** The kinds of figure. */
    public enum Kind {
        LINE,
        ECDF,
        TAIL,
        HEATMAP
    }

    /** Which end of a metric is sought. */
    public enum Best {
        LEAST,
        GREATEST
    }

    public FigureSettings {
        if (!name.orElse("a").matches("\\w[\\w-]{0,99}")) {
            throw new SettingException("name", "expected letters, digits, - and _");
        }
    }

    public boolean isDistribution() {
        return kind == Kind.ECDF || kind == Kind.TAIL;
    }

    /** The metric along x, where the figure shows one against another. */
    public Optional<String> xMetric(Manifest study) {
        return x.filter(name -> kind == Kind.LINE && !study.keys().contains(name));
    }

    /** The sweep points that {@code where} keeps. */
    public IntStream select(Manifest study) {
        return IntStream.range(0, study.points().size())
                .filter(point -> where.entrySet().stream()
                        .allMatch(wanted -> Typed.clean(wanted.getValue())
                                .replace(" ", "")
                                .equalsIgnoreCase(
                                        study.value(point, wanted.getKey()).replace(" ", ""))));
    }

    /** Checks the figure against a study and the metrics that its runs have; {@code path} is where it was declared. */
    public void check(String path, Manifest study, Collection<String> metrics) {
        List<String> swept = study.keys();
        xMetric(study).filter(name -> !isMetric(name, metrics)).ifPresent(name -> {
            throw new SettingException(
                    path,
                    Typed.quote(name) + " is not swept, and is no metric; "
                            + Typed.suggestion(
                                    name,
                                    Stream.concat(swept.stream(), metrics.stream())
                                            .toList()));
        });
        Stream.of(x.filter(name -> kind != Kind.LINE).stream(), by.stream(), where.keySet().stream())
                .flatMap(keys -> keys)
                .filter(key -> !swept.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw new SettingException(
                            path, Typed.quote(key) + " is not swept; " + Typed.suggestion(key, swept));
                });
        int needed = kind == Kind.HEATMAP ? 2 : (kind == Kind.LINE ? 1 : 0);
        if (swept.size() < needed) {
            throw new SettingException(path, "this kind of figure needs " + needed + " swept key(s)");
        }
        if (select(study).findAny().isEmpty()) {
            throw new SettingException(
                    path + ".where", "matches no sweep point; write the values as the sweep has them");
        }
        requireMetric(
                path + ".metric",
                isDistribution() ? metric.replaceFirst("_s$", "") : metric,
                isDistribution() ? PooledAges.METRICS : metrics);
    }

    public void requireDrawableFromMetrics(String path) {
        if (isDistribution()) {
            throw new SettingException(
                    path + ".kind",
                    "a compact study keeps no distributions; expected line or heatmap, or 'store: full'");
        }
    }

    /** An application's metrics are let through, since only a run can tell them. */
    public static void requireMetric(String key, String name, Collection<String> known) {
        if (!isMetric(name, known)) {
            throw new SettingException(
                    key, "unknown metric " + Typed.quote(name) + "; " + Typed.suggestion(name, known));
        }
    }

    private static boolean isMetric(String name, Collection<String> known) {
        return known.contains(name) || (MetricKind.isOfApplications(name) && known.contains("pdr"));
    }
}

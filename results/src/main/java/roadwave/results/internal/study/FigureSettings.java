package roadwave.results.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import java.util.stream.Stream;
import roadwave.input.internal.text.Typed;



/** A figure that a scenario or the command line asks for.  */
public record FigureSettings(
        @Setting(doc = "A column of summary.csv, or for ecdf and tail a metric of data-age.csv.") String metric,
        @Setting(orElse = "line", doc = "What to draw.") Kind kind,
        @Setting(doc = "The swept key along x; the first by default.") Optional<String> x,
        @Setting(doc = "A swept key with a line for each value; for a heat map, the key along y.") Optional<String> by,
        @Setting(orElse = "{}", doc = "Keeps only the sweep points with these values, by swept key.") Map<String, String> where,
        @Setting(orElse = "false", doc = "Gives a line figure a logarithmic y axis.") boolean log,
        @Setting(doc = "The metric's axis label; its name by default.") Optional<String> label,
        @Setting(doc = "File name without an ending; made from the other keys by default.") Optional<String> name) {

    /** The kinds of figure. */
    public enum Kind {
        LINE,
        ECDF,
        TAIL,
        HEATMAP
    }

    public FigureSettings {
        if (!name.orElse("a").matches("\\w[\\w-]{0,99}")) {
            throw new SettingException("name", "expected letters, digits, - and _");
        }
    }

    /** Checks the figure against the keys that a study sweeps; {@code path} is where it was declared. */
    public void check(String path, List<String> sweptKeys) {
        Stream.of(x.stream(), by.stream(), where.keySet().stream()).flatMap(keys -> keys).filter(key -> !sweptKeys.contains(key)).findFirst().ifPresent(key -> {
            throw new SettingException(path, Typed.quote(key) + " is not swept; " + Typed.suggestion(key, sweptKeys));
        });
        int needed = kind == Kind.HEATMAP ? 2 : (kind == Kind.LINE ? 1 : 0);
        if (sweptKeys.size() < needed) {
            throw new SettingException(path, "this kind of figure needs " + needed + " swept key(s)");
        }
    }
}

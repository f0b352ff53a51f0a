package roadwave.results.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a column of summary.csv reads.
 *
 * @param unit empty for a count or a share
 * @param meaning a sentence; empty for a metric that this version does not know
 */
public record MetricLabel(String name, String unit, String meaning) {
    private static final Map<String, List<String>> KNOWN = Words.table("metric-labels.txt");
    private static final Map<String, String> UNITS = Map.of(
            "s", "s", "ms", "ms", "m", "m", "mps", "m/s", "mps2", "m/s²", "mps3", "m/s³", "db", "dB", "dbm", "dBm",
            "hz", "Hz", "bytes", "B");
    private static final String STATISTIC = "(mean|min|max|p\\d+|rms|peak|first|count)";
    private static final Pattern PARTS = Pattern.compile("(?s)(.+?)(?:(?:_" + STATISTIC + ")?_("
            + String.join("|", UNITS.keySet()) + "))?(?:\\." + STATISTIC + ")?");
    private static final Pattern NAMED = Pattern.compile(
            "(geo\\.)([^.]+)(\\..+)|(app\\.)((?:hazard|brake_light).*?)(_(?:events|denms|in_area|latency|warned_later).*)");

    public static MetricLabel of(String metric) {
        Matcher parts = PARTS.matcher(metric);
        if (!parts.matches()) {
            return new MetricLabel(metric, "", "");
        }
        MetricLabel quantity = quantity(parts.group(1));
        String statistic = Objects.requireNonNullElse(parts.group(4), Objects.requireNonNullElse(parts.group(2), ""));
        String words = switch (statistic) {
            case "" -> "";
            case "rms" -> ", RMS";
            case "p50" -> ", median";
            default -> ", " + statistic;
        };
        boolean hasUnit = parts.group(3) != null && !statistic.equals("count");
        return new MetricLabel(
                quantity.name + words, hasUnit ? UNITS.getOrDefault(parts.group(3), "") : "", quantity.meaning);
    }

    /** With its unit. */
    public String text() {
        return Words.withUnit(name, unit);
    }

    /** Without its unit, to stand within a sentence. */
    public String inSentence() {
        return Words.continuing(name);
    }

    private static MetricLabel quantity(String stem) {
        Matcher named = NAMED.matcher(stem);
        String pattern = stem;
        String owner = "";
        if (named.matches()) {
            int first = named.group(1) != null ? 1 : 4;
            pattern = named.group(first) + "*" + named.group(first + 2);
            owner = Words.of(named.group(first + 1));
        }
        List<String> known = KNOWN.get(pattern);
        if (known != null) {
            return new MetricLabel(known.get(1).replace("*", owner), "", known.get(2));
        }
        return stem.startsWith("app.")
                ? new MetricLabel(
                        Words.of(stem.substring("app.".length())),
                        "",
                        "What an application counted or observed under this name.")
                : new MetricLabel(Words.of(stem), "", "");
    }
}

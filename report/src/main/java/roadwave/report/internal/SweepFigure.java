package roadwave.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.input.internal.Key;
import roadwave.input.internal.text.Quantities;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.HeatMap;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.Caveats;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.StudyResults;

/** A figure that the user declared, drawn over the sweep points that it selects. */
final class SweepFigure {
    private static final int MOST_PANELS = 6;

    private final StudyResults results;
    private final FigureSettings settings;
    private final List<String> keys;
    private final List<Integer> points;

    SweepFigure(StudyResults results, FigureSettings settings) {
        this.results = results;
        this.settings = settings;
        keys = results.manifest().keys();
        points = settings.select(results.manifest()).boxed().toList();
    }

    List<Figure> draw() {
        if (settings.isDistribution()) {
            String metric = settings.metric().replaceFirst("_s$", "");
            String words = metric.substring(0, 1).toUpperCase(Locale.ROOT)
                    + metric.substring(1).replace('_', ' ');
            return List.of(new Curves(results, points)
                    .distribution(new AgeFigure(
                            name(Key.spelling(settings.kind())),
                            words + ", pooled over repetitions.",
                            metric,
                            settings.label().orElse(words + " (s)"),
                            settings.kind() == FigureSettings.Kind.TAIL)));
        }
        String x =
                settings.x().orElseGet(() -> firstVarying(settings.by().stream().toList()));
        return settings.kind() == FigureSettings.Kind.LINE
                ? List.of(lines(x))
                : heatMaps(x, settings.by().orElseGet(() -> firstVarying(List.of(x))));
    }

    /** A line for each value of {@code by}, and a panel for each combination of whatever else varies. */
    private Figure lines(String x) {
        List<String> lineKeys = settings.by().map(List::of).orElseGet(() -> varyingBeside(List.of(x)));
        Map<String, List<Integer>> byPanel = group(
                points,
                varyingBeside(Stream.concat(Stream.of(x), lineKeys.stream()).toList()));
        Optional<String> unit = commonUnit(x);
        Axis xAxis = unit.map(name -> new Axis(
                        settings.xLabel().orElse(name.isEmpty() ? x : x + " (" + name + ")"),
                        x,
                        settings.logX() && isPositive(x) ? Axis.Scale.LOG : Axis.Scale.FITTED))
                .orElseGet(() -> categories(x, settings.xLabel().orElse(x)));
        List<String> labels = List.copyOf(group(points, lineKeys).keySet());
        var panels = new ArrayList<Panel>();
        byPanel.entrySet().stream().limit(MOST_PANELS).forEach(panel -> {
            var series = new ArrayList<Series>();
            group(panel.getValue(), lineKeys)
                    .forEach((label, own) -> series.add(new Series(
                            label,
                            labels.indexOf(label),
                            unit.isPresent() ? Series.Drawn.MARKED_LINE : Series.Drawn.MARKERS,
                            own.stream()
                                    .map(point -> pointAt(xAxis, point))
                                    .sorted(Comparator.comparingDouble(Series.Point::x))
                                    .toList())));
            settings.mark().ifPresent(best -> series.add(bestOf(series, best)));
            panels.add(new Panel(
                    panel.getKey(),
                    metricAxis(settings.log() ? Axis.Scale.LOG : Axis.Scale.FITTED),
                    series,
                    List.of()));
        });
        String cut = byPanel.size() > MOST_PANELS
                ? " It shows " + MOST_PANELS + " of " + byPanel.size() + " panels; choose others with 'where'."
                : "";
        return new LineFigure(
                name("by-" + x),
                settings.metric() + " against " + x + ": means and 95 % intervals over repetitions." + cut,
                xAxis,
                panels,
                notes(points));
    }

    private static Series bestOf(List<Series> curves, FigureSettings.Best best) {
        Comparator<Series.Point> rising = Comparator.comparingDouble(Series.Point::y);
        return new Series(
                Key.spelling(best) + " of those tried",
                0,
                Series.Drawn.RINGS,
                curves.stream()
                        .flatMap(curve -> curve.points().stream()
                                .filter(point -> Double.isFinite(point.y()))
                                .min(best == FigureSettings.Best.LEAST ? rising : rising.reversed())
                                .stream())
                        .map(point -> new Series.Point(point.x(), point.y()))
                        .toList());
    }

    private boolean isPositive(String key) {
        return points.stream()
                .allMatch(point ->
                        Double.parseDouble(Quantities.split(value(point, key)).number()) > 0);
    }

    private List<Figure> heatMaps(String x, String y) {
        DoubleSummaryStatistics all = points.stream()
                .mapToDouble(point -> estimate(point).value())
                .filter(Double::isFinite)
                .summaryStatistics();
        Axis xAxis = categories(x, settings.xLabel().orElse(x));
        Axis yAxis = categories(y, y);
        var maps = new ArrayList<Figure>();
        group(all.getCount() == 0 ? List.of() : points, varyingBeside(List.of(x, y)))
                .forEach((rest, own) -> maps.add(new HeatMap(
                        name("map") + (rest.isEmpty() ? "" : "-" + slug(rest)),
                        "The mean of " + settings.metric() + (rest.isEmpty() ? "." : ": " + rest + "."),
                        xAxis,
                        yAxis,
                        metricAxis(Axis.Scale.FITTED),
                        own.stream()
                                .map(point -> new HeatMap.Cell(
                                        xAxis.categories().indexOf(value(point, x)),
                                        yAxis.categories().indexOf(value(point, y)),
                                        estimate(point)))
                                .toList(),
                        all.getMin(),
                        all.getMax(),
                        notes(own))));
        return maps;
    }

    private Series.Point pointAt(Axis x, int point) {
        String value = value(point, x.column());
        return new Series.Point(
                x.categories().isEmpty()
                        ? Double.parseDouble(Quantities.split(value).number())
                        : x.categories().indexOf(value),
                estimate(point));
    }

    private List<String> notes(List<Integer> shown) {
        var caveats = new Caveats(results, shown);
        var notes = new ArrayList<>(caveats.about(settings.metric()));
        List<Integer> blank =
                shown.stream().filter(point -> estimate(point).count() == 0).toList();
        if (!blank.isEmpty()) {
            notes.add("No run has a value" + caveats.where(blank) + ".");
        }
        return notes;
    }

    private Estimate estimate(int point) {
        return results.estimate(point, settings.metric());
    }

    private Axis metricAxis(Axis.Scale scale) {
        return new Axis(
                settings.label().orElse(settings.metric()),
                settings.metric(),
                scale,
                MetricKind.of(settings.metric(), List.copyOf(results.runs().values())));
    }

    private Axis categories(String key, String label) {
        return new Axis(
                label,
                key,
                points.stream().map(point -> value(point, key)).distinct().toList());
    }

    /** Empty unless all of the key's values are numbers in one unit. */
    private Optional<String> commonUnit(String key) {
        try {
            List<String> units = points.stream()
                    .map(point -> Quantities.split(value(point, key)).unit())
                    .distinct()
                    .toList();
            return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private String firstVarying(List<String> taken) {
        return Stream.concat(varyingBeside(taken).stream(), keys.stream().filter(key -> !taken.contains(key)))
                .findFirst()
                .orElse(keys.get(0));
    }

    /** The keys that tell points apart which the given ones do not. Linked and fixed keys add nothing. */
    private List<String> varyingBeside(List<String> taken) {
        var telling = new ArrayList<>(taken);
        for (String key : keys) {
            int groups = group(points, telling).size();
            telling.add(key);
            if (group(points, telling).size() == groups) {
                telling.remove(telling.size() - 1);
            }
        }
        return telling.subList(taken.size(), telling.size());
    }

    private Map<String, List<Integer>> group(List<Integer> some, List<String> by) {
        return some.stream()
                .collect(Collectors.groupingBy(
                        point -> results.manifest().label(point, by), LinkedHashMap::new, Collectors.toList()));
    }

    private String value(int point, String key) {
        return results.manifest().value(point, key);
    }

    private String name(String suffix) {
        return settings.name().orElse(slug(settings.metric() + "-" + suffix));
    }

    private static String slug(String text) {
        String plain = text.replaceAll("[^\\w]+", "-");
        return plain.substring(0, Math.min(100, plain.length()));
    }
}

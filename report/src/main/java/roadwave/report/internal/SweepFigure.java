package roadwave.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.input.internal.Key;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.HeatMap;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Panel;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.Caveats;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.KeyLabel;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.MetricLabel;
import roadwave.results.internal.study.StudyResults;

/** A figure that the user declared, drawn over the sweep points that it selects. */
final class SweepFigure {
    private static final int MOST_PANELS = 6;

    private final StudyResults results;
    private final FigureSettings settings;
    private final List<String> keys;
    private final List<Integer> points;
    private final Optional<String> xMetric;

    SweepFigure(StudyResults results, FigureSettings settings) {
        this.results = results;
        this.settings = settings;
        keys = results.manifest().keys();
        points = settings.select(results.manifest()).boxed().toList();
        xMetric = settings.xMetric(results.manifest());
    }

    List<Figure> draw() {
        if (settings.isDistribution()) {
            String metric = settings.metric().replaceFirst("_s$", "");
            MetricLabel label = MetricLabel.of(metric + "_s");
            return List.of(new Curves(results, points)
                    .distribution(new AgeFigure(
                            name(Key.spelling(settings.kind())),
                            label.name() + ", pooled over repetitions.",
                            metric,
                            settings.label().orElse(label.text()),
                            settings.kind() == FigureSettings.Kind.TAIL)));
        }
        String x = settings.x()
                .filter(keys::contains)
                .orElseGet(() -> firstVarying(settings.by().stream().toList()));
        return settings.kind() == FigureSettings.Kind.LINE
                ? List.of(lines(x))
                : heatMaps(x, settings.by().orElseGet(() -> firstVarying(List.of(x))));
    }

    /** A line along a key for each value of {@code by}, and a panel for each combination of whatever else varies. */
    private Figure lines(String along) {
        List<String> lineKeys = settings.by().map(List::of).orElseGet(() -> varyingBeside(List.of(along)));
        List<String> panelKeys =
                varyingBeside(Stream.concat(Stream.of(along), lineKeys.stream()).toList());
        Map<String, List<Integer>> byPanel = group(points, panelKeys);
        SweptAxis swept = SweptAxis.of(results.manifest(), along, points, settings.xLabel(), settings.logX());
        // With a metric along x, only the legend can tell categories apart.
        List<String> seriesKeys = xMetric.isPresent() && swept.drawn() == Series.Drawn.MARKERS
                ? Stream.concat(Stream.of(along), lineKeys.stream()).toList()
                : lineKeys;
        List<String> labels = List.copyOf(group(points, seriesKeys).keySet());
        Axis y = metricAxis(settings.metric(), settings.label(), settings.log());
        var panels = new ArrayList<Panel>();
        Optional<Rings> rings = settings.mark().map(Rings::new);
        byPanel.entrySet().stream().limit(MOST_PANELS).forEach(panel -> {
            var series = new ArrayList<Series>();
            var marks = new ArrayList<Series>();
            group(panel.getValue(), seriesKeys).forEach((label, own) -> {
                var curve = new Series(label, labels.indexOf(label), swept.drawn(), pointsAt(swept, own));
                series.add(curve);
                rings.flatMap(each -> each.of(
                                curve, pointsAt(swept, new Caveats(results, own).comparable(settings.metric()))))
                        .ifPresent(marks::add);
            });
            series.addAll(marks);
            panels.add(new Panel(panel.getKey(), y, series, List.of()).headed(heading(panel.getValue(), panelKeys)));
        });
        String cut = byPanel.size() > MOST_PANELS
                ? " It shows " + MOST_PANELS + " of " + byPanel.size() + " panels; choose others with 'where'."
                : "";
        String alongLabel = KeyLabel.inSentence(along);
        Axis x = xMetric.map(metric -> metricAxis(metric, settings.xLabel(), settings.logX() && isPositive(metric)))
                .orElse(swept.axis());
        var notes = new ArrayList<>(notes(points));
        rings.filter(unused -> panels.stream().anyMatch(Panel::hasRings))
                .map(Rings::note)
                .ifPresent(notes::add);
        if (settings.logX() && x.scale() != Axis.Scale.LOG) {
            notes.add("The x axis is not logarithmic, since not all its values are numbers above 0.");
        }
        return new LineFigure(
                name("by-" + xMetric.orElse(along)),
                MetricLabel.of(settings.metric()).name() + ", against "
                        + xMetric.map(metric ->
                                        MetricLabel.of(metric).inSentence() + ", with a point for each " + alongLabel)
                                .orElse(alongLabel)
                        + settings.by()
                                .map(key -> ", by " + KeyLabel.inSentence(key))
                                .orElse("") + ". Means and 95 % intervals over repetitions." + cut,
                x,
                panels,
                results.manifest().legendTitle(seriesKeys),
                notes);
    }

    private List<Series.Point> pointsAt(SweptAxis swept, List<Integer> some) {
        return some.stream()
                .sorted(Comparator.comparingDouble(swept::at))
                .map(point -> pointAt(swept, point))
                .filter(point -> Double.isFinite(point.x()))
                .toList();
    }

    private boolean isPositive(String metric) {
        return points.stream()
                .noneMatch(point -> results.estimate(point, metric).value() <= 0);
    }

    /** Names what some points share: the values of the given keys, and those that {@code where} fixes. */
    private String heading(List<Integer> some, List<String> shared) {
        return results.manifest()
                .heading(
                        some.get(0),
                        keys.stream()
                                .filter(key ->
                                        shared.contains(key) || settings.where().containsKey(key))
                                .toList());
    }

    private List<Figure> heatMaps(String x, String y) {
        DoubleSummaryStatistics all = points.stream()
                .mapToDouble(point -> estimate(point).value())
                .filter(Double::isFinite)
                .summaryStatistics();
        Manifest study = results.manifest();
        SweptAxis columns =
                SweptAxis.categories(study, x, points, settings.xLabel().orElse(study.keyLabel(x)));
        SweptAxis rows = SweptAxis.categories(study, y, points, study.keyLabel(y));
        List<String> mapKeys = varyingBeside(List.of(x, y));
        var maps = new ArrayList<Figure>();
        group(all.getCount() == 0 ? List.of() : points, mapKeys)
                .forEach((rest, own) -> maps.add(new HeatMap(
                        name("map") + (rest.isEmpty() ? "" : "-" + slug(rest)),
                        MetricLabel.of(settings.metric()).name() + (rest.isEmpty() ? "" : ": " + rest)
                                + ". Means over repetitions.",
                        heading(own, mapKeys),
                        columns.axis(),
                        rows.axis(),
                        metricAxis(settings.metric(), settings.label(), false),
                        own.stream()
                                .map(point -> new HeatMap.Cell(
                                        (int) columns.at(point), (int) rows.at(point), estimate(point)))
                                .toList(),
                        all.getMin(),
                        all.getMax(),
                        notes(own))));
        return maps;
    }

    private Series.Point pointAt(SweptAxis swept, int point) {
        Estimate y = estimate(point);
        return xMetric.map(metric -> results.estimate(point, metric))
                .map(x -> new Series.Point(
                        x.value(),
                        y.value(),
                        y,
                        new Series.Across(
                                results.manifest().value(point, swept.axis().column()), x)))
                .orElseGet(() -> new Series.Point(swept.at(point), y));
    }

    private List<String> notes(List<Integer> shown) {
        var caveats = new Caveats(results, shown);
        List<String> metrics =
                Stream.concat(Stream.of(settings.metric()), xMetric.stream()).toList();
        var notes = new ArrayList<>(metrics.stream()
                .flatMap(metric -> caveats.about(metric).stream())
                .distinct()
                .toList());
        List<Integer> blank = shown.stream()
                .filter(point -> metrics.stream()
                        .anyMatch(metric -> results.estimate(point, metric).count() == 0))
                .toList();
        if (!blank.isEmpty()) {
            notes.add("No run has a value" + caveats.where(blank) + ".");
        }
        return notes;
    }

    private Estimate estimate(int point) {
        return results.estimate(point, settings.metric());
    }

    private Axis metricAxis(String metric, Optional<String> label, boolean isLog) {
        return new Axis(
                label.orElse(MetricLabel.of(metric).text()),
                metric,
                isLog ? Axis.Scale.LOG : Axis.Scale.FITTED,
                MetricKind.of(metric, List.copyOf(results.runs().values())));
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

    private String name(String suffix) {
        return settings.name().orElse(slug(settings.metric() + "-" + suffix));
    }

    private static String slug(String text) {
        String plain = text.replaceAll("[^\\w]+", "-");
        return plain.substring(0, Math.min(100, plain.length()));
    }
}

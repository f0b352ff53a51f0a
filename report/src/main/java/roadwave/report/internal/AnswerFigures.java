package roadwave.report.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.input.internal.text.Quantities;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.Answers;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.KeyLabel;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.MetricKind;
import roadwave.results.internal.study.MetricLabel;
import roadwave.results.internal.study.StoredTable;

/** The figures of a study's {@code search} and {@code rareEvent}. */
record AnswerFigures(Answers answers, Manifest manifest) {
    /** Under this target, a search's metric gets a logarithmic axis. */
    private static final double SMALL_TARGET = 0.05;

    private record Mark(int point, Series.Point at) {}

    private record Search(String key, String unit, String metric, double target) {}

    List<LineFigure> all() {
        return Stream.of(search(), boundaries(), levels(), probabilities())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<LineFigure> search() {
        return asked().map(search -> {
            boolean isLog = search.target() > 0 && search.target() < SMALL_TARGET;
            // A mean of 0 has no place on that axis, so the bound of a value that holds stands for it.
            List<Mark> marks = answers
                    .read(Answers.SEARCH_VALUES, row -> {
                        double x = numberOf(row.text("setting"));
                        boolean isHidden = isLog && row.number("mean") == 0;
                        Estimate estimate = estimateOf(row, isHidden ? "ci95_high" : "mean");
                        return new Mark(
                                (int) row.number("point"),
                                isHidden && !row.text("verdict").equals("holds")
                                        ? new Series.Point(x, Double.NaN)
                                        : new Series.Point(x, estimate));
                    })
                    .stream()
                    .filter(mark -> Double.isFinite(mark.at().y()))
                    .toList();
            DoubleSummaryStatistics xs =
                    marks.stream().mapToDouble(mark -> mark.at().x()).summaryStatistics();
            var series = new ArrayList<>(byPoint(marks));
            if (!marks.isEmpty()) {
                List<Series.Point> found = answers.read(Answers.SEARCH, row -> row.text("setting")).stream()
                        .filter(setting -> !setting.isEmpty())
                        .map(setting -> new Series.Point(numberOf(setting), search.target()))
                        .toList();
                if (!found.isEmpty()) {
                    series.add(new Series("boundary", series.size(), Series.Drawn.MARKERS, found));
                }
                series.add(new Series(
                        "target",
                        series.size(),
                        Series.Drawn.LINE,
                        List.of(
                                new Series.Point(xs.getMin(), search.target()),
                                new Series.Point(xs.getMax(), search.target()))));
            }
            return new LineFigure(
                            "search",
                            "The values that the search tried: means and 95 % intervals.",
                            keyAxis(search),
                            new Axis(
                                    MetricLabel.of(search.metric()).text(),
                                    search.metric(),
                                    isLog ? Axis.Scale.LOG : Axis.Scale.FITTED,
                                    MetricKind.of(search.metric(), List.of())),
                            series)
                    .withNotes(
                            isLog
                                    ? List.of(
                                            "A value with no event is drawn at its upper bound if it holds, and is otherwise left out.")
                                    : List.of());
        });
    }

    private Optional<LineFigure> boundaries() {
        List<Double> values = answers.read(
                Answers.SEARCH, row -> row.text("setting").isEmpty() ? Double.NaN : numberOf(row.text("setting")));
        return asked().filter(search -> values.size() > 1)
                .map(search -> overPoints(
                        "search-boundary",
                        "The boundary value at each sweep point that has one.",
                        keyAxis(search),
                        point -> new Series.Point(point, values.get(point))));
    }

    private Optional<LineFigure> levels() {
        List<Mark> marks = answers.read(
                Answers.RARE_EVENT_LEVELS,
                row -> new Mark(
                        (int) row.number("point"),
                        new Series.Point(row.number("level"), estimateOf(row, "probability"))));
        return answers
                .read(
                        Answers.RARE_EVENT_LEVELS,
                        row -> new LineFigure(
                                "rare-event",
                                "The probability that a run passes each level on the way to the event, with 95 % intervals.",
                                new Axis(MetricLabel.of(row.text("metric")).text(), "level", Axis.Scale.FITTED),
                                new Axis(
                                        "Probability of a run " + row.text("side") + " it",
                                        "probability",
                                        Axis.Scale.LOG,
                                        MetricKind.SHARE),
                                byPoint(marks)))
                .stream()
                .findFirst();
    }

    private Optional<LineFigure> probabilities() {
        List<Estimate> estimates = answers.read(
                Answers.RARE_EVENT,
                row -> estimateOf(row, Double.isNaN(row.number("probability")) ? "ci95_high" : "probability"));
        return answers.read(Answers.RARE_EVENT, row -> row.text("event")).stream()
                .findFirst()
                .filter(event ->
                        estimates.size() > 1 || !levelsEndIn(estimates.get(0).value()))
                .map(event -> overPoints(
                        "rare-event-probability",
                        "The probability that a run has " + event + ", with its 95 % interval.",
                        new Axis("Probability", "probability", Axis.Scale.LOG, MetricKind.SHARE),
                        point -> new Series.Point(point, estimates.get(point))))
                .map(figure -> figure.withNotes(
                        answers.read(Answers.RARE_EVENT, row -> row.text("probability"))
                                        .contains("")
                                ? List.of(
                                        "An event that was not reached is drawn at its upper bound, with an open bar.")
                                : List.of()));
    }

    /** A single probability needs a figure of its own only where that of the levels does not show it. */
    private boolean levelsEndIn(double probability) {
        return answers.read(Answers.RARE_EVENT_LEVELS, row -> row.number("probability"))
                .contains(probability);
    }

    private LineFigure overPoints(String name, String caption, Axis y, IntFunction<Series.Point> pointAt) {
        List<Series.Point> points =
                IntStream.range(0, manifest.points().size()).mapToObj(pointAt).toList();
        var x = new Axis(
                String.join(", ", manifest.keyLabels()),
                "point",
                IntStream.range(0, points.size()).mapToObj(manifest::label).toList());
        return new LineFigure(name, caption, x, y, List.of(new Series("", 0, Series.Drawn.MARKERS, points)));
    }

    private Optional<Search> asked() {
        String unit = answers
                .read(
                        Answers.SEARCH_VALUES,
                        row -> Quantities.split(row.text("setting")).unit())
                .stream()
                .findFirst()
                .orElse("");
        return answers
                .read(
                        Answers.SEARCH,
                        row -> new Search(row.text("key"), unit, row.text("metric"), row.number("target")))
                .stream()
                .findFirst();
    }

    private List<Series> byPoint(List<Mark> marks) {
        return IntStream.range(0, manifest.points().size())
                .mapToObj(point -> new Series(
                        manifest.keys().isEmpty() ? "" : manifest.label(point),
                        point,
                        Series.Drawn.MARKED_LINE,
                        marks.stream()
                                .filter(mark -> mark.point() == point)
                                .map(Mark::at)
                                .toList()))
                .toList();
    }

    private static Axis keyAxis(Search search) {
        return new Axis(KeyLabel.of(search.key(), search.unit()), search.key(), Axis.Scale.FITTED);
    }

    private static Estimate estimateOf(StoredTable row, String column) {
        int runs = row.has("runs") ? (int) row.number("runs") : 0;
        return new Estimate(
                MetricKind.SIGNED, runs, runs, row.number(column), row.number("ci95_low"), row.number("ci95_high"));
    }

    private static double numberOf(String setting) {
        return Double.parseDouble(Quantities.split(setting).number());
    }
}

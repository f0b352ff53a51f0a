package roadwave.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.Figure;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.radio.AgeDistribution;
import roadwave.results.internal.radio.LogMetrics;
import roadwave.results.internal.study.MetricKind;

/** A packet log's figures, over a study's curves if there is one. */
record LogFigures(LogMetrics log, Optional<Curves> study) {
    private static final String LABEL = "measured";

    /** Those of which the log has something to show. */
    List<Figure> all() {
        return Stream.of(
                        against(DistanceFigure.DELIVERY, LogMetrics.AtDistance::pdr),
                        against(DistanceFigure.DATA_AGE, LogMetrics.AtDistance::ageP90S),
                        Stream.of(
                                        AgeFigure.CONDITIONAL,
                                        AgeFigure.DATA_AGE,
                                        AgeFigure.OUTAGE,
                                        AgeFigure.INFORMATION,
                                        AgeFigure.LATENCY)
                                .flatMap(this::distribution),
                        bursts())
                .<Figure>flatMap(figures -> figures)
                .toList();
    }

    private Stream<LineFigure> against(DistanceFigure figure, ToDoubleFunction<LogMetrics.AtDistance> value) {
        List<Series.Point> points = log.byDistance().stream()
                .map(bin -> new Series.Point(bin.distanceM(), value.applyAsDouble(bin)))
                .toList();
        return points.stream().noneMatch(point -> Double.isFinite(point.y()))
                ? Stream.empty()
                : Stream.of(figure.of(caption(figure.caption), over(figure::series, Series.Drawn.MARKED_LINE, points)));
    }

    private Stream<LineFigure> distribution(AgeFigure figure) {
        AgeDistribution ages = Objects.requireNonNull(log.distributions().get(figure.metric()));
        List<AgeDistribution.Bin> bins = ages.bins().stream()
                .map(bin -> new AgeDistribution.Bin(bin.fromNs(), Math.min(bin.toNs(), ages.mostNs()), bin.weight()))
                .toList();
        List<Series.Point> points = figure.curve(bins, Series.Point::new);
        if (points.isEmpty()) {
            return Stream.empty();
        }
        // A lone point would not show as a line.
        Series.Drawn drawn = points.size() == 1 ? Series.Drawn.MARKERS : Series.Drawn.LINE;
        return Stream.of(figure.of(caption(figure.caption()), over(curves -> curves.series(figure), drawn, points))
                .withNotes(study.map(curves -> curves.notesOn(figure.metric()).stream()
                                .map(note -> "The study: " + note)
                                .toList())
                        .orElse(List.of())));
    }

    private Stream<LineFigure> bursts() {
        double total = (double)
                log.bursts().values().stream().mapToLong(Long::longValue).sum();
        double rest = total;
        var points = new ArrayList<Series.Point>();
        for (Map.Entry<Integer, Long> burst : log.bursts().entrySet()) {
            points.add(new Series.Point(burst.getKey(), rest / total));
            rest -= (double) burst.getValue();
        }
        return points.isEmpty()
                ? Stream.empty()
                : Stream.of(new LineFigure(
                        "burst-length",
                        "The log's outages, counted in messages lost in a row.",
                        new Axis("Burst length (messages)", "length", Axis.Scale.FROM_ZERO, MetricKind.COUNT),
                        new Axis("Share at least as long", "share", Axis.Scale.LOG, MetricKind.SHARE),
                        List.of(new Series(LABEL, 0, Series.Drawn.MARKED_LINE, points))));
    }

    /** The log comes last, so that it is on top, and has the first look in every figure. */
    private List<Series> over(Function<Curves, List<Series>> simulated, Series.Drawn drawn, List<Series.Point> points) {
        return Stream.concat(
                        study.map(simulated).orElse(List.of()).stream()
                                .map(each -> new Series(
                                        each.label().isEmpty() ? "simulated" : each.label(),
                                        each.look() + 1,
                                        each.drawn(),
                                        each.points())),
                        Stream.of(new Series(LABEL, 0, drawn, points)))
                .toList();
    }

    private String caption(String text) {
        return study.map(curves -> curves.caption(text + " The other curves are the study's."))
                .orElse(text);
    }
}

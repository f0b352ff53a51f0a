package roadwave.report.internal.figure;

import java.awt.Color;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import roadwave.results.internal.study.Estimate;

/**
 * Curves over one y axis.
 *
 * @param title its name in the figure's data
 * @param heading what is drawn in it; either may be empty
 */
public record Panel(String title, String heading, Axis y, List<Series> series, List<Span> shaded) {
    /** Of a category's width, for all its series. */
    private static final double DODGE = 0.5;

    /** A shaded range of x. */
    public record Span(String label, double from, double to) {}

    public Panel(Axis y, List<Series> series) {
        this("", y, series, List.of());
    }

    public Panel(String title, Axis y, List<Series> series, List<Span> shaded) {
        this(title, title, y, series, shaded);
    }

    public Panel headed(String text) {
        return new Panel(title, text, y, series, shaded);
    }

    /** The same to the eye, and faster to draw. */
    Panel thinned(Axis x) {
        return withEach(each -> Thinning.of(withoutBlankEnd(each, x), x, y));
    }

    /** Bins beyond all data would squeeze it against the origin. */
    private static Series withoutBlankEnd(Series whole, Axis x) {
        int end = whole.points().size();
        while (x.scale() == Axis.Scale.FROM_ZERO
                && end > 0
                && Double.isNaN(whole.points().get(end - 1).y())) {
            end--;
        }
        return whole.through(whole.points().subList(0, end));
    }

    /** With the series of each category side by side. */
    Panel dodged(int looks) {
        return withEach(each -> each.through(each.points().stream()
                .map(point -> new Series.Point(
                        point.x() + DODGE * ((each.look() + 0.5) / looks - 0.5), point.y(), point.estimate()))
                .toList()));
    }

    private Panel withEach(UnaryOperator<Series> change) {
        return new Panel(title, heading, y, series.stream().map(change).toList(), shaded);
    }

    public boolean hasRings() {
        return series.stream().anyMatch(each -> each.drawn() == Series.Drawn.RINGS);
    }

    XYPlot plot() {
        var data = new YIntervalSeriesCollection();
        // It only makes the axis span the intervals: its own bars cannot be left open or out.
        var renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDrawYError(false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int index = 0; index < series.size(); index++) {
            Series each = series.get(index);
            data.addSeries(values(index, each));
            renderer.setSeriesPaint(index, Style.colour(each));
            renderer.setSeriesStroke(index, Style.stroke(each));
            renderer.setSeriesShape(index, Style.marker(each));
            renderer.setSeriesOutlineStroke(index, Style.OUTLINE);
            renderer.setSeriesLinesVisible(index, !each.hasMarkers() || each.drawn() == Series.Drawn.MARKED_LINE);
            renderer.setSeriesShapesVisible(index, each.hasMarkers());
            renderer.setSeriesShapesFilled(index, Style.isFilled(each));
        }
        XYPlot plot = Style.of(new XYPlot(data, null, y.create(), renderer));
        plot.addAnnotation(
                new EstimateMarks(series.stream().filter(Series::hasMarkers).toList(), y));
        shaded.forEach(span -> plot.addDomainMarker(
                new IntervalMarker(span.from(), span.to(), Style.SHADE, Style.HAIRLINE, null, null, 1),
                Layer.BACKGROUND));
        if (hasRings()) {
            if (plot.getRangeAxis() instanceof NumberAxis linear) {
                linear.setAutoRangeStickyZero(false);
            }
            plot.getRangeAxis().setLowerMargin(0.12);
            plot.getRangeAxis().setUpperMargin(0.12);
        }
        if (!heading.isEmpty()) {
            var text = new TextTitle(heading, Style.font(7));
            text.setBackgroundPaint(new Color(255, 255, 255, 210));
            // On the left, since a viewer with a wider font would cut it on the right.
            plot.addAnnotation(new XYTitleAnnotation(0.01, 0.98, text, RectangleAnchor.TOP_LEFT));
            plot.getRangeAxis().setUpperMargin(0.22);
        }
        return plot;
    }

    private YIntervalSeries values(int index, Series curve) {
        var values = new YIntervalSeries(index, false, true);
        for (Series.Point point : curve.points()) {
            double value = y.canShow(point.y()) ? point.y() : Double.NaN;
            Estimate estimate = Double.isNaN(value) ? null : point.estimate();
            values.add(
                    point.x(),
                    value,
                    estimate != null && y.canShow(estimate.low()) ? estimate.low() : value - openEnd(estimate),
                    estimate != null && y.canShow(estimate.high()) ? estimate.high() : value);
        }
        return values;
    }

    /** Room under a value for a bar that runs out of a logarithmic plot. */
    private static double openEnd(@Nullable Estimate estimate) {
        return estimate != null && estimate.low() <= 0 ? estimate.value() / 2 : 0;
    }
}

package roadwave.results.internal.figure;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Curves over one y axis. The title may be empty. */
public record Panel(String title, Axis y, List<Series> series, List<Span> shaded) {
    /** A shaded range of x. */
    public record Span(String label, double from, double to) {}

    public Panel(Axis y, List<Series> series) {
        this("", y, series, List.of());
    }

    XYPlot plot() {
        var data = new YIntervalSeriesCollection();
        var renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setCapLength(3);
        renderer.setErrorStroke(Style.HAIRLINE);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawYError(series.stream().anyMatch(Series::hasIntervals));
        for (int index = 0; index < series.size(); index++) {
            Series each = series.get(index);
            data.addSeries(values(index, each));
            renderer.setSeriesPaint(index, Style.colour(each.look()));
            renderer.setSeriesStroke(
                    index, each.drawn() == Series.Drawn.TRACE ? Style.HAIRLINE : Style.stroke(each.look()));
            renderer.setSeriesShape(index, Style.marker(each.look()));
            renderer.setSeriesOutlineStroke(index, Style.OUTLINE);
            renderer.setSeriesLinesVisible(index, each.drawn() != Series.Drawn.MARKERS);
            renderer.setSeriesShapesVisible(
                    index, each.drawn() == Series.Drawn.MARKERS || each.drawn() == Series.Drawn.MARKED_LINE);
            renderer.setSeriesShapesFilled(index, Style.isFilled(each));
        }
        XYPlot plot = Style.of(new XYPlot(data, null, y.create(), renderer));
        shaded.forEach(span -> plot.addDomainMarker(
                new IntervalMarker(span.from(), span.to(), Style.SHADE, Style.HAIRLINE, null, null, 1),
                Layer.BACKGROUND));
        if (!title.isEmpty()) {
            var text = new TextTitle(title, Style.font(7));
            text.setBackgroundPaint(new Color(255, 255, 255, 210));
            plot.addAnnotation(new XYTitleAnnotation(0.99, 0.98, text, RectangleAnchor.TOP_RIGHT));
            plot.getRangeAxis().setUpperMargin(0.22);
        }
        return plot;
    }

    private YIntervalSeries values(int index, Series curve) {
        var values = new YIntervalSeries(index, false, true);
        boolean isLog = y.scale() == Axis.Scale.LOG;
        for (Series.Point point : curve.points()) {
            double value = isLog && point.y() <= 0 ? Double.NaN : point.y();
            double halfWidth = point.halfWidth() >= 0 ? point.halfWidth() : 0;
            // An interval that reaches 0 has no lower end on a logarithmic axis.
            values.add(
                    point.x(),
                    value,
                    isLog ? Math.max(value / 10, value - halfWidth) : value - halfWidth,
                    value + halfWidth);
        }
        return values;
    }
}

package roadwave.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import roadwave.results.internal.study.Estimate;

/** The bars of a curve's intervals, and a mark on each value that rests on only some runs. */
final class EstimateMarks extends AbstractXYAnnotation {
    private static final double HALF_CAP_PT = 1.5;

    private final Series series;
    private final Axis y;

    EstimateMarks(Series series, Axis y) {
        this.series = series;
        this.y = y;
    }

    @Override
    public void draw(
            Graphics2D graphics,
            XYPlot plot,
            Rectangle2D area,
            ValueAxis domain,
            ValueAxis range,
            int rendererIndex,
            PlotRenderingInfo info) {
        graphics.setPaint(Style.colour(series.look()));
        graphics.setStroke(Style.HAIRLINE);
        graphics.setFont(Style.font(7));
        for (Series.Point point : series.points()) {
            Estimate estimate = point.estimate();
            if (estimate == null || !y.canShow(point.y())) {
                continue;
            }
            double xPt = domain.valueToJava2D(point.x(), area, RectangleEdge.BOTTOM);
            if (!Double.isNaN(estimate.high())) {
                double topPt = range.valueToJava2D(estimate.high(), area, RectangleEdge.LEFT);
                // An interval that reaches 0 has no lower end on a logarithmic axis, so its bar leaves the plot.
                double bottomPt = area.getMaxY();
                if (y.canShow(estimate.low())) {
                    bottomPt = range.valueToJava2D(estimate.low(), area, RectangleEdge.LEFT);
                    graphics.draw(cap(xPt, bottomPt));
                }
                graphics.draw(cap(xPt, topPt));
                graphics.draw(new Line2D.Double(xPt, topPt, xPt, bottomPt));
            }
            if (estimate.isPartial()) {
                double yPt = range.valueToJava2D(point.y(), area, RectangleEdge.LEFT);
                graphics.drawString(Footnotes.PARTIAL_MARK, (float) xPt + 2, (float) Math.max(yPt, area.getMinY() + 6));
            }
        }
    }

    private static Line2D cap(double xPt, double yPt) {
        return new Line2D.Double(xPt - HALF_CAP_PT, yPt, xPt + HALF_CAP_PT, yPt);
    }
}

package roadwave.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import roadwave.results.internal.study.Estimate;

/** The bars of curves' intervals, and a mark on each value that rests on only some runs. */
final class EstimateMarks extends AbstractXYAnnotation {
    private static final double HALF_CAP_PT = 1.5;

    private static final int MOST_LABELLED = 10;
    private static final int LABEL_PT = 5;

    private final List<Series> curves;
    private final Axis y;

    EstimateMarks(List<Series> curves, Axis y) {
        this.curves = curves;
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
        var labelled = new Area();
        boolean isUpright = plot.getOrientation().isVertical();
        curves.forEach(series -> draw(series, graphics, area, domain, range, isUpright, labelled));
    }

    private void draw(
            Series series,
            Graphics2D graphics,
            Rectangle2D area,
            ValueAxis domain,
            ValueAxis range,
            boolean isUpright,
            Area labelled) {
        graphics.setPaint(Style.colour(series));
        graphics.setStroke(Style.HAIRLINE);
        for (Series.Point point : series.points()) {
            Estimate estimate = point.estimate();
            if (estimate == null || !y.canShow(point.y())) {
                continue;
            }
            double domainPt = domain.valueToJava2D(point.x(), area, edge(!isUpright));
            double rangePt = range.valueToJava2D(point.y(), area, edge(isUpright));
            drawBar(graphics, estimate, range, area, isUpright, domainPt);
            float xPt = (float) (isUpright ? domainPt : rangePt);
            float yPt = (float) Math.max(isUpright ? rangePt : domainPt, area.getMinY() + 6);
            Series.Across across = point.across();
            if (across != null) {
                drawBar(graphics, across.x(), domain, area, false, rangePt);
                if (series.drawn() == Series.Drawn.MARKED_LINE
                        && series.points().size() <= MOST_LABELLED) {
                    drawLabel(graphics, across.label(), xPt, yPt, area, labelled);
                }
            }
            if (point.isPartial()) {
                graphics.setFont(Style.font(7));
                graphics.drawString(Footnotes.PARTIAL_MARK, xPt + 2, yPt);
            }
        }
    }

    /** Beside a point, unless another label is there already. */
    private static void drawLabel(
            Graphics2D graphics, String text, float xPt, float yPt, Rectangle2D area, Area taken) {
        graphics.setFont(Style.font(LABEL_PT));
        int widthPt = graphics.getFontMetrics().stringWidth(text);
        float leftPt = xPt + widthPt + 4 > area.getMaxX() ? xPt - widthPt - 3 : xPt + 3;
        float basePt = (float) Math.min(yPt + 6, area.getMaxY() - 1);
        var box = new Rectangle2D.Float(leftPt, basePt - LABEL_PT, widthPt, LABEL_PT);
        if (!taken.intersects(box)) {
            taken.add(new Area(box));
            graphics.drawString(text, leftPt, basePt);
        }
    }

    /** Along an axis, at a place on the other. */
    private static void drawBar(
            Graphics2D graphics, Estimate estimate, ValueAxis axis, Rectangle2D area, boolean isUpright, double atPt) {
        if (Double.isNaN(estimate.high())) {
            return;
        }
        double highPt = axis.valueToJava2D(estimate.high(), area, edge(isUpright));
        // An interval that reaches 0 has no lower end on a logarithmic axis, so its bar leaves the plot.
        double lowPt = isUpright ? area.getMaxY() : area.getMinX();
        if (!(axis instanceof DecadeAxis) || estimate.low() > 0) {
            lowPt = axis.valueToJava2D(estimate.low(), area, edge(isUpright));
            graphics.draw(line(isUpright, atPt - HALF_CAP_PT, lowPt, atPt + HALF_CAP_PT, lowPt));
        }
        graphics.draw(line(isUpright, atPt - HALF_CAP_PT, highPt, atPt + HALF_CAP_PT, highPt));
        graphics.draw(line(isUpright, atPt, highPt, atPt, lowPt));
    }

    private static Line2D line(boolean isUpright, double x1, double y1, double x2, double y2) {
        return isUpright ? new Line2D.Double(x1, y1, x2, y2) : new Line2D.Double(y1, x1, y2, x2);
    }

    private static RectangleEdge edge(boolean isUpright) {
        return isUpright ? RectangleEdge.LEFT : RectangleEdge.BOTTOM;
    }
}

package roadwave.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** One panel with the same scale along both axes, which is known only once they are laid out. */
final class PlanPlot extends CombinedDomainXYPlot {
    private static final long serialVersionUID = 1;
    private static final double WITH_MARGIN = 1.08;

    PlanPlot(ValueAxis x) {
        super(x);
    }

    @Override
    protected AxisSpace calculateAxisSpace(Graphics2D graphics, Rectangle2D plotArea) {
        // Twice, since new ticks may take other room.
        fitInto(super.calculateAxisSpace(graphics, plotArea).shrink(plotArea, null));
        fitInto(super.calculateAxisSpace(graphics, plotArea).shrink(plotArea, null));
        return super.calculateAxisSpace(graphics, plotArea);
    }

    private void fitInto(Rectangle2D area) {
        XYPlot panel = (XYPlot) getSubplots().get(0);
        Range xs = getDataRange(getDomainAxis());
        Range ys = panel.getDataRange(panel.getRangeAxis());
        double perPt = WITH_MARGIN * Math.max(xs.getLength() / area.getWidth(), ys.getLength() / area.getHeight());
        if (perPt > 0) {
            getDomainAxis().setRangeAboutValue(xs.getCentralValue(), perPt * area.getWidth());
            panel.getRangeAxis().setRangeAboutValue(ys.getCentralValue(), perPt * area.getHeight());
        }
    }
}

package roadwave.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import roadwave.results.internal.study.MetricKind;

/** An axis whose margins carry no tick for an impossible value, such as a negative count. */
final class LinearAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final MetricKind kind;

    LinearAxis(String label, MetricKind kind) {
        super(label);
        this.kind = kind;
    }

    /** JFreeChart measures only the ends, whose labels may be the shortest, as from 0 to 1. */
    @Override
    protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
        double endsPt = super.estimateMaximumTickLabelWidth(graphics, unit);
        return Math.max(
                endsPt,
                graphics.getFontMetrics(getTickLabelFont()).stringWidth(unit.valueToString(unit.getSize()) + " "));
    }

    @Override
    public List<ValueTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<?> ticks = super.refreshTicks(graphics, state, area, edge);
        return ticks.stream()
                .map(ValueTick.class::cast)
                // Ticks are sums of steps, and so miss 0 and 1 by a rounding error.
                .filter(tick -> kind.allows(Math.rint(tick.getValue() * 1e12) / 1e12))
                .toList();
    }
}

package roadwave.report.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import roadwave.results.internal.store.Numbers;
import roadwave.results.internal.study.MetricKind;

/** A logarithmic axis with round ticks; JFreeChart's own fall on fractional powers. */
final class DecadeAxis extends LogAxis {
    private static final long serialVersionUID = 1;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Labels that are at least this share of the axis apart do not touch. */
    private static final double LEAST_APART = 0.1;

    private static final int LONGEST_LABEL = 5;

    /** Of the axis' ends. Closer ones would read alike. */
    private static final double LEAST_RATIO = 1.1;

    private final MetricKind kind;
    private double[] preferred = {};

    DecadeAxis(String label, MetricKind kind) {
        super(label);
        this.kind = kind;
        setLowerMargin(0.02);
        setUpperMargin(0.02);
    }

    /** Puts the ticks at these rising values, unless that would crowd their labels. */
    void preferTicksAt(double[] values) {
        boolean fit = values.length > 1
                && values[values.length - 1] >= LEAST_RATIO * values[0]
                && DoubleStream.of(values).allMatch(value -> exactly(value).length() <= LONGEST_LABEL)
                && IntStream.range(1, values.length)
                        .allMatch(index -> Math.log(values[index] / values[index - 1])
                                >= LEAST_APART * Math.log(values[values.length - 1] / values[0]));
        preferred = fit ? values.clone() : new double[0];
    }

    @Override
    protected void autoAdjustRange() {
        super.autoAdjustRange();
        if (getUpperBound() < LEAST_RATIO * getLowerBound()) {
            setRange(new Range(getLowerBound() / 3, getUpperBound() * 3), false, false);
        }
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double decades = Math.log10(getUpperBound() / getLowerBound());
        List<Integer> digits =
                decades > 3 ? List.of(1) : (decades > 0.8 ? List.of(1, 2, 5) : List.of(1, 2, 3, 4, 5, 6, 7, 8, 9));
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        if (preferred.length > 0) {
            return DoubleStream.of(preferred)
                    .mapToObj(value -> new NumberTick(value, exactly(value), anchor, anchor, 0))
                    .toList();
        }
        var ticks = new ArrayList<NumberTick>();
        for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                power <= Math.log10(getUpperBound());
                power += 1 + (int) decades / 10) {
            for (int digit : digits) {
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                if (getRange().contains(value.doubleValue())) {
                    ticks.add(new NumberTick(
                            value.doubleValue(),
                            decades > 3 ? powerOfTen(power) : value.toPlainString(),
                            anchor,
                            anchor,
                            0));
                }
            }
        }
        if (ticks.size() < 2) {
            DoubleStream.of(getLowerBound(), getUpperBound())
                    .forEach(end -> ticks.add(new NumberTick(end, Numbers.brief(end), anchor, anchor, 0)));
        }
        ticks.removeIf(tick -> !kind.allows(tick.getValue()));
        return ticks;
    }

    private static String exactly(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String powerOfTen(int power) {
        var text = new StringBuilder("10");
        String.valueOf(power).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }
}

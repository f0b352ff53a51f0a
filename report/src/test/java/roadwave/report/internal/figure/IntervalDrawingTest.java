package roadwave.report.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;

class IntervalDrawingTest {
    private static final int SCALE = 10;
    private static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 40, 40);

    private final BufferedImage image = new BufferedImage(40 * SCALE, 40 * SCALE, BufferedImage.TYPE_INT_ARGB);

    /** On an axis from 0.01 to 100, so that a decade is 10 pt. */
    private void drawOnLogAxis(double low, double high) {
        var y = new Axis("", "", Axis.Scale.LOG);
        ValueAxis range = y.create();
        range.setRange(0.01, 100);
        ValueAxis domain = new Axis("", "", Axis.Scale.FITTED).create();
        domain.setRange(-1, 1);
        var point = new Series.Point(0, new Estimate(MetricKind.MAGNITUDE, 2, 2, 1, low, high));
        var series = new Series("", 0, Series.Drawn.MARKERS, List.of(point));
        var graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        new EstimateMarks(List.of(series), y)
                .draw(graphics, new Panel(y, List.of(series)).plot(), AREA, domain, range, 0, null);
    }

    /** The heights in points, from the top, at which there is ink so far right of the bar. */
    private List<Long> inkPt(int rightPt) {
        return IntStream.range(0, image.getHeight())
                .filter(row -> image.getRGB((20 + rightPt) * SCALE, row) != 0)
                .mapToObj(row -> Math.round((double) row / SCALE))
                .distinct()
                .toList();
    }

    @Test
    void aBarHasACapAtEachBound() {
        drawOnLogAxis(0.1, 10);

        assertThat(inkPt(1)).containsExactly(10L, 30L);
    }

    @Test
    void aBarThatReachesZeroLeavesALogarithmicPlotWithoutACap() {
        drawOnLogAxis(0, 10);

        assertThat(inkPt(1)).containsExactly(10L);
        assertThat(inkPt(0)).startsWith(10L).endsWith(40L);
    }

    @Test
    void aValueWithoutAnIntervalHasNoBar() {
        drawOnLogAxis(Double.NaN, Double.NaN);

        assertThat(inkPt(0)).isEmpty();
    }

    @Test
    void noTickNamesAShareOutsideZeroToOne() {
        ValueAxis axis = new Axis("", "", Axis.Scale.FITTED, MetricKind.SHARE).create();
        axis.setRange(-1, 2);
        List<?> ticks = axis.refreshTicks(
                image.createGraphics(), new AxisState(), new Rectangle2D.Double(0, 0, 200, 200), RectangleEdge.LEFT);

        assertThat(ticks)
                .extracting(tick -> ((ValueTick) tick).getText())
                .startsWith("0")
                .endsWith("1");
    }
}

package roadwave.report.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final Axis LINEAR = new Axis("", "", Axis.Scale.FITTED);
    private static final Axis LOG = new Axis("", "", Axis.Scale.LOG);

    @Test
    void aSmoothCurveLosesMostPointsAndStaysWithinTheTolerance() {
        Series sine = curve(Series.Drawn.LINE, x -> Math.sin(x / 100));
        double height = 2;

        List<Series.Point> kept = Thinning.of(sine, LINEAR, LINEAR).points();

        assertThat(kept)
                .hasSizeLessThan(250)
                .startsWith(sine.points().get(0))
                .endsWith(sine.points().get(1000));
        for (int index = 1; index < kept.size(); index++) {
            Series.Point from = kept.get(index - 1);
            Series.Point to = kept.get(index);
            for (Series.Point point : sine.points().subList((int) from.x(), (int) to.x())) {
                assertThat(from.y() + (to.y() - from.y()) * (point.x() - from.x()) / (to.x() - from.x()))
                        .isCloseTo(point.y(), within(height * Thinning.TOLERANCE));
            }
        }
    }

    @Test
    void breaksAndSpikesStay() {
        Series line = curve(Series.Drawn.TRACE, x -> x == 300 ? Double.NaN : x == 600 ? 1 : 0);

        assertThat(Thinning.of(line, LINEAR, LINEAR).points())
                .extracting(point -> (int) point.x())
                .containsExactly(0, 299, 300, 301, 599, 600, 601, 1000);
    }

    @Test
    void aLineIsStraightOnItsOwnAxes() {
        assertThat(Thinning.of(curve(Series.Drawn.LINE, x -> Math.exp(-x / 100)), LINEAR, LOG)
                        .points())
                .hasSize(2);
        assertThat(Thinning.of(curve(Series.Drawn.LINE, x -> 1 + x), LINEAR, LOG)
                        .points())
                .hasSizeGreaterThan(20);
    }

    @Test
    void everyMarkerStays() {
        assertThat(Thinning.of(curve(Series.Drawn.MARKED_LINE, x -> x), LINEAR, LINEAR)
                        .points())
                .hasSize(1001);
    }

    private static Series curve(Series.Drawn drawn, DoubleUnaryOperator y) {
        return new Series(
                "",
                0,
                drawn,
                IntStream.rangeClosed(0, 1000)
                        .mapToObj(x -> new Series.Point(x, y.applyAsDouble(x)))
                        .toList());
    }
}

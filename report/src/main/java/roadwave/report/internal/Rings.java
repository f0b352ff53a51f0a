package roadwave.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import roadwave.input.internal.Key;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.study.FigureSettings.Best;

/** The best points of one figure's curves, and what its reader must know of them. */
final class Rings {
    private final Best best;
    private boolean hasPassedOver;

    Rings(Best best) {
        this.best = best;
    }

    /**
     * Rings in a curve's look, around all its points that tie for the best. A level curve has none.
     *
     * @param believable those of its points that may pass for the least
     */
    Optional<Series> of(Series curve, List<Series.Point> believable) {
        List<Series.Point> rivals = best == Best.LEAST ? believable : curve.points();
        DoubleSummaryStatistics all = ysOf(curve.points());
        double bestY = best == Best.LEAST ? ysOf(rivals).getMin() : all.getMax();
        if (all.getMin() >= all.getMax() || Double.isInfinite(bestY)) {
            return Optional.empty();
        }
        hasPassedOver |= best == Best.LEAST && all.getMin() < bestY;
        return Optional.of(new Series(
                Key.spelling(best) + " of " + (curve.label().isEmpty() ? "those tried" : curve.label()),
                curve.look(),
                Series.Drawn.RINGS,
                rivals.stream()
                        .filter(point -> point.y() == bestY)
                        .map(point -> new Series.Point(point.x(), point.y()))
                        .toList()));
    }

    String note() {
        return "Rings mark each curve's " + Key.spelling(best) + " mean"
                + (hasPassedOver ? ", apart from points with much more unheard time" : "")
                + ". Where intervals overlap, a neighbour may be as good.";
    }

    private static DoubleSummaryStatistics ysOf(List<Series.Point> points) {
        return points.stream()
                .mapToDouble(Series.Point::y)
                .filter(Double::isFinite)
                .summaryStatistics();
    }
}

package roadwave.report.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import roadwave.engine.internal.Time;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;
import roadwave.results.internal.radio.AgeDistribution;
import roadwave.results.internal.study.MetricKind;

/**
 * A figure of one of data-age.csv's distributions. A study and a packet log share the standard ones.
 *
 * @param isTail whether it shows the complement, on a logarithmic scale
 */
record AgeFigure(String fileName, String caption, String metric, String label, boolean isTail) {
    static final AgeFigure CONDITIONAL = new AgeFigure(
            "conditional-data-age",
            "Data age while a lost CAM is overdue, weighted by time and pooled over repetitions or passes.",
            "conditional_data_age",
            "Conditional data age (s)",
            false);
    static final AgeFigure DATA_AGE = new AgeFigure(
            "data-age-tail",
            "The share of time for which data is older than a given age.",
            "data_age",
            "Data age (s)",
            true);
    static final AgeFigure OUTAGE = new AgeFigure(
            "outage-length",
            "Silences in which at least one CAM was lost.",
            "outage_length",
            "Outage length (s)",
            true);
    static final AgeFigure INFORMATION = new AgeFigure(
            "information-age-tail",
            "The share of time for which the newest CAM was generated longer ago than a given age.",
            "age_of_information",
            "Age of information (s)",
            true);
    static final AgeFigure LATENCY = new AgeFigure(
            "latency",
            "From a CAM's generation to its reception, pooled over repetitions or passes.",
            "latency",
            "Latency (s)",
            false);

    private static final double LEAST_TAIL = 1e-7;

    /** The series are of {@link #curve}s. */
    LineFigure of(String fullCaption, List<Series> series) {
        DoubleSummaryStatistics agesS = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Series.Point::x)
                .summaryStatistics();
        for (Series each : isTail ? List.<Series>of() : series) {
            if (!each.points().isEmpty()) {
                Series.Point last = each.points().get(each.points().size() - 1);
                each.points().add(new Series.Point(agesS.getMax(), last.y(), last.estimate()));
            }
        }
        return new LineFigure(
                fileName,
                fullCaption,
                new Axis(label, metric + "_s", !isTail && agesS.getMin() > 0 ? Axis.Scale.LOG : Axis.Scale.FROM_ZERO),
                isTail
                        ? new Axis("Share above", "ccdf", Axis.Scale.LOG, MetricKind.SHARE)
                        : new Axis("Empirical CDF", "cdf", Axis.Scale.SHARE),
                series);
    }

    /** {@code point} makes a point of an age and a share. */
    List<Series.Point> curve(List<AgeDistribution.Bin> bins, BiFunction<Double, Double, Series.Point> point) {
        var curve = new ArrayList<Series.Point>();
        double total = bins.stream().mapToDouble(AgeDistribution.Bin::weight).sum();
        double below = 0;
        long lastNs = -1;
        for (AgeDistribution.Bin bin : bins) {
            if (bin.fromNs() != lastNs) {
                curve.add(point.apply(Time.toSeconds(bin.fromNs()), shown(below / total)));
            }
            below = Math.min(total, below + bin.weight());
            lastNs = bin.toNs();
            curve.add(point.apply(Time.toSeconds(lastNs), shown(below / total)));
        }
        curve.removeIf(at -> isTail && at.y() <= LEAST_TAIL);
        return curve;
    }

    private double shown(double shareBelow) {
        return isTail ? 1 - shareBelow : shareBelow;
    }
}

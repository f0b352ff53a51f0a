package roadwave.scenarios;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Delivery by distance, to compare with a reference. */
final class Deliveries {
    private Deliveries() {}

    /** Pools the runs, with each bin of pdr.csv going into the one that {@code target} names. */
    static double[] pooled(List<Ran> runs, int bins, IntUnaryOperator target) {
        double[] offered = new double[bins];
        double[] received = new double[bins];
        for (Ran run : runs) {
            List<Ran.Row> rows = run.rows("pdr.csv");
            for (int bin = 0; bin < rows.size(); bin++) {
                offered[target.applyAsInt(bin)] += rows.get(bin).number("offered");
                received[target.applyAsInt(bin)] += rows.get(bin).number("received");
            }
        }
        return IntStream.range(0, bins)
                .mapToDouble(bin -> received[bin] / offered[bin])
                .toArray();
    }

    static DoubleSummaryStatistics errors(double[] ours, double[] theirs) {
        return IntStream.range(0, ours.length)
                .mapToDouble(bin -> Math.abs(ours[bin] - theirs[bin]))
                .summaryStatistics();
    }
}

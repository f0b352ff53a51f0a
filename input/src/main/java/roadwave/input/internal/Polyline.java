package roadwave.input.internal;

import java.util.Arrays;
import java.util.SortedMap;

/** Straight lines between the points of a user's table, level beyond its ends. */
public final class Polyline {
    private final double[] xs;
    private final double[] ys;

    /** Takes at least one point. */
    public Polyline(SortedMap<Double, Double> points) {
        xs = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        ys = points.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Takes at least one point, by rising x. */
    public Polyline(DoubleList xs, DoubleList ys) {
        this.xs = xs.toArray();
        this.ys = ys.toArray();
    }

    public double at(double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int above = -found - 1;
        if (above == 0 || above == xs.length) {
            return ys[Math.min(above, xs.length - 1)];
        }
        double share = (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
        return ys[above - 1] + share * (ys[above] - ys[above - 1]);
    }

    public double highest() {
        return Arrays.stream(ys).max().orElseThrow();
    }
}

package roadwave.phy.internal.fit;

/** The sums that a least-squares line needs. Unlike the library's regression, it takes weighted points. */
record Moments(double count, double x, double y, double xx, double xy, double yy) {
    static final Moments NONE = new Moments(0, 0, 0, 0, 0, 0);

    /** Adds so many points at one x, whose y has this mean and variance. */
    Moments plus(double points, double atX, double meanY, double varianceY) {
        return new Moments(
                count + points,
                x + points * atX,
                y + points * meanY,
                xx + points * atX * atX,
                xy + points * atX * meanY,
                yy + points * (meanY * meanY + varianceY));
    }

    double slope() {
        return (xy - x * y / count) / (xx - x * x / count);
    }

    double intercept() {
        return (y - slope() * x) / count;
    }

    double residualVariance() {
        return Math.max(0, yy - y * y / count - slope() * (xy - x * y / count)) / count;
    }
}

package roadwave.results.internal.driving;

/** A running summary that passes over NaN, and whose statistics are NaN while it is empty. */
final class Samples {
    private long count;
    private double sum;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    void add(double value) {
        if (!Double.isNaN(value)) {
            count++;
            sum += value;
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
    }

    void addAll(Samples other) {
        count += other.count;
        sum += other.sum;
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
    }

    double mean() {
        return sum / count;
    }

    double least() {
        return count == 0 ? Double.NaN : least;
    }

    double most() {
        return count == 0 ? Double.NaN : most;
    }
}

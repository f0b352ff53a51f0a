package roadwave.results.internal.study;

import java.util.List;
import java.util.regex.Pattern;

/** The values that a metric can take, which bound its interval. */
public enum MetricKind {
    /** 1 in a run where something happened, else 0. */
    OUTCOME(0, 1),
    SHARE(0, 1),
    COUNT(0, Double.POSITIVE_INFINITY),
    /** A time, an age, the size of an error and the like. */
    MAGNITUDE(0, Double.POSITIVE_INFINITY),
    SIGNED(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final Pattern SHARES = Pattern.compile("pdr|cbr(_\\w+)?|.*_share");
    private static final Pattern COUNTS =
            Pattern.compile("vehicles|collisions|(cams|messages)_\\w+|relay\\.(frames|copies_dropped)|.*\\.count");
    private static final Pattern SIGNS = Pattern.compile(".*(gap_m|_dbm?)(\\.\\w+)?");

    private final double least;
    private final double most;

    MetricKind(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** The kind of a column of summary.csv. */
    public static MetricKind of(String metric, List<StoredRun> runs) {
        if (COUNTS.matcher(metric).matches()) {
            return COUNT;
        }
        if (metric.startsWith("app.") && !metric.endsWith(".warned_share")) {
            return isDuration(metric.substring(0, metric.lastIndexOf('.')), runs) ? MAGNITUDE : SIGNED;
        }
        if (metric.equals("crashed")) {
            return OUTCOME;
        }
        if (SHARES.matcher(metric).matches()) {
            return SHARE;
        }
        return SIGNS.matcher(metric).matches() ? SIGNED : MAGNITUDE;
    }

    /** Such a metric exists only in the runs in which an application gave cause for it. */
    static boolean isOfApplications(String metric) {
        return metric.startsWith("app.") || metric.startsWith("geo.");
    }

    /** It is blank in a run without a crash. */
    public static boolean isClosingSpeed(String metric) {
        return metric.startsWith("closing_speed_mps.");
    }

    public boolean allows(double value) {
        return least <= value && value <= most;
    }

    double clamp(double value) {
        return Math.max(least, Math.min(most, value));
    }

    /** An application may observe anything, even a negative time such as a clock's offset. */
    private static boolean isDuration(String observed, List<StoredRun> runs) {
        return observed.endsWith("_s") && runs.stream().noneMatch(run -> run.metric(observed + ".min") < 0);
    }
}

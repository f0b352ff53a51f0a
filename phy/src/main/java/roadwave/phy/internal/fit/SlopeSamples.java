package roadwave.phy.internal.fit;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/** What a {@link SlopeFit} needs of one link state's samples, in memory that does not grow with their number. */
final class SlopeSamples {
    /** Lost samples within 0.23 % of one distance count as that many at their mean. */
    private static final double GROUP_DB = 0.01;

    final double referenceDistanceM;
    final DoubleSummaryStatistics receivedM = new DoubleSummaryStatistics();
    private final Map<Long, Moments> lostByDistance = new HashMap<>();
    private Moments received = Moments.NONE;

    SlopeSamples(double referenceDistanceM) {
        this.referenceDistanceM = referenceDistanceM;
    }

    /** What the exponent multiplies. */
    static double slopeDb(double distanceM, double referenceDistanceM) {
        return 10 * Math.log10(Math.max(1, distanceM / referenceDistanceM));
    }

    void add(Sample sample) {
        double slopeDb = slopeDb(sample.distanceM(), referenceDistanceM);
        if (sample.isLost()) {
            long group = Math.round(slopeDb / GROUP_DB);
            lostByDistance.put(
                    group, lostByDistance.getOrDefault(group, Moments.NONE).plus(1, slopeDb, sample.lossDb(), 0));
        } else {
            received = received.plus(1, slopeDb, sample.lossDb(), 0);
            receivedM.accept(sample.distanceM());
        }
    }

    /** Of loss against {@link #slopeDb}. */
    Moments received() {
        return received;
    }

    /** Groups of the least possible loss against {@link #slopeDb}. */
    Collection<Moments> lost() {
        return lostByDistance.values();
    }

    long lostCount() {
        return (long) lost().stream().mapToDouble(Moments::count).sum();
    }
}

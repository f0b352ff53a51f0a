package roadwave.facilities.internal.relay;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import roadwave.facilities.internal.LinkPowers;

/**
 * Measures the link from one member. A gap in the sequence shows that CAMs were missed. Until then, one is taken as missed
 * when it is overdue by the rule of TCP's timer (RFC 6298), which adapts to any CAM policy and technology.
 */
final class LinkMeter {
    private static final double INTERVAL_GAIN = 1.0 / 8;
    private static final double DEVIATION_GAIN = 1.0 / 4;
    private static final double DEVIATIONS = 4;

    private final double sensitivityMw;

    /** The newest first. The first power stands for those before it. */
    private final Deque<Double> recentMw;

    private double sumMw;
    private long count = 1;
    private long sequence;
    private long heardNs;
    private double intervalNs;
    private double deviationNs;

    /** From the first CAM that is heard. {@code usualNs} is the first guess of the time between CAMs. */
    LinkMeter(double sensitivityMw, long usualNs, long sequence, double powerMw, long nowNs) {
        this.sensitivityMw = sensitivityMw;
        this.sequence = sequence;
        recentMw = new ArrayDeque<>(Collections.nCopies(LinkPowers.KEPT, powerMw));
        sumMw = powerMw;
        heardNs = nowNs;
        intervalNs = usualNs;
        deviationNs = intervalNs / 2;
    }

    /** Returns false for a CAM that a newer one has overtaken, which has counted as missed. */
    boolean heard(long newSequence, double powerMw, long nowNs) {
        long steps = newSequence - sequence;
        if (steps <= 0) {
            return false;
        }
        addMissed(recentMw, steps - 1);
        add(recentMw, powerMw);
        sumMw += (steps - 1) * sensitivityMw + powerMw;
        count += steps;
        double errorNs = (double) (nowNs - heardNs) / steps - intervalNs;
        deviationNs += DEVIATION_GAIN * (Math.abs(errorNs) - deviationNs);
        intervalNs += INTERVAL_GAIN * errorNs;
        sequence = newSequence;
        heardNs = nowNs;
        return true;
    }

    LinkPowers powers(long nowNs) {
        long overdue = (long) Math.max(0, (nowNs - heardNs - DEVIATIONS * deviationNs) / intervalNs);
        var powersMw = new ArrayDeque<>(recentMw);
        addMissed(powersMw, overdue);
        return new LinkPowers(List.copyOf(powersMw), (sumMw + overdue * sensitivityMw) / (count + overdue));
    }

    private void addMissed(Deque<Double> powersMw, long missed) {
        for (int added = 0; added < Math.min(missed, LinkPowers.KEPT); added++) {
            add(powersMw, sensitivityMw);
        }
    }

    private static void add(Deque<Double> powersMw, double powerMw) {
        powersMw.removeLast();
        powersMw.addFirst(powerMw);
    }
}

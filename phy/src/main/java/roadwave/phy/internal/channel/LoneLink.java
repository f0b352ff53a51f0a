package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;

/**
 * The delivery between two radios with no other frame on air, averaged over shadowing, fading and drawn blockers. The
 * average is taken over a Halton sequence, which is good to about 0.003.
 */
public final class LoneLink {
    public static final double FARTHEST_M = 100_000;

    private static final int SAMPLES = 1024;
    private static final double STEP_RATIO = 1.01;
    private static final int BISECTIONS = 8;

    private final ChannelSettings channel;
    private final Ends ends;
    private final boolean obstructed;
    private final DoubleUnaryOperator deliveryByPowerDbm;
    private final List<Sample> samples = new ArrayList<>();
    private final Map<Fades, double[]> fadesDb = new HashMap<>();

    /** {@code radiatedDbm} is the transmit power plus the gain of both antennas. */
    public record Ends(double radiatedDbm, double frequencyHz, double txHeightM, double rxHeightM) {}

    /**
     * Where half the frames arrive. Ground reflection can leave dips nearer than the last such distance.
     *
     * @param firstM up to here at least half always do
     * @param lastM beyond here fewer always do
     */
    public record Reach(double firstM, double lastM) {}

    /** Shares are uniform, and the rest are normal. */
    private record Sample(
            double shadowing, double fadingShare, double blockedShare, double kindShare, double blockage) {}

    public LoneLink(ChannelSettings channel, Ends ends, boolean obstructed, DoubleUnaryOperator deliveryByPowerDbm) {
        this.channel = channel;
        this.ends = ends;
        this.obstructed = obstructed;
        this.deliveryByPowerDbm = deliveryByPowerDbm;
        var normal = new NormalDistribution(null, 0, 1);
        var points = new HaltonSequenceGenerator(5);
        points.skipTo(0); // Passes the origin, whose quantiles are infinite.
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] shares = points.nextVector();
            samples.add(new Sample(
                    normal.inverseCumulativeProbability(shares[0]),
                    shares[1],
                    shares[2],
                    shares[3],
                    normal.inverseCumulativeProbability(shares[4])));
        }
    }

    /** Before shadowing, fading and blockers. */
    public double meanPowerDbm(double distanceM) {
        var link =
                new PathLossModel.Link(distanceM, ends.txHeightM(), ends.rxHeightM(), ends.frequencyHz(), obstructed);
        return ends.radiatedDbm() - channel.pathLoss().lossDb(link);
    }

    /** Looks from 1 m to {@code withinM}; a distance is 0 where fewer than half arrive from the start. */
    public Reach halfDeliveryReach(double withinM) {
        double firstM = Double.NaN;
        double lastM = 0;
        double beforeM = 0;
        while (beforeM < withinM) {
            double distanceM = Math.min(withinM, Math.max(1, beforeM * STEP_RATIO));
            if (deliversHalf(distanceM)) {
                lastM = distanceM;
            } else {
                lastM = beforeM > 0 && lastM == beforeM ? edgeM(beforeM, distanceM) : lastM;
                firstM = Double.isNaN(firstM) ? lastM : firstM;
            }
            beforeM = distanceM;
        }
        return new Reach(Double.isNaN(firstM) ? lastM : firstM, lastM);
    }

    private double edgeM(double insideM, double outsideM) {
        double nearM = insideM;
        double farM = outsideM;
        for (int step = 0; step < BISECTIONS; step++) {
            double middleM = (nearM + farM) / 2;
            if (deliversHalf(middleM)) {
                nearM = middleM;
            } else {
                farM = middleM;
            }
        }
        return nearM;
    }

    private boolean deliversHalf(double distanceM) {
        double meanDbm = meanPowerDbm(distanceM);
        double[] fadeDb =
                fadesDb.computeIfAbsent(Fades.of(channel.fadingModel(), distanceM, obstructed), this::sampleDb);
        double delivered = 0;
        for (int index = 0; index < SAMPLES; index++) {
            delivered +=
                    deliveryByPowerDbm.applyAsDouble(meanDbm + fadeDb[index] - lossDb(samples.get(index), distanceM));
        }
        return delivered >= SAMPLES / 2.0;
    }

    private double[] sampleDb(Fades fades) {
        double[] shares = samples.stream().mapToDouble(Sample::fadingShare).toArray();
        return Arrays.stream(fades.gainsExceeded(shares)).map(Decibels::of).toArray();
    }

    private double lossDb(Sample sample, double distanceM) {
        if (channel.obstruction().orElseThrow() instanceof ThreeGppBlockage blockage && blockage.drawsBlockers()) {
            double roofM = blockage.drawRoofM(distanceM, sample::blockedShare, sample::kindShare);
            return channel.sigmaDb(roofM > 0) * sample.shadowing()
                    + ThreeGppBlockage.lossDb(roofM, ends.txHeightM(), ends.rxHeightM(), distanceM, sample::blockage);
        }
        return channel.sigmaDb(obstructed) * sample.shadowing();
    }
}

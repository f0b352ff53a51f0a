package roadwave.facilities.internal.relay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.BesselJ;
import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.RelayModel;
import roadwave.phy.internal.Decibels;

/**
 * Trains a {@link Net} with Adam on unit Rayleigh links, whose gains correlate as J0(2πx/λ) after a move of x. An
 * estimate of a power is |h + e|², with e ~ CN(0, 1/SNR).
 */
final class Training {
    /** Such a link is under it for 27 % of the time, as in the paper. */
    static final double THRESHOLD = -StrictMath.log(0.73);

    /** One sample in 3,000 is stronger. */
    static final double STRONGEST = 8;

    private static final int SAMPLES = 200_000;
    private static final int BATCHES = 10_000;
    private static final int BATCH_SIZE = 256;
    private static final double RATE = 0.01;
    private static final double MEAN_DECAY = 0.9;
    private static final double SQUARE_DECAY = 0.999;
    private static final double EPSILON = 1e-8;

    /** Two estimates, and whether the true power that follows them reaches the threshold. */
    record Sample(double last, double beforeLast, boolean isGood) {}

    private Training() {}

    static Net train(RelayModel.Neural settings) {
        RandomGenerator random = new RandomStreams(settings.seed()).stream("relay net", "");
        List<Sample> samples = samples(settings, random);
        var net = new Net(random);
        var gradient = new double[net.parameters.length];
        var means = new double[gradient.length];
        var squares = new double[gradient.length];
        double[][] values = Net.newLayers();
        double[][] errors = Net.newLayers();
        for (int batch = 1; batch <= BATCHES; batch++) {
            Arrays.fill(gradient, 0);
            for (int drawn = 0; drawn < BATCH_SIZE; drawn++) {
                net.addGradient(samples.get(random.nextInt(SAMPLES)), gradient, values, errors);
            }
            double meanWeight = 1 - StrictMath.pow(MEAN_DECAY, batch);
            double squareWeight = 1 - StrictMath.pow(SQUARE_DECAY, batch);
            for (int at = 0; at < gradient.length; at++) {
                double slope = gradient[at] / BATCH_SIZE;
                means[at] += (1 - MEAN_DECAY) * (slope - means[at]);
                squares[at] += (1 - SQUARE_DECAY) * (slope * slope - squares[at]);
                net.parameters[at] -= RATE * means[at] / meanWeight / (Math.sqrt(squares[at] / squareWeight) + EPSILON);
            }
        }
        return net;
    }

    /** Given the last gain, those a step before and after it have an independent even and odd part. */
    private static List<Sample> samples(RelayModel.Neural settings, RandomGenerator random) {
        double oneStep = BesselJ.value(0, 2 * Math.PI * settings.step());
        double twoSteps = BesselJ.value(0, 4 * Math.PI * settings.step());
        double evenDeviation = Math.sqrt(Math.max(0, (1 + twoSteps) / 2 - oneStep * oneStep));
        double oddDeviation = Math.sqrt(Math.max(0, (1 - twoSteps) / 2));
        double noise = Math.sqrt(Decibels.toRatio(-settings.snrDb()));
        var samples = new ArrayList<Sample>(SAMPLES);
        while (samples.size() < SAMPLES) {
            double last = 0;
            double beforeLast = 0;
            double next = 0;
            for (int quadrature = 0; quadrature < 2; quadrature++) {
                double gain = random.nextGaussian();
                double even = oneStep * gain + evenDeviation * random.nextGaussian();
                double odd = oddDeviation * random.nextGaussian();
                last += halfSquare(gain + noise * random.nextGaussian());
                beforeLast += halfSquare(even - odd + noise * random.nextGaussian());
                next += halfSquare(even + odd);
            }
            samples.add(new Sample(last, beforeLast, next >= THRESHOLD));
        }
        return samples;
    }

    private static double halfSquare(double amplitude) {
        return amplitude * amplitude / 2;
    }
}

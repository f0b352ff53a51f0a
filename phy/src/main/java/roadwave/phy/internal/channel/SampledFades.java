package roadwave.phy.internal.channel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import roadwave.engine.internal.Keys;
import roadwave.phy.FadingModel;

/** The distribution of a user's fading, from its gains on many links of one length. */
record SampledFades(FadingModel model, double distanceM, boolean obstructed) implements Fades {
    /** Some 50 of them pass the rarest gain that is asked for. */
    private static final int SAMPLES = 16_384;

    private record Sample(
            double distanceM, boolean isObstructed, double wavelengthsDriven, long frameSeed, long pairSeed)
            implements FadingModel.Link {}

    @Override
    public double[] gainsExceeded(double... probabilities) {
        double[] gains = sample().sorted().toArray();
        return Arrays.stream(probabilities)
                .map(probability -> gains[(int) ((1 - probability) * (SAMPLES - 1))])
                .toArray();
    }

    double mean() {
        return sample().average().orElseThrow();
    }

    private DoubleStream sample() {
        return IntStream.range(0, SAMPLES)
                .mapToObj(index ->
                        new Sample(distanceM, obstructed, index, Keys.combine(0, index), Keys.combine(1, index)))
                .mapToDouble(link -> FadingStage.gain(model, link));
    }
}

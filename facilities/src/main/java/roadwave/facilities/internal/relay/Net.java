package roadwave.facilities.internal.relay;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import roadwave.phy.internal.FastMath;

/** A fully connected 2-5-5-1 net of sigmoids. Each neuron's weights are followed by its bias in {@link #parameters}. */
final class Net {
    private static final int[] WIDTHS = {2, 5, 5, 1};
    private static final int LAYERS = WIDTHS.length - 1;

    final double[] parameters;

    /** With standard normal weights, and no biases. */
    Net(RandomGenerator random) {
        DoubleStream.Builder drawn = DoubleStream.builder();
        for (int layer = 0; layer < LAYERS; layer++) {
            for (int neuron = 0; neuron < WIDTHS[layer + 1]; neuron++) {
                for (int input = 0; input < WIDTHS[layer]; input++) {
                    drawn.add(random.nextGaussian());
                }
                drawn.add(0);
            }
        }
        parameters = drawn.build().toArray();
    }

    /** A number for each neuron, by layer from the inputs on. */
    static double[][] newLayers() {
        return Arrays.stream(WIDTHS).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** That the next frame is good. It keeps an order that the probability would round away. */
    double logOdds(double last, double beforeLast) {
        return forward(last, beforeLast, newLayers());
    }

    /** Adds one sample's gradient of the cross-entropy. {@code values} and {@code errors} are room to work in. */
    void addGradient(Training.Sample sample, double[] gradient, double[][] values, double[][] errors) {
        errors[LAYERS][0] = sigmoid(forward(sample.last(), sample.beforeLast(), values)) - (sample.isGood() ? 1 : 0);
        int at = parameters.length;
        for (int layer = LAYERS - 1; layer >= 0; layer--) {
            double[] inputs = values[layer];
            double[] inputErrors = errors[layer];
            Arrays.fill(inputErrors, 0);
            for (int neuron = WIDTHS[layer + 1] - 1; neuron >= 0; neuron--) {
                double error = errors[layer + 1][neuron];
                gradient[--at] += error;
                for (int input = inputs.length - 1; input >= 0; input--) {
                    gradient[--at] += error * inputs[input];
                    inputErrors[input] += error * parameters[at] * inputs[input] * (1 - inputs[input]);
                }
            }
        }
    }

    /** Returns the output before its sigmoid. */
    private double forward(double last, double beforeLast, double[][] values) {
        values[0][0] = last;
        values[0][1] = beforeLast;
        int at = 0;
        for (int layer = 1; layer <= LAYERS; layer++) {
            for (int neuron = 0; neuron < WIDTHS[layer]; neuron++) {
                double sum = 0;
                for (double input : values[layer - 1]) {
                    sum += parameters[at++] * input;
                }
                sum += parameters[at++];
                values[layer][neuron] = layer < LAYERS ? sigmoid(sum) : sum;
            }
        }
        return values[LAYERS][0];
    }

    private static double sigmoid(double sum) {
        return 1 / (1 + FastMath.exp(-sum));
    }
}

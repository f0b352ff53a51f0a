package roadwave.facilities.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.facilities.internal.LinkPowers;
import roadwave.mobility.internal.RelayModel;

/** How often each predictor picks a relay that fails, in %, against an independent calculation. */
class PredictorTest {
    private static final double INDOOR_THRESHOLD = -Math.log(0.73);
    private static final double HIGHWAY_THRESHOLD = Math.pow(10, -0.5);
    private static final int QUICK_TRIALS = 20_000;

    /** Retraining moves the net's figure by this share, in the reference as well as here. */
    private static final double RETRAINING = 0.02;

    private final Predictors predictors = new Predictors();
    private final RandomGenerator random = new SplittableRandom(1);

    /** What is known of a link, and its true power now. */
    private record Link(LinkPowers known, double power) {}

    @Test
    void extrapolationWinsWhileTheChannelMovesLittle() {
        indoors(QUICK_TRIALS, 1_000_000, 0.1, 4, 1, 20, new double[] {4.61, 2.36, 3.31, 2.22});
    }

    @Test
    void averagingWinsOnAHighway() {
        onHighway(QUICK_TRIALS, true, true, 2, new double[] {57.8, 39.8, 52.1, 53.5, 34.0});
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "1000000, 0.01935, 4, 1, 300, 0.64, 0.53, 0.53, 0.53",
        "1000000, 0.1, 4, 1, 300, 4.40, 1.73, 1.72, 1.59",
        "1000000, 0.1, 4, 1, 20, 4.61, 2.36, 3.31, 2.22",
        "1000000, 0.1, 4, 1, 10, 6.39, 6.56, 10.56, 5.86",
        "1000000, 0.1, 8, 1, 20, 1.24, 0.20, 0.40, 0.18",
        "1000000, 0.2, 8, 1, 20, 11.45, 6.70, 5.64, 5.11",
        "500000, 0.4, 8, 1, 20, 26.9, 27.1, 26.6, 25.9",
        "1000000, 0.1, 4, 2, 20, 18.77, 13.39, 16.92, 12.80"
    })
    void rayleighLinks(
            int trials,
            double step,
            int pool,
            int hops,
            double snrDb,
            double last,
            double linear,
            double quadratic,
            double net) {
        indoors(trials, trials, step, pool, hops, snrDb, new double[] {last, linear, quadratic, net});
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "false, true, 1, 27.1, 27.1, 27.1, 27.1, 27.2",
        "true, false, 1, 18.3, 0.16, 0.23, 0.66, 0.37",
        "true, true, 1, 35.1, 16.2, 22.0, 22.7, 13.0",
        "true, true, 2, 57.8, 39.8, 52.1, 53.5, 34.0"
    })
    void highwayLinks(
            boolean shadowed,
            boolean faded,
            int hops,
            double fixed,
            double last,
            double linear,
            double quadratic,
            double mean) {
        onHighway(500_000, shadowed, faded, hops, new double[] {fixed, last, linear, quadratic, mean});
    }

    private void indoors(
            int trials, int referenceTrials, double step, int pool, int hops, double snrDb, double[] expected) {
        var covariance = new double[4][4];
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                covariance[row][column] = BesselJ.value(0, 2 * Math.PI * step * Math.abs(row - column));
            }
        }
        double[][] root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 0, 0)
                .getL()
                .getData();
        double noise = Math.pow(10, -snrDb / 10);
        List<RelayModel> models = List.of(
                new RelayModel.Last(),
                new RelayModel.Linear(),
                new RelayModel.Quadratic(),
                new RelayModel.Neural(step, snrDb, 1),
                new RelayModel.Static());

        double[] found = failures(models, trials, pool, hops, INDOOR_THRESHOLD, () -> rayleigh(root, Math.sqrt(noise)));

        System.out.println(
                "step " + step + ", " + pool + " x " + hops + ", " + snrDb + " dB: " + Arrays.toString(found));
        for (int model = 0; model < expected.length; model++) {
            double spread = models.get(model) instanceof RelayModel.Neural ? RETRAINING * expected[model] : 0;
            assertAgree(models.get(model), found[model], trials, expected[model], referenceTrials, spread);
        }
        assertAgree(models.get(4), found[4], trials, 100 * (1 - Math.pow(0.73, hops)), Integer.MAX_VALUE, 0);
        if (hops == 1) {
            double correlation = covariance[0][1] * covariance[0][1] / (1 + noise);
            assertAgree(models.get(0), found[0], trials, exactlyForLast(pool, correlation), Integer.MAX_VALUE, 0);
        }
    }

    private void onHighway(int trials, boolean shadowed, boolean faded, int hops, double[] expected) {
        List<RelayModel> models = List.of(
                new RelayModel.Static(),
                new RelayModel.Last(),
                new RelayModel.Linear(),
                new RelayModel.Quadratic(),
                new RelayModel.Mean());

        double[] found =
                failures(models, trials, 4, hops, HIGHWAY_THRESHOLD, () -> highway(shadowed ? 5.52 : 0, faded));

        System.out.println(
                "shadowed " + shadowed + ", faded " + faded + ", 4 x " + hops + ": " + Arrays.toString(found));
        for (int model = 0; model < expected.length; model++) {
            assertAgree(models.get(model), found[model], trials, expected[model], 500_000, 0);
        }
    }

    /** Within 3.5 standard errors of the difference, which all of a hundred figures keep 19 times in 20. */
    private static void assertAgree(
            RelayModel model, double found, int trials, double expected, int referenceTrials, double spread) {
        double variance = expected * (100 - expected) * (1.0 / trials + 1.0 / referenceTrials) + spread * spread;
        assertThat(found).as(model.toString()).isCloseTo(expected, within(3.5 * Math.sqrt(variance)));
    }

    private static double exactlyForLast(int pool, double correlation) {
        double sum = 0;
        for (int k = 1; k <= pool; k++) {
            sum -= Math.pow(-1, k)
                    * CombinatoricsUtils.binomialCoefficient(pool, k)
                    * (1 - Math.exp(-k * INDOOR_THRESHOLD / (k - (k - 1) * correlation)));
        }
        return 100 * sum;
    }

    private double[] failures(
            List<RelayModel> models, int trials, int pool, int hops, double threshold, Supplier<Link> links) {
        List<Predictor> tried =
                models.stream().map(model -> predictors.of(model, threshold)).toList();
        var counts = new int[tried.size()];
        for (int trial = 0; trial < trials; trial++) {
            var best = new double[tried.size()];
            var fails = new boolean[tried.size()];
            for (int relay = 0; relay < pool; relay++) {
                Link first = links.get();
                Link second = hops == 2 ? links.get() : first;
                for (int model = 0; model < tried.size(); model++) {
                    double score = tried.get(model).score(first.known(), second.known());
                    if (relay == 0 || score > best[model]) {
                        best[model] = score;
                        fails[model] = first.power() < threshold || second.power() < threshold;
                    }
                }
            }
            for (int model = 0; model < tried.size(); model++) {
                counts[model] += fails[model] ? 1 : 0;
            }
        }
        return Arrays.stream(counts)
                .mapToDouble(count -> 100.0 * count / trials)
                .toArray();
    }

    /** Now and three steps back, from the Cholesky root of their covariance. */
    private Link rayleigh(double[][] root, double noiseAmplitude) {
        var powers = new double[4];
        for (int quadrature = 0; quadrature < 2; quadrature++) {
            var normals = new double[4];
            for (int ago = 0; ago < 4; ago++) {
                normals[ago] = random.nextGaussian();
                double gain = ago == 0 ? 0 : noiseAmplitude * random.nextGaussian();
                for (int column = 0; column <= ago; column++) {
                    gain += root[ago][column] * normals[column];
                }
                powers[ago] += gain * gain / 2;
            }
        }
        return new Link(new LinkPowers(List.of(powers[1], powers[2], powers[3]), 1), powers[0]);
    }

    /** CAMs 2.778 m apart, under shadowing with a d_c of 177.6 m and fading that is new each time. */
    private Link highway(double deviationDb, boolean faded) {
        double correlation = Math.exp(-2.778 / 177.6);
        double normal = random.nextGaussian();
        var powers = new ArrayList<Double>();
        for (int ago = 0; ago <= LinkPowers.KEPT; ago++) {
            powers.add(Math.pow(10, deviationDb * normal / 10) * (faded ? random.nextExponential() : 1));
            normal = correlation * normal + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return new Link(new LinkPowers(powers.subList(1, powers.size()), 1), powers.get(0));
    }
}

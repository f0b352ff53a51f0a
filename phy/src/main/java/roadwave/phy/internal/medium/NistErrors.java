package roadwave.phy.internal.medium;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import roadwave.input.ModelName;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.TabulatedCurve;

/**
 * The union bound for convolutional coding with hard decisions. With p the uncoded bit error probability, n bits
 * succeed with probability {@code (1 − Pe)^n}, where
 *
 * <pre>Pe = min(1, Σ c_d·D^d/(2b)),   D = √(4p(1 − p))</pre>
 *
 * <p>Validity: white noise, with interference counted as such.
 *
 * <p>Source: Pei and Henderson 2010, with the constants that Veins uses, and ns-3's for 256-QAM and the code rate 5/6.
 */
@ModelName(value = "nist", doc = "The NIST error-rate model for OFDM.")
public record NistErrors() implements ErrorModel {
    /** Outside these no frame's fate is in doubt, and the bounds keep the curve smooth enough to tabulate. */
    private static final double LEAST_BIT_HAZARD = 1e-30;

    private static final double MOST_BIT_HAZARD = 0.5;
    private static final float LOWEST_SINR = 0.5f;
    private static final float HIGHEST_SINR = 2048;
    private static final TabulatedCurve.Layout SINRS =
            new TabulatedCurve.Layout(LOWEST_SINR, 2 * HIGHEST_SINR, 4, 5e-5, 2e-6);

    /** A code's distance spectrum: the weights c_d from the free distance on, and the input bits b per step. */
    private static final class Code {
        static final Code HALF = new Code(1, 10, 2, 36, 211, 1404, 11633, 77433, 502690, 3322763, 21292910, 134365911);
        static final Code TWO_THIRDS =
                new Code(2, 6, 1, 3, 70, 285, 1276, 6160, 27128, 117019, 498860, 2103891, 8784123);
        static final Code THREE_QUARTERS =
                new Code(3, 5, 1, 42, 201, 1492, 10469, 62935, 379644, 2253373, 13073811, 75152755, 428005675);
        static final Code FIVE_SIXTHS = new Code(
                5, 4, 1, 92, 528, 8694, 79453, 792114, 7375573, 67884974, 610875423, 5427275376L, 47664215639L);

        private final int inputBits;
        private final int freeDistance;
        private final int distanceStep;
        private final double[] weights;

        Code(int inputBits, int freeDistance, int distanceStep, double... weights) {
            this.inputBits = inputBits;
            this.freeDistance = freeDistance;
            this.distanceStep = distanceStep;
            this.weights = weights;
        }

        double errorProbability(double uncoded) {
            double d = Math.sqrt(4 * uncoded * (1 - uncoded));
            double step = StrictMath.pow(d, distanceStep);
            double power = StrictMath.pow(d, freeDistance);
            double sum = 0;
            for (double weight : weights) {
                sum += weight * power;
                power *= step;
            }
            return Math.min(1, sum / (2 * inputBits));
        }
    }

    /** The hazard falls too steeply for a table, but its 16th root does not. */
    private static final class Tables implements ErrorRate {
        private final TabulatedCurve[] roots = Arrays.stream(OfdmRate.values())
                .map(rate -> new TabulatedCurve(sinr -> StrictMath.pow(bitHazard(sinr, rate), 1.0 / 16), SINRS))
                .toArray(TabulatedCurve[]::new);

        @Override
        public double hazard(double sinr, OfdmRate rate, int frameBytes) {
            return hazard(roots[rate.ordinal()], sinr, OfdmRate.dataBits(frameBytes));
        }

        @Override
        public void toHazards(double[] values, int count, OfdmRate rate, int frameBytes) {
            TabulatedCurve curve = roots[rate.ordinal()];
            double bits = OfdmRate.dataBits(frameBytes);
            for (int index = 0; index < count; index++) {
                values[index] = hazard(curve, values[index], bits);
            }
        }

        private static double hazard(TabulatedCurve curve, double sinr, double bits) {
            double bounded = sinr < LOWEST_SINR ? LOWEST_SINR : sinr > HIGHEST_SINR ? HIGHEST_SINR : sinr;
            double fitted = SINRS.ifFitted(curve.pieces(), bounded);
            double root = fitted > 0 ? fitted : curve.at(bounded);
            double fourth = (root * root) * (root * root);
            return bits * (fourth * fourth) * (fourth * fourth);
        }
    }

    @Override
    public ErrorRate create(double detectionSinr) {
        return new Tables();
    }

    @Override
    public ErrorRate createExact(double detectionSinr) {
        return (sinr, rate, frameBytes) -> OfdmRate.dataBits(frameBytes) * bitHazard(sinr, rate);
    }

    static double bitHazard(double sinr, OfdmRate rate) {
        double uncoded = switch (rate) {
            case BPSK_1_2, BPSK_3_4 -> Erf.erfc(Math.sqrt(sinr)) / 2;
            case QPSK_1_2, QPSK_3_4 -> Erf.erfc(Math.sqrt(sinr / 2)) / 2;
            case QAM16_1_2, QAM16_3_4 -> Erf.erfc(Math.sqrt(sinr / 10)) * 3 / 8;
            case QAM64_2_3, QAM64_3_4, QAM64_5_6 -> Erf.erfc(Math.sqrt(sinr / 42)) * 7 / 24;
            case QAM256_3_4 -> Erf.erfc(Math.sqrt(sinr / 170)) * 15 / 64;
        };
        Code code = switch (rate) {
            case BPSK_1_2, QPSK_1_2, QAM16_1_2 -> Code.HALF;
            case QAM64_2_3 -> Code.TWO_THIRDS;
            case BPSK_3_4, QPSK_3_4, QAM16_3_4, QAM64_3_4, QAM256_3_4 -> Code.THREE_QUARTERS;
            case QAM64_5_6 -> Code.FIVE_SIXTHS;
        };
        return Math.max(
                LEAST_BIT_HAZARD, Math.min(MOST_BIT_HAZARD, -StrictMath.log1p(-code.errorProbability(uncoded))));
    }
}

package roadwave.wideband.internal.sound;

import java.util.random.RandomGenerator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/** One radio's turn as another records it: Zadoff-Chu symbols through the channel, and the estimate from them. */
final class Probe {
    private final double[] symbol;
    private final int keptSymbols;

    /** Of the real or the imaginary part of a tone in one symbol. */
    private final double noiseDeviation;

    Probe(SounderSettings settings, double meanGain) {
        symbol = zadoffChu(settings.tones());
        keptSymbols = settings.symbols() - 2;
        noiseDeviation = Math.sqrt(meanGain / StrictMath.pow(10, settings.snrDb() / 10) / 2);
    }

    /** exp(−jπ·n·(n + 1)/N) for an odd N, as real and imaginary parts. */
    static double[] zadoffChu(int tones) {
        double[] symbol = new double[2 * tones];
        for (int tone = 0; tone < tones; tone++) {
            double phaseRad = -Math.PI * (tone * (tone + 1) % (2 * tones)) / tones;
            symbol[2 * tone] = StrictMath.cos(phaseRad);
            symbol[2 * tone + 1] = StrictMath.sin(phaseRad);
        }
        return symbol;
    }

    /** Averages the symbols that are kept and divides by what was sent. The middle tone carries nothing. */
    void estimate(double[] response, RandomGenerator random, float[] samples, int first) {
        for (int place = 0; place < symbol.length; place += 2) {
            double real = response[place] * symbol[place] - response[place + 1] * symbol[place + 1];
            double imaginary = response[place] * symbol[place + 1] + response[place + 1] * symbol[place];
            for (int kept = 0; kept < keptSymbols; kept++) {
                real += noiseDeviation / keptSymbols * random.nextGaussian();
                imaginary += noiseDeviation / keptSymbols * random.nextGaussian();
            }
            samples[first + place] = (float) (real * symbol[place] + imaginary * symbol[place + 1]);
            samples[first + place + 1] = (float) (imaginary * symbol[place] - real * symbol[place + 1]);
        }
        fillMiddle(samples, first + symbol.length / 2 - 1);
    }

    /** With its neighbours' mean magnitude, and their mean phase. */
    private static void fillMiddle(float[] samples, int middle) {
        var lower = new Complex(samples[middle - 2], samples[middle - 1]);
        var upper = new Complex(samples[middle + 2], samples[middle + 3]);
        double phaseRad =
                lower.getArgument() + upper.multiply(lower.conjugate()).getArgument() / 2;
        double magnitude = (lower.abs() + upper.abs()) / 2;
        samples[middle] = (float) (magnitude * FastMath.cos(phaseRad));
        samples[middle + 1] = (float) (magnitude * FastMath.sin(phaseRad));
    }
}

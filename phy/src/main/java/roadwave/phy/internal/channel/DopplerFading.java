package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStream;
import roadwave.input.SettingException;
import roadwave.phy.FadingModel;
import roadwave.phy.internal.FastMath;

/**
 * Reciprocal fading with memory: N scattered paths and a dominant one.
 *
 * <pre>h = Σ e^(j(2πs/λ·cos α_n + φ_n))/√(N(1 + K)) + √(K/(1 + K))·e^(j(2πs/λ·cos α_0 + φ_0))</pre>
 *
 * <p>s is the mean distance that the two vehicles have driven, so the Doppler frequency follows their speed. Angles and
 * phases come from the pair's key, so nothing is stored. Each α_n is drawn within its own N-th of a half circle, which
 * gives every single link, and not only their average, an autocorrelation close to J0.
 *
 * <p>Source: Nelson's thesis (Lund, 2024), equation 2.1.3.
 */
final class DopplerFading {
    /** Each is summed for every frame and receiver, and a few dozen already give the statistics. */
    private static final int MOST_PATHS = 100_000;

    private DopplerFading() {}

    static void requireFewEnough(int paths) {
        if (paths > MOST_PATHS) {
            throw new SettingException(
                    "paths", "expected at most the limit of " + MOST_PATHS + "; a few dozen are enough");
        }
    }

    static double gain(double k, int paths, FadingModel.Link link) {
        return gain(k, paths, link.pairSeed(), link.wavelengthsDriven());
    }

    static double gain(double k, int paths, long pairSeed, double wavelengths) {
        var random = new RandomStream(pairSeed);
        double dominantAmplitude = Math.sqrt(k / (1 + k));
        double scatteredAmplitude = 1 / Math.sqrt(paths * (1 + k));
        double turns = phaseTurns(wavelengths, random.nextDouble(), random);
        double real = dominantAmplitude * FastMath.cosOfTurns(turns);
        double imaginary = dominantAmplitude * FastMath.sinOfTurns(turns);
        for (int path = 0; path < paths; path++) {
            turns = phaseTurns(wavelengths, (path + random.nextDouble()) / (2 * paths), random);
            real += scatteredAmplitude * FastMath.cosOfTurns(turns);
            imaginary += scatteredAmplitude * FastMath.sinOfTurns(turns);
        }
        return real * real + imaginary * imaginary;
    }

    private static double phaseTurns(double wavelengthsDriven, double angleTurns, RandomStream random) {
        return wavelengthsDriven * FastMath.cosOfTurns(angleTurns) + random.nextDouble();
    }
}

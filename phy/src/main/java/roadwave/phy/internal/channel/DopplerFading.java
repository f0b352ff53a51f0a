package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.SettingException;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.Waves;
import roadwave.phy.internal.geometry.Body;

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
final class DopplerFading implements FadingModel.Fading {
    /** Each is summed for every frame and receiver, and a few dozen already give the statistics. */
    private static final int MOST_PATHS = 100_000;

    private final int paths;
    private final double scatteredAmplitude;
    private final double dominantAmplitude;
    private final double wavelengthM;
    private final long purposeKey;
    private final RandomStream random = new RandomStream(0);

    DopplerFading(double k, int paths, double frequencyHz, RandomStreams streams) {
        this.paths = paths;
        scatteredAmplitude = 1 / Math.sqrt(paths * (1 + k));
        dominantAmplitude = Math.sqrt(k / (1 + k));
        wavelengthM = Waves.wavelengthM(frequencyHz);
        purposeKey = streams.key("fading");
    }

    static void requireFewEnough(int paths) {
        if (paths > MOST_PATHS) {
            throw new SettingException(
                    "paths", "expected at most the limit of " + MOST_PATHS + "; a few dozen are enough");
        }
    }

    @Override
    public void fill(Links links) {
        Body sender = links.sender();
        for (int link = 0; link < links.count; link++) {

            random.restart(purposeKey + sender.key() + links.nearby.keys[link]);
            links.fadingGains[link] = gain(links.odometerM(link) / wavelengthM);
        }
    }

    private double gain(double wavelengthsDriven) {
        double turns = phaseTurns(wavelengthsDriven, random.nextDouble());
        double real = dominantAmplitude * FastMath.cosOfTurns(turns);
        double imaginary = dominantAmplitude * FastMath.sinOfTurns(turns);
        for (int path = 0; path < paths; path++) {
            turns = phaseTurns(wavelengthsDriven, (path + random.nextDouble()) / (2 * paths));
            real += scatteredAmplitude * FastMath.cosOfTurns(turns);
            imaginary += scatteredAmplitude * FastMath.sinOfTurns(turns);
        }
        return real * real + imaginary * imaginary;
    }

    private double phaseTurns(double wavelengthsDriven, double angleTurns) {
        return wavelengthsDriven * FastMath.cosOfTurns(angleTurns) + random.nextDouble();
    }
}

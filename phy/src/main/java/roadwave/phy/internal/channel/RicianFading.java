package roadwave.phy.internal.channel;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;

/** {@link DopplerFading} with a dominant path. */
@ModelName(value = "rician", doc = "Reciprocal Rician fading with Doppler memory.")
public record RicianFading(
        @Setting(unit = DB, orElse = "6 dB", doc = "Power of the dominant path over the scattered ones.")
        double kDb,

        @Setting(orElse = "32", range = POSITIVE, doc = "Number of scattered paths.")
        int paths)
        implements KnownFading {

    private static final int LARGEST_K_DB = 1000;

    public RicianFading {
        DopplerFading.requireFewEnough(paths);
        if (kDb > LARGEST_K_DB) {
            throw new SettingException("k", "expected at most " + LARGEST_K_DB + " dB, where nothing fades any more");
        }
    }

    @Override
    public double gain(Link link) {
        return DopplerFading.gain(FastMath.exp(kDb * Decibels.LN_PER_DB), paths, link);
    }

    /** From the Nakagami distribution of the same variance, which is close enough to choose a radius. */
    @Override
    public double gainExceeded(double probability) {
        double k = Decibels.toRatio(kDb);
        return NakagamiFading.gainExceeded((k + 1) * (k + 1) / (2 * k + 1), probability);
    }
}

package roadwave.phy.internal.channel;

import static roadwave.input.Range.POSITIVE;

import roadwave.input.ModelName;
import roadwave.input.Setting;

/** {@link DopplerFading} with no dominant path. */
@ModelName(value = "rayleigh", doc = "Reciprocal Rayleigh fading with Doppler memory.")
public record RayleighFading(
        @Setting(orElse = "32", range = POSITIVE, doc = "Number of scattered paths.")
        int paths) implements KnownFading {

    public RayleighFading {
        DopplerFading.requireFewEnough(paths);
    }

    @Override
    public double gain(Link link) {
        return DopplerFading.gain(0, paths, link);
    }

    @Override
    public double gainExceeded(double probability) {
        return -StrictMath.log(probability);
    }
}

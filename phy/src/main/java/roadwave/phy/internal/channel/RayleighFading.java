package roadwave.phy.internal.channel;

import static roadwave.input.Range.POSITIVE;

import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** {@link DopplerFading} with no dominant path. */
@ModelName(value = "rayleigh", doc = "Reciprocal Rayleigh fading with Doppler memory.")
public record RayleighFading(
        @Setting(orElse = "32", range = POSITIVE, doc = "Number of scattered paths.")
        int paths) implements FadingModel {

    public RayleighFading {
        DopplerFading.requireFewEnough(paths);
    }

    @Override
    public boolean hasMemory() {
        return true;
    }

    @Override
    public Fading create(double frequencyHz, RandomStreams streams) {
        return new DopplerFading(0, paths, frequencyHz, streams);
    }

    @Override
    public double gainExceeded(double probability) {
        return -StrictMath.log(probability);
    }
}

package roadwave.phy.internal.channel;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.DB;
import static roadwave.input.Unit.METRE;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.input.Setting;

/**
 * The shadowing of one link state, with the autocorrelation {@code r·exp(−Δd/d_c) + (1 − r)·exp(−Δd/d_c2)}. The channel
 * fills in what a scenario leaves out from its path loss model.
 */
public record ShadowingSettings(
        @Setting(unit = DB, range = NOT_NEGATIVE, doc = "Standard deviation σ; the path loss model's by default.")
        OptionalDouble sigmaDb,

        @Setting(
                unit = METRE,
                range = POSITIVE,
                doc = "Distance d_c at which the correlation is 1/e; the model's by default.")
        OptionalDouble decorrelationDistanceM,

        @Setting(doc = "Makes the autocorrelation a sum of two exponentials.")
        Optional<Second> second) {

    /** The second exponential. */
    public record Second(
            @Setting(unit = METRE, range = POSITIVE, doc = "Its decorrelation distance, d_c2.")
            double decorrelationDistanceM,

            @Setting(range = FRACTION, doc = "Its share of the variance, 1 − r.")
            double weight) {}

    ShadowingSettings orElse(double defaultSigmaDb, double defaultDistanceM) {
        return new ShadowingSettings(
                OptionalDouble.of(sigmaDb.orElse(defaultSigmaDb)),
                OptionalDouble.of(decorrelationDistanceM.orElse(defaultDistanceM)),
                second);
    }

    /** The second exponential, or one with no weight. */
    Second secondOrIdle() {
        return second.orElseGet(() -> new Second(decorrelationDistanceM.orElseThrow(), 0));
    }

    /** The theoretical correlation of correlated shadowing after the pair has driven the given distance. */
    public double autocorrelation(double lagM) {
        Second other = secondOrIdle();
        return (1 - other.weight()) * StrictMath.exp(-lagM / decorrelationDistanceM.orElseThrow())
                + other.weight() * StrictMath.exp(-lagM / other.decorrelationDistanceM());
    }
}

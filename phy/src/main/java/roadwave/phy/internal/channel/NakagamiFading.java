package roadwave.phy.internal.channel;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;

import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import roadwave.engine.internal.RandomStream;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.KeyedDraws;

/** A power gain from Gamma(shape m, scale 1/m), drawn afresh for each frame and receiver, and never clipped. */
@ModelName(value = "nakagami", doc = "Independent Nakagami-m fading for each frame and receiver.")
public record NakagamiFading(
        @Setting(orElse = "1", range = POSITIVE, doc = "Shape; 1 is Rayleigh, and larger fades less.")
        double m,

        @Setting(orElse = "[]", doc = "Other shapes for longer links, by rising distance.")
        List<Band> beyond)
        implements KnownFading {

    /** The shape from some distance on. */
    public record Band(
            @Setting(unit = METRE, range = POSITIVE, doc = "Where this shape starts.")
            double distanceM,

            @Setting(range = POSITIVE, doc = "Shape from there on.")
            double m) {}

    public NakagamiFading {
        for (int band = 1; band < beyond.size(); band++) {
            if (beyond.get(band).distanceM() <= beyond.get(band - 1).distanceM()) {
                throw new SettingException("beyond." + band + ".distance", "expected more than the distance before it");
            }
        }
    }

    static double gainExceeded(double shape, double probability) {
        // The library's series does not end for a huge shape, and a smaller one errs toward a larger gain.
        double bounded = Math.min(shape, 1e12);
        return new GammaDistribution(null, bounded, 1 / bounded).inverseCumulativeProbability(1 - probability);
    }

    /** Up to the first of the other shapes. */
    @Override
    public double gainExceeded(double probability) {
        return gainExceeded(m, probability);
    }

    @Override
    public Fades at(double distanceM) {
        return new NakagamiFading(shapeAt(distanceM), List.of());
    }

    @Override
    public double gain(Link link) {
        double shape = beyond.isEmpty() ? m : shapeAt(link.distanceM());
        return shape == 1 ? KeyedDraws.exponential(link.frameSeed()) : gamma(shape, link.frameSeed());
    }

    private static double gamma(double shape, long seed) {
        return new RandomStream(seed).gamma(shape, 1 / shape).getAsDouble();
    }

    private double shapeAt(double distanceM) {
        double shape = m;
        for (Band band : beyond) {
            shape = distanceM >= band.distanceM() ? band.m() : shape;
        }
        return shape;
    }
}

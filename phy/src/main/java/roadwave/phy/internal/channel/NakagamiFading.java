package roadwave.phy.internal.channel;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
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
        implements FadingModel {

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

    @Override
    public double gainExceeded(double probability) {
        return gainExceeded(beyond.isEmpty() ? m : beyond.get(beyond.size() - 1).m(), probability);
    }

    @Override
    public FadingModel at(double distanceM) {
        double shape = m;
        for (Band band : beyond) {
            shape = distanceM >= band.distanceM() ? band.m() : shape;
        }
        return new NakagamiFading(shape, List.of());
    }

    @Override
    public Fading create(double frequencyHz, RandomStreams streams) {
        long purposeKey = streams.key("fading");
        if (m == 1 && beyond.isEmpty()) {
            return links -> {
                long frameKey = purposeKey + links.frameKey;
                for (int link = 0; link < links.count; link++) {
                    links.fadingGains[link] = KeyedDraws.exponential(Keys.mix(frameKey + links.nearby.keys[link]));
                }
            };
        }
        var random = new RandomStream(0);
        DoubleSupplier[] samplers = DoubleStream.concat(
                        DoubleStream.of(m), beyond.stream().mapToDouble(Band::m))
                .mapToObj(shape -> random.gamma(shape, 1 / shape))
                .toArray(DoubleSupplier[]::new);
        double[] startsM2 = beyond.stream()
                .mapToDouble(band -> band.distanceM() * band.distanceM())
                .toArray();
        return links -> {
            long frameKey = purposeKey + links.frameKey;
            for (int link = 0; link < links.count; link++) {
                int band = 0;
                while (band < startsM2.length && links.nearby.distancesM2[link] >= startsM2[band]) {
                    band++;
                }
                random.restart(frameKey + links.nearby.keys[link]);
                links.fadingGains[link] = samplers[band].getAsDouble();
            }
        };
    }
}

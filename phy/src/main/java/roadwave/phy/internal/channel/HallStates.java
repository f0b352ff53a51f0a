package roadwave.phy.internal.channel;

import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.ModelName;
import roadwave.phy.internal.KeyedDraws;
import roadwave.phy.internal.pathloss.IndustrialHall;

/**
 * The link states of the {@link IndustrialHall}, whose machines are on no map. A pair flips between LoS and OLoS at a rate r
 * of its own for each metre that its ends drive.
 *
 * <p>That is the same as drawing the state anew, at even odds, at the rate 2r. Those draws are keyed by the stretch of the
 * way in which they lie, so a state is found by looking back, and nothing is stored.
 */
@ModelName(value = "hall-states", doc = "Under industrial-hall: states change at random with the distance driven.")
public record HallStates() implements ObstructionModel {
    private static final double LEAST_FLIPS_PER_M = 0.04;
    private static final double MOST_FLIPS_PER_M = 0.22;

    /** A past with less weight than this is not looked at. */
    private static final double FORGOTTEN = 1e-4;

    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        return new Stage(streams.key("hall states"));
    }

    private record Stage(long purposeKey) implements Obstruction {
        @Override
        public void classify(Links links) {
            for (int link = 0; link < links.count; link++) {
                links.obstructed[link] = (byte) obstructedShare(links, link, Double.POSITIVE_INFINITY);
            }
        }

        @Override
        public double obstructedShare(Links links, int link, double decayPerM) {
            long pairKey = Keys.mix(purposeKey + links.sender().key() + links.nearby.keys[link]);
            var random = new RandomStream(pairKey);
            double stretchM = 0.5 / (LEAST_FLIPS_PER_M + (MOST_FLIPS_PER_M - LEAST_FLIPS_PER_M) * random.nextDouble());
            // Places are in stretches, each of which holds one draw on average.
            double here = links.bothDrivenM(link) / stretchM;
            double share = 0;
            double weight = 1;
            for (long stretch = (long) Math.floor(here); ; stretch--) {
                random.restart(Keys.combine(pairKey, stretch));
                for (double place = stretch + 1 - gap(random); place > stretch; place -= gap(random)) {
                    int state = (int) (random.nextLong() & 1);
                    if (place < here) {
                        double decay = decayPerM * stretchM * (here - place);
                        double earlierWeight = StrictMath.exp(-decay);
                        if (earlierWeight < FORGOTTEN) {
                            return share + state * weight;
                        }
                        share += state * (weight - earlierWeight);
                        weight = earlierWeight;
                    }
                }
            }
        }

        private static double gap(RandomStream random) {
            return KeyedDraws.exponential(random.nextLong());
        }
    }
}

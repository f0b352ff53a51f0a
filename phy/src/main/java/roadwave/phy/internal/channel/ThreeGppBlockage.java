package roadwave.phy.internal.channel;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Time;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Horizon;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/**
 * The loss behind a vehicle, {@code max(0, X)} with X normal in dB. Its mean is {@code base + max(0, 15 log d − 41)}:
 * base 9 dB and σ 4.5 dB with both antennas below the tallest blocker's roof, no loss with both above, and otherwise 5
 * dB and 4 dB.
 *
 * <p>Source: 3GPP TR 37.885, highway, as ns-3 implements it.
 */
@ModelName(value = "3gpp-blockage", doc = "The random vehicle blockage loss of 3GPP TR 37.885, added to the LoS loss.")
public record ThreeGppBlockage(
        @Setting(
                orElse = "geometry",
                doc = "Whether blockers are the vehicles on the road or drawn by the TR's probability.")
        Blockers blockers,

        @Setting(
                orElse = "0",
                range = FRACTION,
                doc = "Share of drawn blockers that are 3 m trucks rather than 1.6 m cars.")
        double truckShare,

        @Setting(unit = NANOSECOND, orElse = "1 s", range = POSITIVE, doc = "How long a link keeps its draws.")
        long holdNs)
        implements ObstructionModel {

    static final ThreeGppBlockage DEFAULT = new ThreeGppBlockage(Blockers.GEOMETRY, 0, Time.SECOND_NS);

    public static final double CAR_HEIGHT_M = 1.6;
    public static final double TRUCK_HEIGHT_M = 3;

    /** Where blockers come from. */
    public enum Blockers {
        GEOMETRY,
        PROBABILITY
    }

    @Override
    public boolean hasOwnLoss() {
        return true;
    }

    @Override
    public ObstructionModel statesAlone() {
        return drawsBlockers() ? this : new FootprintObstruction();
    }

    @Override
    public Obstruction create(double frequencyHz, RandomStreams streams) {
        return new Stage(this, streams.key("blockage"));
    }

    public boolean drawsBlockers() {
        return blockers == Blockers.PROBABILITY;
    }

    /** The height of a blocker drawn from up to two uniform numbers; 0 for none. */
    double drawRoofM(double distanceM, DoubleSupplier blocked, DoubleSupplier kind) {
        if (blocked.getAsDouble() < losProbability(distanceM)) {
            return 0;
        }
        return kind.getAsDouble() < truckShare ? TRUCK_HEIGHT_M : CAR_HEIGHT_M;
    }

    static double lossDb(double roofM, double txHeightM, double rxHeightM, double distanceM, DoubleSupplier normal) {
        if (Math.min(txHeightM, rxHeightM) > roofM) {
            return 0;
        }
        boolean bothBelow = Math.max(txHeightM, rxHeightM) < roofM;
        double meanDb = (bothBelow ? 9 : 5) + Math.max(0, 15 * StrictMath.log10(distanceM) - 41);
        return Math.max(0, meanDb + (bothBelow ? 4.5 : 4) * normal.getAsDouble());
    }

    private static double losProbability(double distanceM) {
        return distanceM <= 475
                ? Math.min(1, 2.1013e-6 * distanceM * distanceM - 0.002 * distanceM + 1.0193)
                : Math.max(0, 0.54 - 0.001 * (distanceM - 475));
    }

    private static final class Stage implements Obstruction {
        private final ThreeGppBlockage model;
        private final long purposeKey;
        private final Sightline line = new Sightline();
        private final RandomStream random = new RandomStream(0);
        private final DoubleSupplier uniforms = random::nextDouble;
        private final DoubleSupplier normals = random::nextGaussian;
        private final Horizon horizon = new Horizon();

        /** The tallest blocker that has been found on the link at hand; 0 without one. */
        private double roofM;

        /** The slot of the last such. It often stands in the next link too, so it is tried first. */
        private int tallest;

        Stage(ThreeGppBlockage model, long purposeKey) {
            this.model = model;
            this.purposeKey = purposeKey;
        }

        @Override
        public void classify(Links links) {
            Body sender = links.sender();
            if (!model.drawsBlockers()) {
                horizon.mark(links.lineup(), sender, links.nearby, links.timeS, links.obstructed);
            }
            long periodKey = Keys.combine(purposeKey, links.timeNs / model.holdNs()) + sender.key();
            for (int link = 0; link < links.count; link++) {
                Body receiver = links.receiver(link);
                random.restart(periodKey + receiver.key());
                double distanceM = sender.distanceM(receiver, links.timeS);
                roofM = 0;
                if (model.drawsBlockers()) {
                    roofM = model.drawRoofM(distanceM, uniforms, uniforms);
                } else if (links.obstructed[link] != 0) {
                    findRoof(links, link, Math.max(sender.antennaHeightM(), receiver.antennaHeightM()));
                }
                links.obstructed[link] = (byte) (roofM > 0 ? 1 : 0);
                links.blockageDb[link] =
                        lossDb(roofM, sender.antennaHeightM(), receiver.antennaHeightM(), distanceM, normals);
            }
        }

        /** Stops at a roof above both antennas, since a taller one would cost no more. */
        private void findRoof(Links links, int link, double higherAntennaM) {
            Scene scene = links.scene;
            IntPredicate isTallEnough = slot -> {
                double ownM = scene.roofHeightM(slot, line);
                if (ownM > roofM) {
                    roofM = ownM;
                    tallest = slot;
                }
                return roofM > higherAntennaM || roofM >= scene.tallestRoofM();
            };
            if (!(scene.isCrossed(tallest, links.aim(line, link)) && isTallEnough.test(tallest))) {
                scene.findCrossing(line, isTallEnough);
            }
        }
    }
}

package roadwave.phy.internal.channel;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;

/**
 * How far a signal carries.
 *
 * @param radiatedDbm transmit power plus the gain of both antennas
 * @param antennaHeightsM the heights that antennas may have; the best pair of them counts
 */
public record LinkBudget(
        ChannelSettings channel, double frequencyHz, double radiatedDbm, List<Double> antennaHeightsM) {
    private static final double FARTHEST_M = 100_000;
    private static final double STEP_RATIO = 1.01;
    private static final double LOCK_PROBABILITY = 0.003;
    private static final double ONE_SIGMA_PROBABILITY = 0.16;

    /** With less spread, delivery falls off more steeply, and a signal must be that much fainter not to show in it. */
    private static final double USUAL_SPREAD_DB = 5;

    /**
     * The distance beyond which links need not be worked out singly: there, under 0.3 % of frames could be sensed, and the
     * mean power is under {@code faintDbm} or the floor. The second test is for obstructed links only, since links are left out only
     * among many vehicles, where long ones are obstructed.
     */
    public double interferenceRadiusM(double sensedDbm, double faintDbm, double floorDbm) {
        double sensedM =
                Math.max(reachM(false, sensedDbm, LOCK_PROBABILITY), reachM(true, sensedDbm, LOCK_PROBABILITY));
        double steadinessDb = Math.max(0, USUAL_SPREAD_DB - marginDb(true, ONE_SIGMA_PROBABILITY));
        return Math.max(sensedM, STEP_RATIO * meanReachM(true, Math.max(floorDbm, faintDbm - steadinessDb)));
    }

    /** The last distance, to 1 %, at which the mean power reaches the level. */
    public double meanReachM(boolean obstructed, double levelDbm) {
        for (double distanceM = FARTHEST_M; distanceM >= 1; distanceM /= STEP_RATIO) {
            if (meanPowerDbm(obstructed, distanceM) >= levelDbm) {
                return distanceM;
            }
        }
        return 0;
    }

    /** Before shadowing, fading and any loss that an obstruction model or a building adds. */
    public double meanPowerDbm(boolean obstructed, double distanceM) {
        double leastLossDb = Double.POSITIVE_INFINITY;
        for (double txHeightM : antennaHeightsM) {
            for (double rxHeightM : antennaHeightsM) {
                var link = new PathLossModel.Link(
                        distanceM, txHeightM, rxHeightM, frequencyHz, obstructed && channel.hasOlosCurve());
                leastLossDb = Math.min(leastLossDb, channel.pathLoss().lossDb(link));
            }
        }
        return radiatedDbm - leastLossDb;
    }

    private double reachM(boolean obstructed, double levelDbm, double probability) {
        return STEP_RATIO * meanReachM(obstructed, levelDbm - marginDb(obstructed, probability));
    }

    /** Shadowing and fading are independent, so their margins add roughly as squares. */
    private double marginDb(boolean obstructed, double probability) {
        double shadowingDb = channel.sigmaDb(obstructed)
                * new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - probability);
        Fades fades = Fades.of(channel.fadingModel(), FARTHEST_M, obstructed);
        double fadingDb = Math.max(0, Decibels.of(fades.gainsExceeded(probability)[0]));
        return StrictMath.hypot(shadowingDb, fadingDb);
    }
}

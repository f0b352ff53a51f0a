package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.geometry.Scene;

/**
 * Measures the autocorrelation of a scenario's shadowing, by driving one link through the same stage that a run uses.
 * A run's own links may never be obstructed, or for too short a way to tell.
 */
public final class ShadowingProbe {
    private ShadowingProbe() {}

    /** Returns the sample autocorrelation at 0, 1, ... {@code lags} times {@code stepM}; NaN where σ is 0. */
    public static double[] autocorrelation(
            ChannelSettings settings, RandomStreams streams, boolean obstructed, double stepM, int lags, int samples) {
        double[] shadowingsDb = drive(settings, streams, obstructed, stepM, samples);
        double[] covariances = new double[lags + 1];
        for (int lag = 0; lag <= lags; lag++) {
            double sum = 0;
            for (int sample = lag; sample < samples; sample++) {
                sum += shadowingsDb[sample] * shadowingsDb[sample - lag];
            }
            covariances[lag] = sum / (samples - lag);
        }
        return Arrays.stream(covariances)
                .map(covariance -> covariance / covariances[0])
                .toArray();
    }

    private static double[] drive(
            ChannelSettings settings, RandomStreams streams, boolean obstructed, double stepM, int samples) {
        var scheduler = new Scheduler();
        var fleet = new Fleet(scheduler);
        var scene = new Scene(scheduler, fleet);
        var memory = new PairMemory(true);
        fleet.addListener(memory);
        for (int car = 0; car < 2; car++) {
            fleet.add(
                    "probe " + obstructed + car,
                    "car",
                    VehicleType.sized(1, 1, 1),
                    Equipment.ONBOARD,
                    Motion.along(car, 0, 90, stepM, 0));
        }
        var shadowing = new Shadowing(settings, streams);
        var links = new Links(scene, memory);
        links.reset(scene.body(0), 0, 2);
        links.obstructed[0] = (byte) (obstructed ? 1 : 0);
        double[] shadowingsDb = new double[samples];
        for (int second = 0; second < samples; second++) {
            links.timeNs = second * Time.SECOND_NS;
            links.timeS = second;
            links.nearby.odometersM[0] = second * stepM;
            memory.recall(links);
            shadowing.fill(links);
            memory.keep(links);
            shadowingsDb[second] = links.shadowingsDb[0];
        }
        return shadowingsDb;
    }
}

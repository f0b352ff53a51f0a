package roadwave.mobility.internal.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.random.RandomGenerator;
import roadwave.mobility.Situation;

/** Adds a radar's range, noise and delay to the truth. */
final class RadarSensor {
    private final ControlSettings.Radar settings;
    private final RandomGenerator random;
    private final long delaySteps;
    private final Deque<Optional<Situation.Radar>> readings = new ArrayDeque<>();

    RadarSensor(ControlSettings.Radar settings, double stepS, RandomGenerator random) {
        this.settings = settings;
        this.random = random;
        delaySteps = Math.round(settings.delayS() / stepS);
    }

    /** Called once a step; the gap is NaN with nothing ahead. */
    Optional<Situation.Radar> measure(double gapM, double aheadSpeedMps) {
        Optional<Situation.Radar> reading = gapM <= settings.rangeM()
                ? Optional.of(new Situation.Radar(
                        gapM + noise(settings.gapNoiseM()), aheadSpeedMps + noise(settings.speedNoiseMps())))
                : Optional.empty();
        if (delaySteps == 0) {
            return reading;
        }
        readings.addLast(reading);
        return readings.size() > delaySteps ? readings.removeFirst() : readings.getFirst();
    }

    private double noise(double sigma) {
        return sigma == 0 ? 0 : sigma * random.nextGaussian();
    }
}

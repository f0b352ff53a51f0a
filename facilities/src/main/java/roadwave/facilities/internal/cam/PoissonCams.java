package roadwave.facilities.internal.cam;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.HERTZ;

import java.util.random.RandomGenerator;
import roadwave.facilities.CamPolicy;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** CAMs at exponential intervals, as in queueing models of the age of information. */
@ModelName(value = "poisson", doc = "CAMs as a Poisson process.")
public record PoissonCams(
        @Setting(unit = HERTZ, orElse = "10 Hz", range = POSITIVE, doc = "CAMs per second in the mean, at most 10 kHz.")
        double rateHz)
        implements CamPolicy {
    /** The least that a decision allows. */
    private static final double SHORTEST_INTERVAL_S = 1e-6;

    public PoissonCams {
        PeriodicCams.requireRate(rateHz);
    }

    @Override
    public double periodS() {
        return 1 / rateHz;
    }

    @Override
    public Decision decide(Sender sender) {
        return Decision.send(drawIntervalS(sender.random()));
    }

    double drawIntervalS(RandomGenerator random) {
        return Math.max(SHORTEST_INTERVAL_S, -StrictMath.log1p(-random.nextDouble()) / rateHz);
    }
}

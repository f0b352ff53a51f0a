package roadwave.facilities.internal.cam;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.HERTZ;

import roadwave.facilities.CamPolicy;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;

/** CAMs at a fixed rate, from a random phase. */
@ModelName(value = "periodic", doc = "CAMs at a fixed rate.")
public record PeriodicCams(
        @Setting(unit = HERTZ, orElse = "10 Hz", range = POSITIVE, doc = "CAMs per second, at most 10 kHz.")
        double rateHz)
        implements CamPolicy {

    private static final double LOWEST_RATE_HZ = 1e-6;
    private static final double HIGHEST_RATE_HZ = 10_000;

    public PeriodicCams {
        requireRate(rateHz);
    }

    static void requireRate(double rateHz) {
        if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
            throw new SettingException("rate", "expected 0.000001 Hz to 10 kHz, which already saturates the channel");
        }
    }

    @Override
    public double periodS() {
        return 1 / rateHz;
    }

    @Override
    public Decision decide(Sender sender) {
        return Decision.send(periodS());
    }
}

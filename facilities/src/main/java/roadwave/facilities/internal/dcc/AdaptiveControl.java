package roadwave.facilities.internal.dcc;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.POSITIVE;

import roadwave.engine.internal.Time;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;

/**
 * LIMERIC. Every 200 ms a station updates the share of time δ for which it may send, from its smoothed busy ratio C:
 *
 * <pre>δ ← clamp((1 − α)·δ + clamp(β·(target − C), −G, G⁺), δ_min, δ_max)</pre>
 *
 * <p>K stations in mutual range settle at {@code δ = β·target/(α + K·β)}.
 *
 * <p>Source: ETSI TS 102 687 V1.2.1, as Vanetza implements it.
 */
@ModelName(value = "limeric", doc = "The adaptive control of ETSI TS 102 687.")
public record AdaptiveControl(
        @Setting(orElse = "0.68", range = FRACTION, doc = "The busy ratio aimed at.")
        double target,

        @Setting(orElse = "0.016", range = FRACTION, doc = "How fast the duty cycle decays, α.")
        double alpha,

        @Setting(orElse = "0.0012", range = POSITIVE, doc = "Gain on the distance to the target, β.")
        double beta,

        @Setting(orElse = "0.0006", range = POSITIVE, doc = "Least share of time that a station may send.")
        double minDutyCycle,

        @Setting(orElse = "0.03", range = FRACTION, doc = "Largest share of time that a station may send.")
        double maxDutyCycle,

        @Setting(orElse = "0.0005", range = POSITIVE, doc = "Largest offset upward in one update.")
        double maxRise,

        @Setting(orElse = "0.00025", range = POSITIVE, doc = "Largest offset downward in one update.")
        double maxFall)
        implements StandardControl {

    private static final long SHORTEST_WAIT_NS = 25 * Time.MILLISECOND_NS;
    private static final long LONGEST_WAIT_NS = Time.SECOND_NS;

    public AdaptiveControl {
        if (maxDutyCycle < minDutyCycle) {
            throw new SettingException("maxDutyCycle", "expected at least minDutyCycle");
        }
    }

    @Override
    public Gate newGate() {
        return new Limeric();
    }

    @Override
    public long shortestIntervalNs(long airtimeNs) {
        double settled = alpha == 0 ? maxDutyCycle : Math.min(beta * target, maxRise) / alpha;
        double highest = clamp(settled, firstDutyCycle(), maxDutyCycle);
        return Math.round(clamp(airtimeNs / highest, SHORTEST_WAIT_NS, LONGEST_WAIT_NS));
    }

    private double firstDutyCycle() {
        return (minDutyCycle + maxDutyCycle) / 2;
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private final class Limeric implements Gate {
        private double dutyCycle = firstDutyCycle();
        private double smoothed = Double.NaN;
        private double unpairedSample = Double.NaN;
        private long airtimeNs;
        private long intervalNs;

        @Override
        public void measured(double busyRatio, double sinceFrameS) {
            if (Double.isNaN(unpairedSample)) {
                unpairedSample = busyRatio;
                return;
            }
            double mean = (unpairedSample + busyRatio) / 2;
            unpairedSample = Double.NaN;
            smoothed = Double.isNaN(smoothed) ? mean : (smoothed + mean) / 2;
            double offset = clamp(beta * (target - smoothed), -maxFall, maxRise);
            dutyCycle = clamp((1 - alpha) * dutyCycle + offset, minDutyCycle, maxDutyCycle);
            if (sinceFrameS < intervalS()) {
                // Equation B.2: only the part of the wait that is still ahead follows the new duty cycle.
                long sinceNs = Time.fromSeconds(sinceFrameS);
                double shareAhead = (double) (intervalNs - sinceNs) / intervalNs;
                closeFor(sinceNs + shareAhead * airtimeNs / dutyCycle);
            }
        }

        @Override
        public void passed(double airtimeS) {
            airtimeNs = Time.fromSeconds(airtimeS);
            closeFor(airtimeNs / dutyCycle);
        }

        @Override
        public double intervalS() {
            return Time.toSeconds(intervalNs);
        }

        private void closeFor(double waitNs) {
            intervalNs = Math.round(clamp(waitNs, SHORTEST_WAIT_NS, LONGEST_WAIT_NS));
        }
    }
}

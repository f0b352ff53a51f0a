package roadwave.facilities.internal.cam;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.DEGREE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;

import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.CamPolicy;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mobility.VehicleState;

/**
 * CAMs when the vehicle's heading, position or speed has changed enough since the last one, and at least once a second.
 * After such a change the shorter interval is kept for three more CAMs.
 *
 * <p>Source: ETSI EN 302 637-2 V1.3.2, clause 6.1.3, as Artery implements it.
 */
@ModelName(value = "etsi", doc = "CAMs triggered by the vehicle's dynamics, as in ETSI EN 302 637-2.")
public record EtsiCams(
        @Setting(unit = DEGREE, orElse = "4 deg", range = NOT_NEGATIVE, doc = "A larger turn triggers a CAM.")
        double headingChangeDeg,

        @Setting(unit = METRE, orElse = "4 m", range = NOT_NEGATIVE, doc = "A longer move triggers a CAM.")
        double positionChangeM,

        @Setting(
                unit = METRE_PER_SECOND,
                orElse = "0.5 m/s",
                range = NOT_NEGATIVE,
                doc = "A larger change of speed triggers a CAM.")
        double speedChangeMps)
        implements CamPolicy {

    private static final long T_GEN_CAM_MIN_NS = 100 * Time.MILLISECOND_NS;
    private static final long T_GEN_CAM_MAX_NS = Time.SECOND_NS;
    private static final int N_GEN_CAM = 3;
    /** A threshold must be exceeded, and rounding must not do it: 40 m/s covers exactly 4 m between two checks. */
    private static final double ROUNDING = 1e-6;

    @Override
    public double periodS() {
        return Time.toSeconds(T_GEN_CAM_MIN_NS);
    }

    /** The time between CAMs at a steady speed. */
    long intervalNs(double speedMps) {
        double checks = Math.floor((positionChangeM + ROUNDING) / (Math.abs(speedMps) * periodS())) + 1;
        return (long) Math.min(T_GEN_CAM_MAX_NS, checks * T_GEN_CAM_MIN_NS);
    }

    /** With no CAM before it, one is due. */
    @Override
    public Decision decide(Sender sender) {
        return Decision.send(periodS());
    }

    @Override
    public CamPolicy forOneStation() {
        return new CamPolicy() {
            private @Nullable VehicleState lastSent;
            private long tGenCamNs = T_GEN_CAM_MAX_NS;
            private int timedCams;

            @Override
            public Decision decide(Sender sender) {
                VehicleState now = sender.state();
                // Checks lie whole periods apart.
                long elapsedNs = lastSent == null
                        ? T_GEN_CAM_MAX_NS
                        : T_GEN_CAM_MIN_NS * Math.round((now.timeS() - lastSent.timeS()) / EtsiCams.this.periodS());
                if (lastSent != null
                        && (hasTurned(lastSent, now) || hasMoved(lastSent, now) || hasChangedSpeed(lastSent, now))) {
                    tGenCamNs = Math.min(elapsedNs, T_GEN_CAM_MAX_NS);
                    timedCams = 0;
                } else if (elapsedNs < tGenCamNs) {
                    return Decision.skip(EtsiCams.this.periodS());
                } else if (++timedCams >= N_GEN_CAM) {
                    tGenCamNs = T_GEN_CAM_MAX_NS;
                }
                lastSent = now;
                return EtsiCams.this.decide(sender);
            }
        };
    }

    private boolean hasTurned(VehicleState before, VehicleState now) {
        return Math.abs(Math.IEEEremainder(now.headingDeg() - before.headingDeg(), 360)) > headingChangeDeg + ROUNDING;
    }

    private boolean hasMoved(VehicleState before, VehicleState now) {
        return StrictMath.hypot(now.xM() - before.xM(), now.yM() - before.yM()) > positionChangeM + ROUNDING;
    }

    private boolean hasChangedSpeed(VehicleState before, VehicleState now) {
        return Math.abs(now.speedMps() - before.speedMps()) > speedChangeMps + ROUNDING;
    }
}

package roadwave.facilities.internal.cam;

import roadwave.input.Model;
import roadwave.mobility.VehicleState;

/** The rule by which a station decides to generate a CAM. */
public interface CamTrigger extends Model {
    /** How often the rule is asked. */
    long periodNs();

    /** The time between CAMs at a steady speed. A first CAM falls anywhere in it, or stations would send in step. */
    default long intervalNs(double speedMps) {
        return periodNs();
    }

    /** Makes one station's rule, which says whether a CAM is due and, if so, takes it as sent. */
    Rule newRule();

    /** Whether a CAM that congestion control holds up is generated as soon as it may, or at a later period's start. */
    boolean waitsForGate();

    /** One station's rule. */
    interface Rule {
        boolean isDue(VehicleState now, long nowNs);
    }
}

package roadwave.facilities.internal.dcc;

import java.util.Optional;
import roadwave.input.Model;

/** The scenario's {@code dcc}. */
public interface CongestionControl extends Model {
    /** One station's gate; empty if frames are never held. */
    Optional<Gate> newGate();

    /** The least time between frames of this airtime that the gate allows, on an idle channel. */
    long shortestIntervalNs(long airtimeNs);

    /** Says when a station may send its next frame. */
    interface Gate {
        /** Takes the busy ratio of the last 100 ms. */
        void sample(double busyRatio, long nowNs);

        void released(long airtimeNs, long nowNs);

        long opensAtNs();
    }
}

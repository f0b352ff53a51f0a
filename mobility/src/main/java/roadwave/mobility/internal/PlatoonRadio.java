package roadwave.mobility.internal;

import java.util.Set;
import java.util.function.BiConsumer;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.platoon.Signal;

/** The radio as platoons use it. The layers that provide it lie above this module. */
public interface PlatoonRadio {
    /** Passes the pilot every CAM that its vehicle receives from the given ids. */
    void listen(Pilot pilot, Set<String> senderIds);

    /** Times the pilot's CAMs by its place in its formation. */
    void slot(Pilot pilot);

    /** An acknowledged unicast, which may still be lost. */
    void send(Vehicle sender, String receiverId, Signal signal);

    void onSignal(Vehicle receiver, BiConsumer<String, Signal> senderIdAndSignal);
}

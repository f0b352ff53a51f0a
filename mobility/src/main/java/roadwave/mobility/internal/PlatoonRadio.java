package roadwave.mobility.internal;

import java.util.Set;
import java.util.function.BiConsumer;
import roadwave.mobility.VehicleState;

/** The radio as platoons use it. The layers that provide it lie above this module. */
public interface PlatoonRadio {
    /** Passes on every CAM that the vehicle receives from the given ids. */
    void listen(Vehicle receiver, Set<String> senderIds, BiConsumer<VehicleState, Announcement> onCam);

    /** Times the pilot's CAMs by its place in its formation. */
    void slot(PilotStatus pilot);

    /** Lets the pilot take part in relaying its leader's CAMs. It may come to share a platoon with the given ids. */
    void relay(PilotStatus pilot, Set<String> memberIds, RelaySettings settings);

    /** A unicast, which may be lost, or overtaken by a later one. */
    void send(Vehicle sender, String receiverId, Signal signal);

    void onSignal(Vehicle receiver, BiConsumer<String, Signal> senderIdAndSignal);
}

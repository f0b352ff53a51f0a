package roadwave.facilities.internal;

import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Outcomes;

/** Follows what stations do. Every generated CAM is later either {@link #camSent} or {@link #camDropped}, once. */
public interface NetworkListener {
    default void camGenerated(Cam cam) {}

    /** The CAM has been on air for the last time; the outcomes are valid during the call only. */
    default void camSent(Cam cam, Outcomes outcomes) {}

    default void camDropped(Cam cam, Outcome cause) {}

    /** The receiver has decoded the CAM, and a fault holds it back until the given time. */
    default void camDelayed(Cam cam, Vehicle receiver, long arrivalNs) {}

    /** The CAM has reached the radios in the first {@code count} slots, after any delay that a fault adds. */
    default void camReceived(Cam cam, int[] receiverSlots, int count) {}

    /** From now on, the member takes part in relaying. */
    default void startsRelaying(PilotStatus member) {}

    /** The copy has been on air for the last time. */
    default void copySent(CamCopy copy) {}

    /** A newer copy took its place, it grew too old, or the access layer gave it up. */
    default void copyDropped(CamCopy copy) {}

    /** The copy is the first to bring the receiver its CAM, which will not be {@link #camReceived} there. */
    default void camRelayed(CamCopy copy, Vehicle receiver) {}

    /** The CAM has reached a receiver that has had a copy of it. */
    default void camDuplicated(Cam cam, Vehicle receiver) {}

    /** A message other than a CAM was dropped by its sender, or was never acknowledged. */
    default void messageFailed(Vehicle sender, Failure failure) {}

    /** An application's own metric; the value is NaN for a plain count. */
    default void observed(Vehicle node, String name, double value) {}

    /** From now on, the node takes in warnings of this kind. */
    default void listensFor(Warning.Kind kind, Vehicle node) {}

    default void warningRaised(Warning warning) {}

    /** A DENM of the warning, be it a repeat, has reached the node within its area and validity. */
    default void warningHeard(Warning warning, Vehicle node) {}

    /** The warning's first DENM has been sent as this packet. */
    default void warningForwarded(Warning warning, GeoPacket first) {}

    /** An application has handed a GeoBroadcast to its station. */
    default void geoSent(GeoPacket packet) {}

    /** One station's copy, be it the source's, has been on air for the last time. */
    default void geoCopySent(GeoPacket packet) {}

    /** A station in the area has its first copy. */
    default void geoArrived(GeoPacket packet, Vehicle node, int hops) {}
}

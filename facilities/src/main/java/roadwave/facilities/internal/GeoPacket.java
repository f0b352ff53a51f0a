package roadwave.facilities.internal;

import roadwave.mobility.internal.Vehicle;

/** One GeoBroadcast with all its copies, as recorders see it. */
public interface GeoPacket {
    /** By how much GeoNetworking's header is longer for an area (44 B) than for a single hop (28 B). */
    int EXTRA_HEADER_BYTES = 16;

    /** Labels its metrics. */
    String name();

    Vehicle source();

    long sentNs();

    /** Whether the vehicle is in the area at that time. */
    boolean covers(Vehicle vehicle, long timeNs);

    /** Whether it is alive, and a station has yet to send a copy or to be handed its first. */
    boolean isUnderWay(long nowNs);

    /** Whether nothing more can happen to it. This may turn true a little late. */
    boolean isOver(long nowNs);
}

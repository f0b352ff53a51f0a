package roadwave.facilities.internal.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.engine.internal.Timer;
import roadwave.facilities.GeoBroadcast;
import roadwave.facilities.Message;
import roadwave.facilities.internal.GeoPacket;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Packet;

/**
 * The forwarding of one GeoBroadcast by all stations, after ETSI EN 302 636-4-1.
 *
 * <p>What each station's duplicate table would hold of the packet is kept here, and so goes with its last copy.
 */
final class Flood implements GeoPacket {
    private static final long LONGEST_WAIT_NS = 100 * Time.MILLISECOND_NS;
    private static final long SHORTEST_WAIT_NS = Time.MILLISECOND_NS;
    private static final double SHORTEST_WAIT_FROM_M = 1000;

    /** Outlasts any frame, which runs to its end even if its sender leaves. */
    private static final long LONGEST_FRAME_NS = Time.SECOND_NS;

    private final String name;
    private final Message message;
    private final int sizeBytes;
    private final AccessCategory category;
    private final GeoBroadcast route;
    private final Station source;
    private final long sentNs;
    private final Set<Vehicle> seenBy = new HashSet<>();
    private final Map<Vehicle, Timer> contending = new HashMap<>();

    /** Those with a copy to send, or with a first one that a fault holds back. */
    private final Set<Vehicle> awaited = new HashSet<>();

    private long lastActiveNs;

    /** The packet as one station sends it; {@code hops} is 1 at the source. */
    record Copy(Flood flood, Vehicle sender, int hops) implements Message {
        @Override
        public int sizeBytes() {
            return flood.sizeBytes;
        }

        @Override
        public AccessCategory accessCategory() {
            return flood.category;
        }

        /** It has been sent or dropped. */
        void end() {
            flood.awaited.remove(sender);
        }
    }

    Flood(String name, Message message, GeoBroadcast route, Station source) {
        int ownBytes = message.sizeBytes();
        int mostBytes = Packet.LARGEST_BYTES - EXTRA_HEADER_BYTES;
        if (ownBytes < 0 || ownBytes > mostBytes) {
            throw new IllegalArgumentException(
                    "a message to an area has 0 to " + mostBytes + " bytes, not " + ownBytes);
        }
        this.name = name;
        this.message = message;
        this.route = route;
        this.source = source;
        sizeBytes = ownBytes + EXTRA_HEADER_BYTES;
        category = message.accessCategory();
        sentNs = source.clock().nowNs();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Vehicle source() {
        return source.vehicle();
    }

    @Override
    public long sentNs() {
        return sentNs;
    }

    @Override
    public boolean covers(Vehicle vehicle, long timeNs) {
        return route.covers(vehicle.xM(timeNs), vehicle.yM(timeNs));
    }

    @Override
    public boolean isUnderWay(long nowNs) {
        return isAlive(nowNs) && isAwaited();
    }

    @Override
    public boolean isOver(long nowNs) {
        return nowNs - lastActiveNs > LONGEST_FRAME_NS && !isAwaited();
    }

    Message message() {
        return message;
    }

    void start() {
        seenBy.add(source());
        awaited.add(source());
        send(source, 1);
    }

    /** A radio has decoded a copy. Its station hears that at the same instant, unless a fault delays it. */
    void decodedBy(Vehicle vehicle, long nowNs) {
        lastActiveNs = nowNs;
        if (isNewTo(vehicle, nowNs)) {
            awaited.add(vehicle);
        }
    }

    /** Forwards a copy as the rules say, and returns whether it is one for the station's applications. */
    boolean hear(Station station, int hops, double senderDistanceM) {
        Vehicle vehicle = station.vehicle();
        Timer wait = contending.remove(vehicle);
        if (wait != null) {
            wait.cancel();
        }
        if (wait != null || !seenBy.contains(vehicle)) {
            awaited.remove(vehicle);
        }
        if (!isNewTo(vehicle, station.clock().nowNs())) {
            return false;
        }
        seenBy.add(vehicle);
        if (hops < route.hopLimit()) {
            awaited.add(vehicle);
            if (route.forwarding() == GeoBroadcast.Forwarding.SIMPLE) {
                send(station, hops + 1);
            } else {
                contend(station, hops + 1, senderDistanceM);
            }
        }
        return true;
    }

    private void contend(Station station, int hops, double senderDistanceM) {
        Timer wait = station.clock().timer("forward", () -> {
            contending.remove(station.vehicle());
            send(station, hops);
        });
        contending.put(station.vehicle(), wait);
        double progress = Math.min(1, senderDistanceM / SHORTEST_WAIT_FROM_M);
        wait.startAfter(LONGEST_WAIT_NS - Math.round((LONGEST_WAIT_NS - SHORTEST_WAIT_NS) * progress));
    }

    private void send(Station station, int hops) {
        var copy = new Copy(this, station.vehicle(), hops);
        lastActiveNs = station.clock().nowNs();
        if (isAlive(lastActiveNs)) {
            station.broadcast(copy);
        } else {
            copy.end();
        }
    }

    private boolean isNewTo(Vehicle vehicle, long nowNs) {
        return !seenBy.contains(vehicle) && isAlive(nowNs) && covers(vehicle, nowNs);
    }

    private boolean isAlive(long nowNs) {
        return Time.toSeconds(nowNs - sentNs) <= route.lifetimeS();
    }

    private boolean isAwaited() {
        return awaited.stream().anyMatch(Vehicle::isPresent);
    }
}

package roadwave.facilities.internal.relay;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.RelayReport;
import roadwave.facilities.internal.StationClock;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Failure;
import roadwave.phy.internal.access.Packet;

/** One member's part in relaying: it forwards the leader's CAMs while it is asked to, and takes each CAM only once. */
public final class Relayer {
    private final PilotStatus pilot;
    private final Set<String> memberIds;
    private final Selector selector;
    private final StationClock clock;
    private final Outlet outlet;
    private final long startNs;

    // By sender and sequence. A bit for each CAM is little enough to keep, and a fault may delay one for any time.
    private final Map<Vehicle, BitSet> originals = new HashMap<>();
    private final Map<Vehicle, BitSet> copies = new HashMap<>();

    private @Nullable CamCopy waiting;

    /**
     * How it selects.
     *
     * @param weakMw it asks for a relay while one of the leader's recent CAMs was no stronger
     * @param usualNs the usual time between CAMs
     */
    public record Settings(Predictor predictor, double sensitivityMw, double weakMw, long usualNs) {}

    /** The station's way onto the channel. */
    public interface Outlet {
        long airtimeNs(int sizeBytes);

        /** Runs the sender when congestion control lets a packet pass; false if too many are waiting already. */
        boolean awaitGate(Runnable sender);

        void forward(CamCopy copy);

        void failed(Packet packet, Failure failure);
    }

    /** {@code memberIds} are all with whom it may come to share a platoon. */
    public Relayer(PilotStatus pilot, Set<String> memberIds, Settings settings, StationClock clock, Outlet outlet) {
        this.pilot = pilot;
        this.memberIds = memberIds;
        this.clock = clock;
        this.outlet = outlet;
        selector = new Selector(pilot, settings);
        startNs = clock.nowNs();
    }

    /** For its next CAM; null unless it is a follower. */
    public @Nullable RelayReport report() {
        return selector.report(clock.nowNs());
    }

    /** A CAM has come straight from its sender. */
    public void heard(Cam cam, double powerMw) {
        if (!memberIds.contains(cam.sender().id())) {
            return;
        }
        add(originals, cam);
        if (selector.heard(cam, powerMw, clock.nowNs())
                && selector.follows(cam.sender())
                && selector.isAsked(clock.nowNs())) {
            // Relays hear the leader at the same instant, and would collide if they did not take turns.
            clock.timer("forward cam", () -> queue(new CamCopy(cam, pilot.vehicle())))
                    .startAfter((pilot.place() - 1) * outlet.airtimeNs(cam.sizeBytes()));
        }
    }

    /** Returns whether the copy counts: it is of its own leader's CAM, alive, and the first to bring that CAM. */
    public boolean take(CamCopy copy) {
        Cam cam = copy.original();
        boolean counts = selector.follows(cam.sender())
                && !copy.isExpired(clock.nowNs())
                && cam.generatedNs() > startNs
                && !holds(originals, cam)
                && !hasCopyOf(cam);
        if (counts) {
            add(copies, cam);
        }
        return counts;
    }

    public boolean hasCopyOf(Cam cam) {
        return holds(copies, cam);
    }

    /** Only the newest copy waits at the gate, so copies can neither pile up nor starve the member's own CAMs. */
    private void queue(CamCopy copy) {
        CamCopy older = waiting;
        waiting = copy;
        if (older != null) {
            outlet.failed(older, Failure.QUEUE_FULL);
        } else if (!outlet.awaitGate(this::release)) {
            waiting = null;
            outlet.failed(copy, Failure.QUEUE_FULL);
        }
    }

    private void release() {
        CamCopy copy = Objects.requireNonNull(waiting);
        waiting = null;
        if (copy.isExpired(clock.nowNs())) {
            outlet.failed(copy, Failure.QUEUE_FULL);
        } else {
            outlet.forward(copy);
        }
    }

    private static void add(Map<Vehicle, BitSet> cams, Cam cam) {
        cams.computeIfAbsent(cam.sender(), unused -> new BitSet()).set(Math.toIntExact(cam.sequence()));
    }

    private static boolean holds(Map<Vehicle, BitSet> cams, Cam cam) {
        BitSet sequences = cams.get(cam.sender());
        return sequences != null && sequences.get(Math.toIntExact(cam.sequence()));
    }
}

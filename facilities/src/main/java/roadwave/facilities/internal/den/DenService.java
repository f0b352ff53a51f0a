package roadwave.facilities.internal.den;

import java.util.HashMap;
import java.util.Map;
import roadwave.engine.internal.Time;
import roadwave.facilities.Node;
import roadwave.mobility.VehicleState;

/** Sends and receives one application's DENMs on one node, and records who was warned how soon. */
final class DenService {
    private final Node node;
    private final Denm.Profile profile;
    private final Map<Denm.Event, Denm> known = new HashMap<>();
    private int sequence;

    DenService(Node node, Denm.Profile profile) {
        this.node = node;
        this.profile = profile;
        node.onMessage(Denm.class, reception -> receive(reception.content()));
    }

    Denm.Event newEvent() {
        node.count(profile.name() + "_events");
        return new Denm.Event(node.id(), sequence++, node.timeS());
    }

    /** Sends the first DENM of an event, or an update. */
    Denm announce(Denm.Event event) {
        var denm = new Denm(event, node.state(), profile);
        send(denm);
        return denm;
    }

    /** Sends a DENM again at each interval that begins within both the duration and its validity. */
    void repeat(Denm denm, double intervalS, double durationS) {
        long intervalNs = Time.fromSeconds(intervalS);
        repeat(denm, intervalS, (Time.fromSeconds(Math.min(durationS, profile.validityS())) - 1) / intervalNs);
    }

    private void repeat(Denm denm, double intervalS, long repeatsLeft) {
        if (repeatsLeft > 0) {
            node.after(intervalS, () -> {
                send(denm);
                repeat(denm, intervalS, repeatsLeft - 1);
            });
        }
    }

    private void send(Denm denm) {
        node.count(profile.name() + "_denms");
        node.broadcast(denm);
    }

    private void receive(Denm denm) {
        VehicleState own = node.state();
        double distanceM = StrictMath.hypot(
                own.xM() - denm.origin().xM(), own.yM() - denm.origin().yM());
        if (!denm.profile().equals(profile) || own.timeS() > denm.expiresS() || distanceM > profile.radiusM()) {
            return;
        }
        known.values().removeIf(earlier -> earlier.expiresS() < own.timeS());
        Denm earlier = known.get(denm.event());
        if (earlier == null) {
            node.observe(
                    profile.name() + "_latency_s", own.timeS() - denm.event().detectedS());
        }
        if (earlier == null || earlier.origin().timeS() < denm.origin().timeS()) {
            known.put(denm.event(), denm);
        }
    }
}

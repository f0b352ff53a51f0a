package roadwave.facilities.internal.den;

import roadwave.facilities.Node;
import roadwave.facilities.internal.GeoPacket;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.Warning;
import roadwave.facilities.internal.station.ApplicationNode;

/** Sends and receives one application's DENMs on one node, and tells the recorders who was warned. */
final class DenService {
    private final ApplicationNode node;
    private final Warning.Kind kind;
    private int sequence;
    private int lastForwarded = -1;

    DenService(Node anyNode, Warning.Kind kind) {
        this.node = (ApplicationNode) anyNode;
        this.kind = kind;
        node.onMessage(Denm.class, reception -> receive(reception.content()));
        node.tell((listener, vehicle) -> listener.listensFor(kind, vehicle));
    }

    Warning raise() {
        var warning = new Warning(kind, node.state(), sequence++);
        node.count(kind.name() + "_events");
        node.tell((listener, vehicle) -> listener.warningRaised(warning));
        return warning;
    }

    /** Sends the first DENM of a warning or an update, and then as many repeats. */
    void announce(Warning warning, long repeats, double intervalS) {
        send(new Denm(warning, node.state()), repeats, intervalS);
    }

    private void send(Denm denm, long repeats, double intervalS) {
        node.count(kind.name() + "_denms");
        kind.geo().ifPresentOrElse(geo -> forward(denm, geo), () -> node.broadcast(denm));
        if (repeats > 0) {
            node.after(intervalS, () -> send(denm, repeats - 1, intervalS));
        }
    }

    private void forward(Denm denm, GeoSettings geo) {
        GeoPacket packet = node.geoBroadcast(kind.name(), denm, denm.route(geo, node.timeS()));
        if (denm.warning().sequence() > lastForwarded) {
            lastForwarded = denm.warning().sequence();
            node.tell((listener, vehicle) -> listener.warningForwarded(denm.warning(), packet));
        }
    }

    private void receive(Denm denm) {
        if (denm.warning().kind().equals(kind) && denm.concerns(node.state())) {
            node.tell((listener, vehicle) -> listener.warningHeard(denm.warning(), vehicle));
        }
    }
}

package roadwave.scenarios.internal.wiring;

import java.util.Set;
import java.util.function.BiConsumer;
import roadwave.facilities.Message;
import roadwave.facilities.internal.relay.Predictors;
import roadwave.facilities.internal.relay.Relayer;
import roadwave.facilities.internal.station.Network;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Announcement;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.PlatoonRadio;
import roadwave.mobility.internal.RelaySettings;
import roadwave.mobility.internal.Signal;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Packet;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sidelink.internal.SidelinkModel;

/** Gives platoons the stations of the facilities layer as their radio. A sidelink picks its own slots, so it has no use for theirs. */
record StationRadio(Network network, ScenarioSettings scenario, Predictors predictors) implements PlatoonRadio {
    private record SignalMessage(Signal signal) implements Message {
        @Override
        public int sizeBytes() {
            // Headers above LLC, and four bytes for each id of a formation.
            return Math.min(Packet.LARGEST_BYTES, 100 + 4 * signal.formation().size());
        }
    }

    @Override
    public void listen(Vehicle receiver, Set<String> senderIds, BiConsumer<VehicleState, Announcement> onCam) {
        network.station(receiver).onWholeCam(cam -> {
            if (senderIds.contains(cam.sender().id())) {
                onCam.accept(cam.state(), cam.announcement());
            }
        });
    }

    @Override
    public void slot(PilotStatus pilot) {
        if (scenario.access() instanceof SidelinkModel) {
            return;
        }
        network.station(pilot.vehicle())
                .slotCamsAfter(
                        pilot.formation().get(0),
                        pilot.place(),
                        pilot.formation().size());
    }

    @Override
    public void relay(PilotStatus pilot, Set<String> memberIds, RelaySettings settings) {
        double sensitivityMw = Decibels.toRatio(scenario.hearing().sensitivityDbm());
        network.station(pilot.vehicle())
                .relay(
                        pilot,
                        memberIds,
                        new Relayer.Settings(
                                predictors.of(settings.predictor(), sensitivityMw),
                                sensitivityMw,
                                sensitivityMw * Decibels.toRatio(settings.marginDb()),
                                scenario.cam()
                                        .intervalNs(pilot.vehicle().motion().speedMps())));
    }

    @Override
    public void send(Vehicle sender, String receiverId, Signal signal) {
        network.station(sender).plainUnicast(receiverId, new SignalMessage(signal));
    }

    @Override
    public void onSignal(Vehicle receiver, BiConsumer<String, Signal> senderIdAndSignal) {
        network.station(receiver)
                .onMessage(
                        SignalMessage.class,
                        message -> senderIdAndSignal.accept(
                                message.senderId(), message.content().signal()));
    }
}

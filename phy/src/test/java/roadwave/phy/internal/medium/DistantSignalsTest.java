package roadwave.phy.internal.medium;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Binder;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.channel.Antennas;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.Links;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;

class DistantSignalsTest implements RadioListener {
    private record Beacon(int sizeBytes, OfdmRate rate) implements Frame {}

    private final Scheduler scheduler = new Scheduler();
    private final Fleet fleet = new Fleet(scheduler);
    private final List<Integer> linksWorkedOut = new ArrayList<>();
    private final List<List<String>> audiences = new ArrayList<>();
    private final Medium medium = new Medium(
            scheduler,
            new Channel(
                    Binder.parse("{model: free-space}", ChannelSettings.class),
                    5.89e9,
                    5000,
                    new Channel.Surroundings(fleet, new Scene(scheduler, fleet), Buildings.NONE, Antennas.ISOTROPIC),
                    new RandomStreams(1)),
            Binder.parse("{}", RadioSettings.class),
            new DistantSignals.Policy(205, Time.SECOND_NS),
            new RandomStreams(1));

    private Radio attach(String id, double xM, double speedMps) {
        return medium.attach(
                fleet.add(
                        id,
                        "car",
                        VehicleType.sized(4, 2, 1.5),
                        Equipment.ONBOARD,
                        Motion.along(xM, 0, 90, speedMps, 0)),
                20,
                this);
    }

    @Test
    void keptSignalsReachEachRadioOnceUntilTheyAreRefreshed() {
        medium.addListener(new MediumListener() {
            @Override
            public void frameStarted(Transmission frame, Links links) {
                linksWorkedOut.add(links.count());
                audiences.add(IntStream.range(0, frame.strongCount())
                        .mapToObj(signal -> medium.radio(frame.receiverSlot(signal))
                                .vehicle()
                                .id())
                        .sorted()
                        .toList());
            }
        });
        List<Radio> parked = IntStream.range(0, 300)
                .mapToObj(car -> attach("v" + car, 10 * car, 0))
                .toList();
        attach("coming", -220, 60);
        attach("going", 190, 60);
        for (int frame = 0; frame < 4; frame++) {
            if (frame == 2) {
                medium.detach(parked.get(50));
                fleet.remove(parked.get(50).vehicle());
                attach("in the same slot", 9000, 0);
            }
            parked.get(0).transmit(new Beacon(100, OfdmRate.QPSK_1_2));
            scheduler.runUntil(scheduler.nowNs() + 400 * Time.MILLISECOND_NS);
        }

        assertThat(linksWorkedOut).containsExactly(301, 21, 21, 300);
        assertThat(audiences.get(1)).contains("coming", "going", "v50", "v200").isEqualTo(audiences.get(0));
        assertThat(audiences.get(2)).doesNotContain("v50").isEqualTo(audiences.get(3));
    }

    @Override
    public void mediumBusy() {}

    @Override
    public void mediumIdle() {}

    @Override
    public void transmitted() {}

    @Override
    public void received(Frame frame, double powerMw, double sinr) {}

    @Override
    public void receptionFailed() {}
}

package roadwave.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Outcome;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.access.Port;
import roadwave.phy.internal.access.PortListener;
import roadwave.phy.internal.access.Priority;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Transceiver;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.Links;

/**
 * An access technology that shares no code with 802.11p. A packet goes on air twice, for 1 ms each. The first copy
 * reaches all within {@code near}, the second all within {@code far}, and nothing interferes.
 */
@ModelName(value = "ideal", doc = "For tests.")
public record IdealAccess(
        @Setting(unit = Unit.METRE, orElse = "100 m") double nearM,
        @Setting(unit = Unit.METRE, orElse = "200 m") double farM)
        implements AccessModel {
    private static final long AIRTIME_NS = Time.MILLISECOND_NS;
    private static final double POWER_MW = 100;
    private static final double SINR = 1000;

    public static final class Catalog implements ModelCatalog {
        @Override
        public List<Class<? extends Model>> models() {
            return List.of(IdealAccess.class);
        }
    }

    @Override
    public Access create(AccessEnvironment environment) {
        return new Ether(this, environment);
    }

    @Override
    public Hearing hearing(Sections sections) {
        return new Hearing(-94, -98, -85);
    }

    @Override
    public Waveform waveform(Sections sections, VehicleType.Radio own) {
        return new Waveform() {
            @Override
            public String name() {
                return "any rate";
            }

            @Override
            public long airtimeNs(int payloadBytes) {
                return 2 * AIRTIME_NS;
            }

            @Override
            public double delivery(double powerDbm, int payloadBytes) {
                return 1;
            }
        };
    }

    private record Copy(Vehicle sender, Packet packet, long startNs, Outcomes outcomes) implements Emission {
        @Override
        public int sizeBytes() {
            return packet.sizeBytes();
        }

        @Override
        public double txPowerMw() {
            return POWER_MW;
        }

        @Override
        public double sinrOnArrival(int slot, double powerMw) {
            return SINR;
        }

        @Override
        public double sinr(int entry) {
            return SINR;
        }
    }

    private record Station(Ether ether, Vehicle vehicle, PortListener listener) implements Port, Transceiver {
        @Override
        public void offer(Packet packet, String destinationId, Priority priority) {
            ether.broadcast(vehicle, packet);
        }

        @Override
        public long airtimeNs(int payloadBytes) {
            return 2 * AIRTIME_NS;
        }

        @Override
        public void wantBroadcasts(boolean want) {}

        @Override
        public double txPowerMw() {
            return POWER_MW;
        }

        @Override
        public Transceiver transceiver() {
            return this;
        }

        @Override
        public void shutDown() {}

        @Override
        public long busyNs(long nowNs) {
            return 0;
        }

        @Override
        public long etsiBusyNs(long nowNs) {
            return 0;
        }
    }

    private static final class Ether implements Access {
        private final IdealAccess model;
        private final AccessEnvironment environment;
        private final Map<Integer, Station> stations = new HashMap<>();
        private final List<AccessListener> listeners = new ArrayList<>();
        private FrameFilter filter = (sender, receiver) -> false;

        Ether(IdealAccess model, AccessEnvironment environment) {
            this.model = model;
            this.environment = environment;
        }

        @Override
        public Port attach(Vehicle vehicle, PortListener listener) {
            stations.put(vehicle.slot(), new Station(this, vehicle, listener));
            return stations.get(vehicle.slot());
        }

        @Override
        public Transceiver transceiver(int slot) {
            return stations.get(slot);
        }

        @Override
        public void addListener(AccessListener listener) {
            listeners.add(listener);
        }

        @Override
        public void setFilter(FrameFilter frameFilter) {
            filter = frameFilter;
        }

        void broadcast(Vehicle sender, Packet packet) {
            var fates = new TreeMap<Integer, Outcome>();
            Runnable settle = () -> listeners.forEach(each -> each.settled(packet, show(fates, new Outcomes())));
            emit(sender, packet, model.nearM(), fates, () -> emit(sender, packet, model.farM(), fates, settle));
        }

        private void emit(Vehicle sender, Packet packet, double rangeM, Map<Integer, Outcome> fates, Runnable next) {
            var copy = new Copy(sender, packet, environment.scheduler().nowNs(), new Outcomes());
            Channel channel = environment.channel();
            channel.end(channel.start(
                    sender, POWER_MW, Emission.key(sender, packet, copy.startNs(), environment.streams())));
            Links links = channel.links();
            var own = new TreeMap<Integer, Outcome>();
            for (int link = 0; link < links.count(); link++) {
                if (links.distanceM(link) <= rangeM) {
                    boolean isDropped =
                            filter.drops(sender, links.receiver(link).vehicle());
                    own.put(links.receiverSlot(link), isDropped ? Outcome.FAULT : Outcome.RECEIVED);
                }
            }
            listeners.forEach(listener -> listener.emissionStarted(copy, () -> links));
            Runnable end = () -> {
                end(copy, own, fates);
                next.run();
            };
            environment.scheduler().timer("copy ends", Phase.FRAME_END, end).startAfter(AIRTIME_NS);
        }

        private void end(Copy copy, Map<Integer, Outcome> own, Map<Integer, Outcome> fates) {
            show(own, copy.outcomes());
            listeners.forEach(listener -> listener.emissionEnded(copy));
            int[] news = own.keySet().stream()
                    .filter(slot -> own.get(slot) == Outcome.RECEIVED && fates.get(slot) != Outcome.RECEIVED)
                    .mapToInt(slot -> slot)
                    .toArray();
            own.forEach((slot, outcome) ->
                    fates.merge(slot, outcome, (earlier, later) -> earlier == Outcome.RECEIVED ? earlier : later));
            for (int slot : news) {
                stations.get(slot).listener().received(copy.packet(), copy.sender(), POWER_MW, SINR);
            }
            listeners.forEach(listener -> listener.delivered(copy.packet(), news, news.length));
        }

        private static Outcomes show(Map<Integer, Outcome> bySlot, Outcomes view) {
            int[] slots = bySlot.keySet().stream().mapToInt(slot -> slot).toArray();
            var ordinals = new byte[slots.length];
            for (int entry = 0; entry < slots.length; entry++) {
                ordinals[entry] = (byte) bySlot.get(slots[entry]).ordinal();
            }
            return view.show(slots, ordinals, slots.length);
        }
    }
}

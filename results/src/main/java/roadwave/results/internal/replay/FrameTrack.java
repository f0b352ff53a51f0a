package roadwave.results.internal.replay;

import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Cam;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Links;

/**
 * Records what became of each CAM at the radios in range. A CAM names each receiver once: at its first arrival there, or
 * when it is settled. So with several copies it makes several records.
 */
final class FrameTrack implements AccessListener {
    private final Tape tape;
    private final Scheduler scheduler;
    private final double rangeM;
    /** From a CAM's first emission until it is settled: its links, by rising number of the receiver. */
    private final IdentityHashMap<Packet, List<Link>> unsettled = new IdentityHashMap<>();

    private final BitSet receivedBySlot = new BitSet();

    /** One CAM's way to one radio. */
    private static final class Link {
        final Vehicle receiver;
        final int number;
        final int state;
        boolean isReceived;
        long receivedNs;

        Link(Vehicle receiver, int number, int state) {
            this.receiver = receiver;
            this.number = number;
            this.state = state;
        }
    }

    FrameTrack(Tape tape, Scheduler scheduler, double rangeM) {
        this.tape = tape;
        this.scheduler = scheduler;
        this.rangeM = rangeM;
    }

    @Override
    public void emissionStarted(Emission emission, Supplier<Links> asked) {
        if (!tape.isFull() && emission.packet() instanceof Cam cam && !unsettled.containsKey(cam)) {
            Links links = asked.get();
            unsettled.put(
                    cam,
                    IntStream.range(0, links.count())
                            .filter(link -> links.distanceM(link) <= rangeM
                                    && links.receiver(link).vehicle().hasRadio())
                            .mapToObj(link -> {
                                Vehicle receiver = links.receiver(link).vehicle();
                                return new Link(
                                        receiver,
                                        tape.number(receiver),
                                        links.state(link).ordinal());
                            })
                            .sorted(Comparator.comparingInt(link -> link.number))
                            .toList());
        }
    }

    @Override
    public void delivered(Packet packet, int[] receiverSlots, int count) {
        receivedBySlot.clear();
        IntStream.range(0, count).forEach(receiver -> receivedBySlot.set(receiverSlots[receiver]));
        for (Link link : unsettled.getOrDefault(packet, List.of())) {
            if (link.receiver.isPresent() && receivedBySlot.get(link.receiver.slot())) {
                link.isReceived = true;
                link.receivedNs = scheduler.nowNs();
            }
        }
    }

    @Override
    public void settled(Packet packet, Outcomes outcomes) {
        List<Link> links = unsettled.remove(packet);
        if (links != null && packet instanceof Cam cam) {
            links.stream()
                    .collect(Collectors.groupingBy(
                            link -> link.isReceived ? link.receivedNs : scheduler.nowNs(),
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach((timeNs, then) -> append(timeNs, cam.sender(), then));
        }
    }

    private void append(long timeNs, Vehicle sender, List<Link> links) {
        tape.append(Tape.Kind.FRAME, timeNs, links.size(), data -> {
            data.writeShort(tape.number(sender));
            int last = 0;
            for (Link link : links) {
                data.writeShort(link.number - last);
                data.writeByte(2 * link.state + (link.isReceived ? 1 : 0));
                last = link.number;
            }
        });
    }
}

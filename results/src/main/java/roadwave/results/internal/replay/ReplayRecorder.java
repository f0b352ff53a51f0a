package roadwave.results.internal.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Base64;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.input.internal.text.Resources;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.phy.internal.access.Packet;
import roadwave.phy.internal.channel.Links;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.results.internal.study.Json;

/**
 * replay.html. Its data is a gzipped stream of big-endian records, each a kind, a time in ms and a count:
 *
 * <pre>
 * step:  per vehicle its number (u16), x and y of its centre in dm from the origin (i32), heading in degrees (i16)
 * frame: the sender's number (u16); per receiver by rising number, the rise (u16) and 2·link state + received (u8)
 * </pre>
 *
 * <p>A CAM names each receiver once: at its first arrival there, or when it is settled. So with several copies it makes
 * several records, and those of different CAMs are not in order of time.
 */
public final class ReplayRecorder implements AccessListener, Recorder {
    private static final long STEP_NS = 200 * Time.MILLISECOND_NS;
    /** What a browser holds with ease. The replay ends here, and says so. */
    private static final int MOST_BYTES = 96 << 20;

    private static final int MOST_VEHICLES = 65_000;
    private static final int STEP = 0;
    private static final int FRAME = 1;

    private final Scheduler scheduler;
    private final double rangeM;
    private final Map<Vehicle, Integer> numbers = new HashMap<>();
    private final ObjectNode header = Json.object();
    private final ArrayNode vehicles = header.putArray("vehicles");
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final DataOutputStream data;
    /** From a CAM's first emission until it is settled: its links, by rising number of the receiver. */
    private final IdentityHashMap<Packet, List<Link>> unsettled = new IdentityHashMap<>();

    private final BitSet receivedBySlot = new BitSet();
    private @Nullable Motion origin;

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

    private interface Entry {
        void write() throws IOException;
    }

    public ReplayRecorder(Scheduler scheduler, Fleet fleet, double rangeM) {
        this.scheduler = scheduler;
        this.rangeM = rangeM;
        try {
            data = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        scheduler.every(
                "record replay",
                Phase.OBSERVATION,
                0,
                STEP_NS,
                () -> append(STEP, scheduler.nowNs(), fleet.vehicles().size(), () -> {
                    for (Vehicle vehicle : fleet.vehicles()) {
                        writePlace(vehicle);
                    }
                }));
    }

    @Override
    public void emissionStarted(Emission emission, Supplier<Links> asked) {
        if (!isFull() && emission.packet() instanceof Cam cam && !unsettled.containsKey(cam)) {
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
                                        number(receiver),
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
                    .forEach(
                            (timeNs, then) -> append(FRAME, timeNs, then.size(), () -> writeLinks(cam.sender(), then)));
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        try (Writer out = output.open("replay.html")) {
            data.close();
            header.put("cut", isFull()).put("data", Base64.getEncoder().encodeToString(packed.toByteArray()));
            out.write(Resources.text(ReplayRecorder.class, "replay.html"));
            // With no '<' in it, no id can end the script.
            out.write("<script type=\"application/json\" id=\"recording\">"
                    + header.toString().replace("<", "\\u003c") + "</script>\n");
            out.write("<script>\n" + Resources.text(ReplayRecorder.class, "recording.js")
                    + Resources.text(ReplayRecorder.class, "player.js") + "</script>\n</html>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isFull() {
        return data.size() > MOST_BYTES || vehicles.size() > MOST_VEHICLES;
    }

    private void append(int kind, long timeNs, int count, Entry body) {
        if (!isFull() && vehicles.size() + count <= Character.MAX_VALUE) {
            try {
                data.writeByte(kind);
                data.writeInt((int) (timeNs / Time.MILLISECOND_NS));
                data.writeShort(count);
                body.write();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void writeLinks(Vehicle sender, List<Link> links) throws IOException {
        data.writeShort(number(sender));
        int last = 0;
        for (Link link : links) {
            data.writeShort(link.number - last);
            data.writeByte(2 * link.state + (link.isReceived ? 1 : 0));
            last = link.number;
        }
    }

    private void writePlace(Vehicle vehicle) throws IOException {
        origin = origin == null ? vehicle.motion() : origin;
        double headingDeg = vehicle.headingDeg(scheduler.nowNs());
        double halfM = vehicle.type().lengthM() / 2;
        data.writeShort(number(vehicle));
        data.writeInt((int)
                Math.round(10 * (vehicle.xM(scheduler.nowNs()) - halfM * Headings.unitX(headingDeg) - origin.xM())));
        data.writeInt((int)
                Math.round(10 * (vehicle.yM(scheduler.nowNs()) - halfM * Headings.unitY(headingDeg) - origin.yM())));
        data.writeShort((int) Math.round(headingDeg % 360));
    }

    private int number(Vehicle vehicle) {
        return numbers.computeIfAbsent(vehicle, unused -> {
            vehicles.addObject()
                    .put("id", vehicle.id())
                    .put("length", vehicle.type().lengthM())
                    .put("width", vehicle.type().widthM())
                    .put("radio", vehicle.hasRadio());
            return vehicles.size() - 1;
        });
    }
}

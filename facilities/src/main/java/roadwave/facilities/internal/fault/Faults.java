package roadwave.facilities.internal.fault;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.FrameFilter;
import roadwave.phy.internal.channel.Links;

/** All the faults of a run. Losses combine independently, and delays add up. */
public final class Faults implements FrameFilter, NetworkListener, AccessListener {
    private final Scheduler scheduler;
    private final RandomStreams streams;
    private final Entry[] entries;
    private final boolean canDelay;
    private final RandomStream random = new RandomStream(0);

    /** The CAM that each radio has on air, if it is its own. */
    private final Map<Vehicle, Cam> onAir = new HashMap<>();

    private record Entry(FaultSettings settings, FaultModel.Fault fault, long key) {}

    public Faults(List<FaultSettings> faults, Scheduler scheduler, RandomStreams streams) {
        this.scheduler = scheduler;
        this.streams = streams;
        entries = IntStream.range(0, faults.size())
                .mapToObj(i -> new Entry(faults.get(i), faults.get(i).kind().create(), streams.key("fault " + i)))
                .toArray(Entry[]::new);
        canDelay = faults.stream().anyMatch(fault -> fault.kind() instanceof Delay);
    }

    @Override
    public boolean drops(Vehicle sender, Vehicle receiver) {
        boolean dropped = false;
        for (Entry entry : entries) {
            if (entry.fault() instanceof Playback playback) {
                dropped |= replays(playback, entry.settings(), sender, receiver);
            } else if (entry.settings().covers(sender, receiver, scheduler.nowNs())) {
                dropped |= entry.fault().drops(restart(entry, sender, receiver), scheduler.nowNs(), random);
            }
        }
        return dropped;
    }

    /** Whether it must listen to the stations and the radios. */
    public boolean followsCams() {
        return Arrays.stream(entries).anyMatch(entry -> entry.fault() instanceof Playback);
    }

    @Override
    public void camGenerated(Cam cam) {
        for (Entry entry : entries) {
            if (entry.fault() instanceof Playback playback
                    && cam.generatedNs() >= entry.settings().fromNs()) {
                playback.generated(cam);
            }
        }
    }

    @Override
    public void emissionStarted(Emission emission, Supplier<Links> links) {
        if (emission.packet() instanceof Cam cam && cam.sender().equals(emission.sender())) {
            onAir.put(emission.sender(), cam);
        } else {
            onAir.remove(emission.sender());
        }
    }

    public boolean canDelay() {
        return canDelay;
    }

    public long delayNs(Vehicle sender, Vehicle receiver) {
        long delayNs = 0;
        for (Entry entry : entries) {
            if (entry.settings().covers(sender, receiver, scheduler.nowNs())) {
                restart(entry, sender, receiver);
                delayNs = Math.addExact(delayNs, entry.fault().delayNs(random));
            }
        }
        return delayNs;
    }

    private boolean replays(Playback playback, FaultSettings settings, Vehicle sender, Vehicle receiver) {
        Cam cam = onAir.get(sender);
        return cam != null
                ? settings.covers(sender, receiver, cam.generatedNs()) && playback.loses(cam)
                : settings.covers(sender, receiver, scheduler.nowNs())
                        && playback.losesOther(sender, scheduler.nowNs(), settings.fromNs());
    }

    /** Points the random stream at this fault, link and instant, and returns the link's key. */
    private long restart(Entry entry, Vehicle sender, Vehicle receiver) {
        long linkKey = Keys.combine(entry.key() + sender.key(), receiver.key());
        random.restart(Keys.combine(linkKey + streams.saltAt(scheduler.nowNs()), scheduler.nowNs()));
        return linkKey;
    }
}

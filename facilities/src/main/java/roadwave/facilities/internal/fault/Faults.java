package roadwave.facilities.internal.fault;

import java.util.List;
import java.util.stream.IntStream;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.RandomStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.FrameFilter;

/** All the faults of a run. Losses combine independently, and delays add up. */
public final class Faults implements FrameFilter {
    private final Scheduler scheduler;
    private final RandomStreams streams;
    private final Entry[] entries;
    private final boolean canDelay;
    private final RandomStream random = new RandomStream(0);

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
            if (entry.settings().covers(sender, receiver, scheduler.nowNs())) {
                dropped |= entry.fault().drops(restart(entry, sender, receiver), scheduler.nowNs(), random);
            }
        }
        return dropped;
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

    /** Points the random stream at this fault, link and instant, and returns the link's key. */
    private long restart(Entry entry, Vehicle sender, Vehicle receiver) {
        long linkKey = Keys.combine(entry.key() + sender.key(), receiver.key());
        random.restart(Keys.combine(linkKey + streams.saltAt(scheduler.nowNs()), scheduler.nowNs()));
        return linkKey;
    }
}

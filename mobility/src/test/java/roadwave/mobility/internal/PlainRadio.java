package roadwave.mobility.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mobility.VehicleState;

/** A radio with no channel: each member sends ten CAMs a second, and all that is not lost arrives a moment later. */
final class PlainRadio implements PlatoonRadio {
    private static final long PERIOD_NS = 100 * Time.MILLISECOND_NS;
    private static final long LATENCY_NS = 640 * Time.MICROSECOND_NS;

    private final Scheduler scheduler;
    private final List<Loss> losses;
    private final List<Wait> waits;
    private final RandomGenerator random;
    private final List<Ear> ears = new ArrayList<>();
    private final Map<String, BiConsumer<String, Signal>> signalHandlers = new HashMap<>();

    public record Loss(
            @Setting(orElse = "1") double probability,
            @Setting(unit = Unit.SECOND, orElse = "0 s") double fromS,
            @Setting(unit = Unit.SECOND, orElse = "1000 h") double toS,
            @Setting(orElse = ".*") String senders,
            @Setting(orElse = ".*") String receivers) {}

    /** Holds signals back, those of the given kinds or else all, by {@code byNs} and up to {@code spreadNs} more. */
    public record Wait(
            @Setting(orElse = "[]") List<Signal.Kind> kinds,
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long byNs,
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long spreadNs,
            @Setting(unit = Unit.NANOSECOND, orElse = "0 s") long fromNs,

            @Setting(unit = Unit.NANOSECOND, orElse = "1000 h")
            long toNs) {}

    private record Ear(String id, Set<String> senderIds, BiConsumer<VehicleState, Announcement> onCam) {}

    PlainRadio(Scheduler scheduler, List<Loss> losses, List<Wait> waits, RandomGenerator random) {
        this.waits = waits;
        this.scheduler = scheduler;
        this.losses = losses;
        this.random = random;
    }

    @Override
    public void listen(Vehicle member, Set<String> senderIds, BiConsumer<VehicleState, Announcement> onCam) {
        ears.add(new Ear(member.id(), senderIds, onCam));
        long firstNs = scheduler.nowNs() + random.nextLong(PERIOD_NS);
        scheduler.every("cam", Phase.APPLICATION, firstNs, PERIOD_NS, () -> sendCam(member));
    }

    @Override
    public void slot(PilotStatus pilot) {
        throw new UnsupportedOperationException("slotted CAMs need stations");
    }

    @Override
    public void relay(PilotStatus pilot, Set<String> memberIds, RelaySettings settings) {
        throw new UnsupportedOperationException("relaying needs stations");
    }

    @Override
    public void send(Vehicle sender, String receiverId, Signal signal) {
        long waitNs = waits.stream()
                .filter(wait -> scheduler.nowNs() >= wait.fromNs()
                        && scheduler.nowNs() < wait.toNs()
                        && (wait.kinds().isEmpty() || wait.kinds().contains(signal.kind())))
                .mapToLong(wait -> wait.byNs() + random.nextLong(wait.spreadNs() + 1))
                .sum();
        carry(sender, receiverId, waitNs, () -> signalHandlers.get(receiverId).accept(sender.id(), signal));
    }

    @Override
    public void onSignal(Vehicle receiver, BiConsumer<String, Signal> senderIdAndSignal) {
        signalHandlers.put(receiver.id(), senderIdAndSignal);
    }

    private void sendCam(Vehicle sender) {
        VehicleState state = sender.state(scheduler.nowNs());
        Announcement announcement = sender.announcement();
        for (Ear ear : ears) {
            if (!ear.id().equals(sender.id()) && ear.senderIds().contains(sender.id())) {
                carry(sender, ear.id(), 0, () -> ear.onCam().accept(state, announcement));
            }
        }
    }

    private void carry(Vehicle sender, String receiverId, long waitNs, Runnable arrival) {
        double nowS = Time.toSeconds(scheduler.nowNs());
        if (losses.stream()
                .noneMatch(loss -> nowS >= loss.fromS()
                        && nowS < loss.toS()
                        && sender.id().matches(loss.senders())
                        && receiverId.matches(loss.receivers())
                        && random.nextDouble() < loss.probability())) {
            scheduler.timer("arrival", Phase.APPLICATION, arrival).startAfter(LATENCY_NS + waitNs);
        }
    }
}

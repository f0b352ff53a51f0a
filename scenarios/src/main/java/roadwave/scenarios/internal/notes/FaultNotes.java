package roadwave.scenarios.internal.notes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.cam.PeriodicCams;
import roadwave.facilities.internal.fault.BurstLoss;
import roadwave.facilities.internal.fault.FaultSettings;
import roadwave.facilities.internal.fault.LoggedLoss;
import roadwave.facilities.internal.fault.Outage;
import roadwave.facilities.internal.fault.RandomLoss;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on {@code faults}. One of probability 0 is taken for a sweep's baseline, and draws none. */
record FaultNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    void write() {
        var senders = new Senders(settings, roster);
        var acting = new ArrayList<>(settings.faults());
        for (int index = 0; index < settings.faults().size(); index++) {
            FaultSettings fault = settings.faults().get(index);
            String key = "faults." + index;
            notes.startsTooLate(key, Time.toSeconds(fault.fromNs()));
            if (fault.toNs().orElse(Long.MAX_VALUE) <= settings.warmupNs()) {
                notes.add(key + " ends within the warm-up, so the metrics see only its aftermath");
            }
            if (Set.copyOf(fault.senders()).size() == 1
                    && Set.copyOf(fault.senders()).equals(Set.copyOf(fault.receivers()))
                    && !fault.senders().get(0).endsWith("*")) {
                notes.idle(key, "its only sender is its only receiver");
            }
            if (senders.areAllSilent(fault.senders())) {
                notes.idle(key, "its senders send nothing");
            }
            if (fault.kind() instanceof LoggedLoss replay) {
                OptionalDouble periodS = settings.cam().policy() instanceof PeriodicCams cams
                        ? OptionalDouble.of(cams.periodS())
                        : OptionalDouble.empty();
                replay.notes(Time.toSeconds(endNs(fault) - fault.fromNs()), periodS)
                        .forEach(note -> notes.add(key + ": " + note));
            }
            // Of two outages that hide each other, one acts.
            acting.remove(fault);
            if (!isBaseline(fault) && isHidden(fault, acting)) {
                notes.idle(key, "other faults already lose every frame that it could hit");
            } else {
                acting.add(fault);
            }
        }
    }

    private boolean isHidden(FaultSettings fault, List<FaultSettings> others) {
        long lostUntilNs = fault.fromNs();
        for (FaultSettings other : others.stream()
                .filter(other -> losesAll(other)
                        && includes(other.senders(), fault.senders())
                        && includes(other.receivers(), fault.receivers()))
                .sorted(Comparator.comparingLong(FaultSettings::fromNs))
                .toList()) {
            if (other.fromNs() <= lostUntilNs) {
                lostUntilNs = Math.max(lostUntilNs, endNs(other));
            }
        }
        return lostUntilNs > fault.fromNs() && lostUntilNs >= endNs(fault);
    }

    private long endNs(FaultSettings fault) {
        return Math.min(fault.toNs().orElse(Long.MAX_VALUE), Time.fromSeconds(notes.durationS()));
    }

    private static boolean losesAll(FaultSettings fault) {
        return fault.kind() instanceof Outage || (fault.kind() instanceof RandomLoss loss && loss.probability() == 1);
    }

    private static boolean isBaseline(FaultSettings fault) {
        return (fault.kind() instanceof RandomLoss loss && loss.probability() == 0)
                || (fault.kind() instanceof BurstLoss burst && burst.probability() == 0);
    }

    /** Whether the first patterns match every id that the second can. */
    private static boolean includes(List<String> wide, List<String> narrow) {
        return (narrow.isEmpty() ? List.of("*") : narrow)
                .stream().allMatch(pattern -> IdPatterns.anyMatches(wide, pattern));
    }
}

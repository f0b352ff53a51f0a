package roadwave.sumo.internal.trace;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;

/** What one pass over a trace or a live SUMO shows. For a trace, that finds every error before a run starts. */
public final class Survey {
    final SortedSet<String> types = new TreeSet<>();
    final DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
    final Entrances entrances = new Entrances();
    long firstNs = Long.MAX_VALUE;
    long lastNs = Long.MIN_VALUE;
    /** How often a vehicle that had left came back. */
    long returns;

    long typeChanges;
    boolean hasSizes;

    private final Envelope extent = new Envelope();
    private final Plausibility plausibility = new Plausibility();
    private final Map<String, String> typesById = new HashMap<>();
    private final Set<String> personIds = new HashSet<>();
    private final Set<String> personTypes = new HashSet<>();
    private final Set<String> present = new HashSet<>();
    /** From a vehicle's last sample to the next one's first, where the road is empty between. */
    private final NavigableMap<Long, Long> pausesNs = new TreeMap<>();

    private Step before = new Step(0);
    private int mostAtOnce;

    public Survey() {}

    Survey(Legs legs) {
        while (legs.hasNext()) {
            add(legs.next());
        }
    }

    /** For a source that has speeds and lists every vehicle at every step. */
    public void add(Step step) {
        step.samples().forEach((id, sample) -> {
            Sample last = before.samples().get(id);
            list(id, sample, step.timeNs(), last == null);
            if (last != null) {
                var leg = new Leg(id, false, before.timeNs(), last, 0);
                leg.leadTo(new Leg(id, false, step.timeNs(), sample, 1));
                plausibility.add(leg);
            }
        });
        before = step;
    }

    public boolean isEmpty() {
        return typesById.isEmpty();
    }

    /** The time of the last step that has a vehicle. */
    public long lastNs() {
        return lastNs;
    }

    public Envelope extent() {
        return extent;
    }

    public List<String> warnings() {
        return plausibility.warnings();
    }

    /** The first time from this one on at which a trace has a vehicle, if it has not ended. */
    long nextVehicleNs(long timeNs) {
        Map.Entry<Long, Long> pause = pausesNs.lowerEntry(timeNs);
        return pause == null ? timeNs : Math.max(timeNs, pause.getValue());
    }

    /** Counts those listed as vehicles too, where their type walks. */
    long persons(Predicate<String> isPedestrian) {
        return personIds.size()
                + typesById.values().stream().filter(isPedestrian).count();
    }

    boolean hasPersonOfType(Set<String> names, Predicate<String> isPedestrian) {
        return names.stream().anyMatch(isPedestrian.or(personTypes::contains));
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%d vehicles, at most %d at once, from %s to %s; x from %.0f m to %.0f m, y from %.0f m to %.0f m",
                typesById.size(),
                mostAtOnce,
                TraceTime.text(firstNs),
                TraceTime.text(lastNs),
                extent.getMinX(),
                extent.getMaxX(),
                extent.getMinY(),
                extent.getMaxY());
    }

    private void add(List<Leg> legs) {
        for (Leg leg : legs) {
            if (leg.isPerson) {
                personIds.add(leg.id);
                personTypes.add(leg.from.type());
            } else {
                if (present.isEmpty() && lastNs < leg.startNs) {
                    pausesNs.put(lastNs, leg.startNs);
                }
                boolean enters = present.add(leg.id);
                list(leg.id, leg.from, leg.startNs, enters);
                entrances.add(leg, enters);
                plausibility.add(leg);
                typeChanges += TraceTypes.baseName(leg.from.type())
                                .equals(TraceTypes.baseName(leg.to().type()))
                        ? 0
                        : 1;
            }
        }
        mostAtOnce = Math.max(mostAtOnce, present.size());
        legs.stream().filter(leg -> leg.next() == null).forEach(leg -> present.remove(leg.id));
    }

    private void list(String id, Sample sample, long timeNs, boolean enters) {
        extent.expandToInclude(sample.xM(), sample.yM());
        if (!Double.isNaN(sample.zM())) {
            heightsM.accept(sample.zM());
        }
        if (enters) {
            String type = TraceTypes.baseName(sample.type());
            types.add(type);
            // The set's own copy of the name, which all vehicles then share.
            returns += typesById.put(id, types.tailSet(type).first()) == null ? 0 : 1;
        }
        hasSizes |= !sample.size().equals(Size.UNKNOWN);
        firstNs = Math.min(firstNs, timeNs);
        lastNs = timeNs;
    }
}

package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import roadwave.engine.internal.Time;

/** What one pass over a trace or a live SUMO shows. For a trace, that finds every error before a run starts. */
public final class Survey {
    private static final double CLEAR_MOVE_M = 2;
    private static final double CONTRADICTION_DEG = 60;
    /** Turns and lane changes contradict the heading now and then. */
    private static final double TOLERATED_SHARE = 0.2;

    final SortedSet<String> types = new TreeSet<>();
    long firstNs = Long.MAX_VALUE;
    long lastNs = Long.MIN_VALUE;
    private final Envelope extent = new Envelope();
    private final Set<String> ids = new HashSet<>();
    private Step before = new Step(0);
    private int mostAtOnce;
    private long moves;
    private long contradictions;
    private long jumps;

    public Survey() {}

    Survey(StepSource steps) {
        for (Step step = steps.next(); step != null; step = steps.next()) {
            add(step);
        }
    }

    public void add(Step step) {
        for (Map.Entry<String, Sample> entry : step.samples().entrySet()) {
            Sample last = before.samples().get(entry.getKey());
            extent.expandToInclude(entry.getValue().xM(), entry.getValue().yM());
            if (last == null) {
                ids.add(entry.getKey());
                types.add(TraceTypes.baseName(entry.getValue().type()));
            } else {
                follow(last, entry.getValue(), Time.toSeconds(step.timeNs() - before.timeNs()));
            }
            firstNs = Math.min(firstNs, step.timeNs());
            lastNs = step.timeNs();
        }
        mostAtOnce = Math.max(mostAtOnce, step.samples().size());
        before = step;
    }

    public boolean isEmpty() {
        return ids.isEmpty();
    }

    /** The time of the last step that has a vehicle. */
    public long lastNs() {
        return lastNs;
    }

    public Envelope extent() {
        return extent;
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%d vehicles, at most %d at once, from %s to %s; x from %.0f m to %.0f m, y from %.0f m to %.0f m",
                ids.size(),
                mostAtOnce,
                TraceTime.text(firstNs),
                TraceTime.text(lastNs),
                extent.getMinX(),
                extent.getMaxX(),
                extent.getMinY(),
                extent.getMaxY());
    }

    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (contradictions > TOLERATED_SHARE * moves) {
            warnings.add("the heading contradicts the motion in " + 100 * contradictions / moves
                    + " % of moves, so footprints may lie wrongly; expected degrees clockwise from +y");
        }
        if (jumps > 0) {
            warnings.add(jumps + " jump(s) are too far for the vehicle's speed, and count as teleports");
        }
        return warnings;
    }

    private void follow(Sample from, Sample to, double stepS) {
        if (from.jumpsTo(to, stepS)) {
            jumps++;
        } else if (from.distanceM(to) > CLEAR_MOVE_M * Math.min(1, stepS)) {
            moves++;
            contradictions +=
                    Math.abs(Math.IEEEremainder(from.bearingDeg(to) - to.headingDeg(), 360)) > CONTRADICTION_DEG
                            ? 1
                            : 0;
        }
    }
}

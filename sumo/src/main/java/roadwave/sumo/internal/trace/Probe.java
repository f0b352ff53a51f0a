package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import roadwave.engine.internal.Time;

/** The start of a trace as it is written, from which its conventions are told. */
record Probe(Envelope extent, List<Move> moves, boolean hasHeadings) {
    private static final int SAMPLES_LOOKED_AT = 100_000;

    /** Two samples of one vehicle in a row. */
    record Move(Sample from, Sample to, double durationS) {}

    private record Seen(Sample sample, long timeNs) {}

    static Probe of(StepSource steps) {
        var extent = new Envelope();
        var moves = new ArrayList<Move>();
        var latest = new HashMap<String, Seen>();
        boolean hasHeadings = false;
        for (Step step = steps.next();
                step != null && moves.size() + latest.size() < SAMPLES_LOOKED_AT;
                step = steps.next()) {
            for (Map.Entry<String, Sample> entry : step.samples().entrySet()) {
                Sample sample = entry.getValue();
                Seen last = latest.put(entry.getKey(), new Seen(sample, step.timeNs()));
                extent.expandToInclude(sample.xM(), sample.yM());
                hasHeadings |= !Double.isNaN(sample.headingDeg());
                if (last != null) {
                    moves.add(new Move(last.sample(), sample, Time.toSeconds(step.timeNs() - last.timeNs())));
                }
            }
        }
        return new Probe(extent, moves, hasHeadings);
    }
}

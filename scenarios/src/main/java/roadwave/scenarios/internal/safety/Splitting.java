package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.study.RareEventSettings;

/** Estimates a rare event over the levels that the {@link PilotRuns} found, and says how far that can be trusted. */
final class Splitting {
    /** Fewer trees that reach the event may all have missed its likeliest way, so only their roots bound it. */
    private static final int TRUSTED_HITS = 10;

    private final RareEvent event;
    private final RareEventSettings settings;
    private final PilotRuns pilot;
    private final Forest forest;
    private final boolean hasExploded;
    private final int runs;

    Splitting(RareEvent event) {
        this.event = event;
        settings = event.settings();
        pilot = new PilotRuns(event);
        List<Level> levels = pilot.findLevels();
        var first = new Forest(event, levels, settings.maxRuns() - pilot.runs());
        int spent = pilot.runs() + first.runs;
        hasExploded = first.hasExploded;
        forest = hasExploded ? new Forest(event, List.of(), Math.max(1, settings.maxRuns() - spent)) : first;
        runs = Math.min(settings.maxRuns(), spent + (hasExploded ? forest.runs : 0));
    }

    /** Its value is NaN if the event never happened. */
    Interval probability() {
        Interval interval = forest.happening.interval();
        return forest.happening.hits() >= TRUSTED_HITS
                ? interval
                : new Interval(
                        interval.value(),
                        interval.low(),
                        Math.max(interval.high(), forest.roots.interval().high()));
    }

    /** By the value of the guide that is passed, toward the event. */
    Map<Double, Interval> byLevel() {
        var byLevel = new LinkedHashMap<Double, Interval>();
        for (int depth = 0; depth < forest.levels.size(); depth++) {
            double score = forest.levels.get(depth).score();
            if (forest.passing.get(depth).hits() >= TRUSTED_HITS
                    && event.guide().spans(score)) {
                byLevel.put(
                        event.guide().sign() * score, forest.passing.get(depth).interval());
            }
        }
        return byLevel;
    }

    int runs() {
        return runs;
    }

    String method() {
        return forest.levels.isEmpty() ? "plain runs" : event.guide().isAge() ? "splitting" : "subset simulation";
    }

    Optional<Trial> example() {
        return Optional.ofNullable(forest.example);
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        int hits = forest.happening.hits();
        int trees = forest.happening.trees();
        if (hasExploded) {
            notes.add(
                    "branching was given up, since one run's branches grew without bound: what leads to the event may be fixed at the start");
        }
        if (hits == 0) {
            notes.add("the event was not reached" + nearest() + ", so there is only a bound, from " + trees
                    + " independent runs");
        } else if (hits < Forest.ENOUGH_HITS && !forest.levels.isEmpty()) {
            notes.add("only " + hits + " independent run(s) led to the event, so "
                    + (hits < TRUSTED_HITS
                            ? "the estimate may be far too low, and its upper bound is that of plain runs"
                            : "even the interval is uncertain")
                    + "; raise maxRuns");
        } else if (forest.relativeError() > settings.relativeError()) {
            notes.add("maxRuns was reached at a relative error of " + Numbers.brief(forest.relativeError()));
        }
        if (forest.blanks > 0) {
            notes.add(settings.metric() + " is blank in " + forest.blanks + " of " + trees
                    + " independent runs, which count as "
                    + (settings.holdsForBlank() ? "the event, since nothing was heard" : "no event"));
        }
        return notes;
    }

    private String nearest() {
        if (pilot.hasSeenEvent()) {
            return " again after the pilot runs";
        }
        return event.guide().spans(pilot.farthest())
                ? " (" + event.guide().metric() + " came to "
                        + Numbers.brief(event.guide().sign() * pilot.farthest()) + ")"
                : "";
    }
}

package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.study.RareEventSettings;

/** Estimates the probability of a rare event from independent {@link Tree}s, over the levels that the {@link PilotRuns} found. */
final class Splitting {
    /** With fewer trees that reach the event, their spread is too uncertain to stop on. */
    private static final int LEAST_HITS = 30;

    private static final double LARGE_TREE_SHARE = 0.1;
    private static final int FIRST_TREES = 20;
    private static final int MOST_TREES_AT_ONCE = 10_000;

    private final RareEvent event;
    private final RareEventSettings settings;
    private final PilotRuns pilot;
    private final List<Level> levels;
    private final List<Weights> passing;
    private final Weights happening = new Weights();
    private int runs;
    private int blanks;
    private boolean hasLostLargeTree;
    private @Nullable Trial example;

    Splitting(RareEvent event) {
        this.event = event;
        settings = event.settings();
        pilot = new PilotRuns(event);
        levels = pilot.findLevels();
        passing = Stream.generate(Weights::new).limit(levels.size()).toList();
        runs = pilot.runs();
        boolean mayGoOn = true;
        while (mayGoOn && !isPrecise()) {
            mayGoOn = grow(nextCount());
        }
    }

    /** Its value is NaN if the event never happened. */
    Interval probability() {
        return happening.interval();
    }

    /** By the value of the guide that is passed, toward the event. */
    Map<Double, Interval> byLevel() {
        var byLevel = new LinkedHashMap<Double, Interval>();
        for (int depth = 0; depth < levels.size(); depth++) {
            if (passing.get(depth).hits() > 0
                    && event.guide().spans(levels.get(depth).score())) {
                byLevel.put(
                        event.guide().sign() * levels.get(depth).score(),
                        passing.get(depth).interval());
            }
        }
        return byLevel;
    }

    int runs() {
        return runs;
    }

    String method() {
        return levels.isEmpty() ? "plain runs" : event.guide().isAge() ? "splitting" : "subset simulation";
    }

    Optional<Trial> example() {
        return Optional.ofNullable(example);
    }

    List<String> notes() {
        var notes = new ArrayList<String>();
        if (happening.hits() == 0) {
            notes.add("the event was not reached" + nearest() + ", so there is only a bound, from " + happening.trees()
                    + " independent runs");
        } else if (happening.hits() < LEAST_HITS && !levels.isEmpty()) {
            notes.add("only " + happening.hits()
                    + " independent run(s) led to the event, so even the interval is uncertain; raise maxRuns");
        } else if (relativeError() > settings.relativeError()) {
            notes.add("maxRuns was reached at a relative error of " + Numbers.brief(relativeError()));
        }
        if (hasLostLargeTree && happening.hits() > 0) {
            notes.add("the branches of one run outgrew maxRuns and were left out, so the estimate is likely too low");
        }
        if (blanks > 0) {
            notes.add(settings.metric() + " is blank in " + blanks + " of " + happening.trees()
                    + " independent runs, which count as no event");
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

    private boolean isPrecise() {
        return happening.hits() >= LEAST_HITS && relativeError() <= settings.relativeError();
    }

    private double relativeError() {
        Interval interval = probability();
        return (interval.high() - interval.low()) / 2 / interval.value();
    }

    /** A quarter more, within half of the runs that are left, so that few are made beyond the cap. */
    private int nextCount() {
        if (happening.trees() == 0) {
            return FIRST_TREES;
        }
        double runsPerTree = (double) (runs - pilot.runs()) / happening.trees();
        int affordable = (int) ((settings.maxRuns() - runs) / runsPerTree / 2);
        return Math.max(
                1, Math.min(Math.min(affordable, MOST_TREES_AT_ONCE), Math.max(FIRST_TREES, happening.trees() / 4)));
    }

    /** False once the cap is reached. */
    private boolean grow(int count) {
        int first = happening.trees();
        int left = settings.maxRuns() - runs;
        for (Tree tree :
                event.workers().map(left > 0 ? count : 0, part -> new Tree(event, levels, first + part, left))) {
            if (runs + tree.runs() > settings.maxRuns()) {
                hasLostLargeTree = settings.maxRuns() - runs > LARGE_TREE_SHARE * settings.maxRuns();
                runs = settings.maxRuns();
                return false;
            }
            runs += tree.runs();
            blanks += tree.isBlank ? 1 : 0;
            happening.add(tree.eventWeight);
            example = example == null ? tree.example : example;
            for (int depth = 0; depth < levels.size(); depth++) {
                passing.get(depth).add(tree.passingWeights[depth]);
            }
        }
        return left > 0;
    }
}

package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds the levels that lead to a rare event, each passed by about a fifth of the runs that passed the one before. None
 * of its runs enter the estimate, so its choices bias nothing.
 */
final class PilotRuns {
    private static final double PASSING_SHARE = 0.2;
    private static final double BUDGET_SHARE = 0.4;
    private static final double LEAST_PROBABILITY = 1e-18;
    private static final int MOST_LEVELS = 100;

    /** A level is set from no fewer runs that pass it, while more can be had. */
    private static final int LEAST_PASSING = 8;

    /** In samples: how long a level is tried at which no run gets any farther. */
    private static final int PATIENCE = 8;

    private final RareEvent event;
    private final int budget;
    private final List<Level> levels = new ArrayList<>();
    private List<Branch> parents = List.of();
    private int size;
    private int runs;
    private long parts;
    private int steps;
    private int keptSteps;
    private boolean hasSeenEvent;
    private double farthest = Double.NEGATIVE_INFINITY;

    private record Part(List<Branch> branches, int runs) {}

    PilotRuns(RareEvent event) {
        this.event = event;
        // The runs of a chain are alike, so it takes more of them. Levels that are set too low make the trees explode.
        size = Math.max(
                20, Math.min(1000, event.settings().maxRuns() / (event.guide().isAge() ? 125 : 50)));
        budget = (int) (BUDGET_SHARE * event.settings().maxRuns());
    }

    /** Empty if the event is common, or if no run came to it. */
    List<Level> findLevels() {
        // All parents may descend from one that leads nowhere, such as a silence that began too late.
        while (!climb() && canSample(0)) {
            size *= 2;
            levels.clear();
        }
        return hasSeenEvent ? List.copyOf(levels) : List.of();
    }

    /** False if it got stuck. */
    private boolean climb() {
        double share = ChainBrancher.FIRST_SHARE;
        double probability = 1;
        while (levels.size() < MOST_LEVELS && probability > LEAST_PROBABILITY) {
            steps = 0;
            keptSteps = 0;
            List<Branch> branches = sampleUntilDecided();
            if (steps > 0) {
                share = ChainBrancher.adapt(share, (double) keptSteps / steps);
                Level last = levels.remove(levels.size() - 1);
                levels.add(new Level(last.score(), last.branches(), share));
            }
            OptionalDouble next = nextLevel(branches);
            parents = passing(branches, next);
            long events = eventsAmong(branches);
            if (parents.isEmpty() || 2 * events >= parents.size() || events >= PASSING_SHARE * branches.size()) {
                return events > 0;
            }
            levels.add(new Level(next.orElseThrow(), (double) branches.size() / parents.size(), share));
            probability *= (double) parents.size() / branches.size();
        }
        return true;
    }

    private List<Branch> sampleUntilDecided() {
        var branches = new ArrayList<Branch>();
        int passing = 0;
        while (canSample(branches.size())
                && Math.max(passing, eventsAmong(branches)) < LEAST_PASSING
                && (passing > 0 || branches.size() < PATIENCE * size)) {
            branches.addAll(sample());
            passing = passing(branches, nextLevel(branches)).size();
        }
        return branches;
    }

    /** A sample costs up to about twice its size, for the runs that are cut short, or nothing where no time is left. */
    private boolean canSample(int sampled) {
        return Math.max(runs, sampled) + 2L * size <= budget;
    }

    int runs() {
        return runs;
    }

    boolean hasSeenEvent() {
        return hasSeenEvent;
    }

    /** The highest score of any run. */
    double farthest() {
        return farthest;
    }

    /** About {@link #size} more runs that have passed the last level. */
    private List<Branch> sample() {
        long first = parts;
        int count = levels.isEmpty() ? size : parents.size();
        parts += count;
        List<Part> made = event.workers().map(count, part -> {
            var counted = new CountedTrials(event.trials());
            if (levels.isEmpty()) {
                return new Part(List.of(event.root("pilot", first + part, counted)), 1);
            }
            Level last = levels.get(levels.size() - 1);
            var level = new Level(last.score(), 1 + (double) size / count, last.share());
            List<Branch> branches =
                    event.branch(parents.get(part), level, counted, event.random("pilot", first + part));
            return new Part(branches, counted.count());
        });
        var sample = new ArrayList<Branch>();
        for (Part part : made) {
            runs += part.runs();
            List<Branch> branches = part.branches();
            // A parent would come again with each sample.
            sample.addAll(branches.subList(levels.isEmpty() ? 0 : 1, branches.size()));
            steps += branches.size() - 1;
            keptSteps += (int) IntStream.range(1, branches.size())
                    .filter(step -> !branches.get(step).equals(branches.get(step - 1)))
                    .count();
        }
        hasSeenEvent |= eventsAmong(sample) > 0;
        farthest = sample.stream().mapToDouble(event::score).reduce(farthest, Math::max);
        return sample;
    }

    /** The one that comes nearest to the wanted share, among those that some run passes and some does not. */
    private OptionalDouble nextLevel(List<Branch> branches) {
        double[] scores = branches.stream().mapToDouble(event::score).sorted().toArray();
        OptionalDouble best = OptionalDouble.empty();
        double leastMiss = Double.POSITIVE_INFINITY;
        for (int below = 1; below < scores.length; below++) {
            double level = event.guide().levelAt(scores[below - 1]);
            double miss = Math.abs(StrictMath.log((scores.length - below) / (PASSING_SHARE * scores.length)));
            if (scores[below] > level && miss < leastMiss) {
                best = OptionalDouble.of(level);
                leastMiss = miss;
            }
        }
        return best;
    }

    private List<Branch> passing(List<Branch> branches, OptionalDouble level) {
        return branches.stream()
                .filter(branch -> event.score(branch) > level.orElse(Double.POSITIVE_INFINITY))
                .toList();
    }

    private long eventsAmong(List<Branch> branches) {
        return branches.stream().filter(event::happensIn).count();
    }
}

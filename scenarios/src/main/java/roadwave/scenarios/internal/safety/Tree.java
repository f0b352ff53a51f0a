package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An independent run and all its branches. A branch weighs its parent's weight over the level's mean number of branches,
 * so the weight that ends in the event is an unbiased estimate of its probability.
 */
final class Tree {
    private final RareEvent event;
    private final List<Level> levels;
    private final CountedTrials trials;
    private final RandomGenerator random;
    private final int mostRuns;

    /** Of the runs that pass each level. */
    final double[] passingWeights;

    double eventWeight;

    @Nullable
    Trial example;

    final Branch root;

    /** Stops growing once it has made more than {@code mostRuns}, and is then of no use. */
    Tree(RareEvent event, List<Level> levels, long number, int mostRuns) {
        this.event = event;
        this.levels = levels;
        this.mostRuns = mostRuns;
        trials = new CountedTrials(event.trials());
        random = event.random("estimate", number);
        passingWeights = new double[levels.size()];
        root = event.root("estimate", number, trials);
        grow(root, 0, 1);
    }

    int runs() {
        return trials.count();
    }

    private void grow(Branch branch, int depth, double weight) {
        if (depth < levels.size() && event.score(branch) > levels.get(depth).score() && runs() <= mostRuns) {
            Level level = levels.get(depth);
            passingWeights[depth] += weight;
            for (Branch child : event.branch(branch, level, trials, random)) {
                grow(child, depth + 1, weight / level.branches());
            }
        } else if (event.happensIn(branch)) {
            eventWeight += weight;
            example = example == null ? branch.trial() : example;
        }
    }
}

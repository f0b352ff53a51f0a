package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Independent {@link Tree}s over one set of levels, grown until they give a precise enough estimate or their runs are spent. */
final class Forest {
    /** With fewer trees that reach the event, their spread is too uncertain to stop on. */
    static final int ENOUGH_HITS = 30;

    private static final int FIRST_TREES = 8;
    private static final int MOST_TREES_AT_ONCE = 10_000;

    /** Of all runs. A larger tree shows that the levels are wrong. */
    private static final double LARGEST_TREE_SHARE = 0.25;

    final List<Level> levels;

    /** By level. */
    final List<Weights> passing;

    final Weights happening = new Weights();

    /** Of the trees' roots alone, as plain runs. */
    final Weights roots = new Weights();

    int runs;
    int blanks;
    boolean hasExploded;

    @Nullable
    Trial example;

    private final RareEvent event;
    private final int budget;

    Forest(RareEvent event, List<Level> levels, int budget) {
        this.event = event;
        this.levels = levels;
        this.budget = budget;
        passing = Stream.generate(Weights::new).limit(levels.size()).toList();
        while (runs < budget
                && !hasExploded
                && !(happening.hits() >= ENOUGH_HITS
                        && relativeError() <= event.settings().relativeError())) {
            grow(nextCount());
        }
    }

    double relativeError() {
        Interval interval = happening.interval();
        return (interval.high() - interval.low()) / 2 / interval.value();
    }

    /** A quarter more, within half of the runs that are left, so that few are made beyond the cap. */
    private int nextCount() {
        int affordable = runs == 0 ? FIRST_TREES : (int) ((double) (budget - runs) * happening.trees() / runs / 2);
        return Math.max(
                1, Math.min(Math.min(affordable, MOST_TREES_AT_ONCE), Math.max(FIRST_TREES, happening.trees() / 4)));
    }

    private void grow(int count) {
        int first = happening.trees();
        int largest = (int) (LARGEST_TREE_SHARE * event.settings().maxRuns());
        int mostRuns = Math.min(largest, budget - runs);
        for (Tree tree : event.workers().map(count, part -> new Tree(event, levels, first + part, mostRuns))) {
            hasExploded = tree.runs() > largest;
            boolean fits = runs + tree.runs() <= budget;
            runs = Math.min(budget, runs + tree.runs());
            if (hasExploded || !fits) {
                return;
            }
            add(tree);
        }
    }

    private void add(Tree tree) {
        blanks += Double.isNaN(tree.root.reading().metric()) ? 1 : 0;
        roots.add(event.happensIn(tree.root) ? 1 : 0);
        happening.add(tree.eventWeight);
        example = example == null ? tree.example : example;
        for (int depth = 0; depth < levels.size(); depth++) {
            passing.get(depth).add(tree.passingWeights[depth]);
        }
    }
}

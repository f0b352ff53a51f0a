package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.random.RandomGenerator;

/** Makes more runs like one that has passed a level, so that all are fair samples of the runs that pass it. */
interface Brancher {
    /** Returns {@code count} runs, of which the parent is the first. */
    List<Branch> branch(Branch parent, Level level, int count, Trials trials, RandomGenerator random);

    static long drawSeed(RandomGenerator random) {
        return random.nextInt(Integer.MAX_VALUE);
    }
}

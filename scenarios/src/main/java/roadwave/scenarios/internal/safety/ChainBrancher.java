package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import roadwave.scenarios.internal.settings.ReseedSettings;

/**
 * Subset simulation, for any metric: a Markov chain that replaces a share of all draws, and keeps the change if the run
 * still passes the level. It also reaches what was decided long before the metric showed it, as a crash is.
 */
record ChainBrancher(Guide guide) implements Brancher {
    static final double FIRST_SHARE = 0.3;

    private static final double LEAST_SHARE = 0.002;
    private static final double BEST_ACCEPTANCE = 0.4;

    /** For the next chains, given the share of the steps that the last ones kept. */
    static double adapt(double share, double acceptance) {
        return Math.max(LEAST_SHARE, Math.min(1, share * StrictMath.exp(2 * (acceptance - BEST_ACCEPTANCE))));
    }

    @Override
    public List<Branch> branch(Branch parent, Level level, int count, Trials trials, RandomGenerator random) {
        var chain = new ArrayList<>(List.of(parent));
        Branch last = parent;
        while (chain.size() < count) {
            // Of several sizes, since draws differ in how much they matter.
            double share = Math.min(1, Math.rint(level.share() * (500 << random.nextInt(3))) / 1000);
            Trial proposal = last.trial().with(new ReseedSettings.Step(0, share, Brancher.drawSeed(random)));
            Reading reading = trials.make(proposal);
            last = guide.score(reading) > level.score() ? new Branch(proposal, reading, 0, level.score()) : last;
            chain.add(last);
        }
        return chain;
    }
}

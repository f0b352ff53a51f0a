package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.RandomStream;
import roadwave.scenarios.internal.settings.ReseedSettings;
import roadwave.scenarios.internal.study.RareEventSettings;

/** What the pilot and the estimate of one rare event share. */
record RareEvent(
        RareEventSettings settings, Guide guide, Brancher brancher, long seed, Trials trials, Workers workers) {
    /** An independent run. Pilots and estimates name purposes of their own, and so share none. */
    Branch root(String purpose, long number, Trials counted) {
        var trial = new Trial(
                Trial.seedOf(seed, purpose, number),
                Optional.of(new ReseedSettings(guide.cellNs(), List.of())),
                Trial.WHOLE);
        return new Branch(trial, counted.make(trial), 0, 0);
    }

    RandomGenerator random(String purpose, long number) {
        return new RandomStream(Trial.seedOf(seed, purpose + " branches", number));
    }

    boolean happensIn(Branch branch) {
        return settings.holdsFor(branch.reading().metric());
    }

    double score(Branch branch) {
        return guide.score(branch.reading());
    }

    /** Rounds the number of branches at random, so that their mean is the level's. */
    List<Branch> branch(Branch parent, Level level, Trials counted, RandomGenerator random) {
        return brancher.branch(parent, level, (int) (level.branches() + random.nextDouble()), counted, random);
    }
}

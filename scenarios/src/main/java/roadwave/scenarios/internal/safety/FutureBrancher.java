package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import roadwave.engine.internal.Time;
import roadwave.scenarios.internal.settings.ReseedSettings;

/**
 * Multilevel splitting, for the highest age of a run: a child repeats its parent until the age passed the level, and has
 * its own draws from then on. That moment is found by runs that are cut short, so no recorder need know of it.
 *
 * @param firstCell the first that ends after the warm-up
 */
record FutureBrancher(Guide guide, long firstCell, long cellCount) implements Brancher {
    static FutureBrancher of(Guide guide, long warmupNs, long durationNs) {
        return new FutureBrancher(
                guide, (warmupNs + 1) / guide.cellNs() + 1, (durationNs + guide.cellNs() - 1) / guide.cellNs());
    }

    @Override
    public List<Branch> branch(Branch parent, Level level, int count, Trials trials, RandomGenerator random) {
        long cell = cellAfterPassing(parent, level.score(), trials);
        var branches = new ArrayList<>(List.of(new Branch(parent.trial(), parent.reading(), cell, level.score())));
        while (branches.size() < count) {
            Trial child =
                    parent.trial().with(new ReseedSettings.Step(cell * guide.cellNs(), 1, Brancher.drawSeed(random)));
            branches.add(
                    new Branch(child, cell < cellCount ? trials.make(child) : parent.reading(), cell, level.score()));
        }
        return branches;
    }

    /**
     * Mostly the silence that passed the level before has gone on, and one run confirms it. The cell may be later than
     * need be, but never depends on what follows it, which is all that fairness asks.
     */
    private long cellAfterPassing(Branch branch, double score, Trials trials) {
        LongPredicate hasPassed = cell ->
                cell >= cellCount || guide.score(trials.make(branch.trial().until(cell * guide.cellNs() - 1))) > score;
        long low = firstCell;
        if (branch.cell() > 0) {
            low = Math.min(
                    cellCount, branch.cell() + Math.round((score - branch.passed()) / Time.toSeconds(guide.cellNs())));
            if (hasPassed.test(low)) {
                return low;
            }
            low++;
        }
        long high = cellCount;
        while (low < high) {
            long middle = (low + high) / 2;
            if (hasPassed.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }
}

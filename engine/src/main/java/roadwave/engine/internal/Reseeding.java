package roadwave.engine.internal;

import java.util.List;

/**
 * Changes some of a run's draws and leaves the others, so that a run can branch off another with no state copied.
 *
 * <p>Time is cut into cells, and every draw is salted by the cell in which it is made. The salts are independent, so
 * giving some cells new ones is the same as drawing all that happens in them again.
 */
public record Reseeding(long cellNs, List<Step> steps) {
    /** Gives a share of the cells from some time on a new salt. Which ones follows from the seed. */
    public record Step(long fromNs, double share, long seed) {}

    long saltOf(long cell) {
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            long key = Keys.combine(Keys.combine(step.seed(), index), cell);
            if (cell * cellNs >= step.fromNs() && (Keys.mix(key) >>> 11) * 0x1p-53 < step.share()) {
                return key;
            }
        }
        return Keys.combine(-1, cell);
    }

    /**
     * Takes a standard normal that is drawn once for a run through the steps that begin at time 0. Each keeps its
     * distribution, and leaves it as correlated with its old value as it leaves a sum over the cells.
     */
    double move(double normal, long key) {
        double moved = normal;
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            double kept = step.fromNs() == 0 ? 1 - step.share() : 1;
            double fresh = new RandomStream(Keys.combine(Keys.combine(key, step.seed()), index)).nextGaussian();
            moved = kept * moved + Math.sqrt(1 - kept * kept) * fresh;
        }
        return moved;
    }
}

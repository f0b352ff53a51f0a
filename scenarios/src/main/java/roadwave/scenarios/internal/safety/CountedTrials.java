package roadwave.scenarios.internal.safety;

/** Counts the trials of one thread's part. */
final class CountedTrials implements Trials {
    private final Trials trials;
    private int count;

    CountedTrials(Trials trials) {
        this.trials = trials;
    }

    @Override
    public Reading make(Trial trial) {
        count++;
        return trials.make(trial);
    }

    int count() {
        return count;
    }
}

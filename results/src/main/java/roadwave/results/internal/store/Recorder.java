package roadwave.results.internal.store;

/** Turns what it heard during a run into metrics and tables. */
public interface Recorder extends AutoCloseable {
    /** Called once, after a run that completed. */
    default void finish(RunSummary summary, RunOutput output) {}

    /** Releases any file that was written during the run, whether or not that completed. */
    @Override
    default void close() {}
}

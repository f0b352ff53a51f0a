package roadwave.scenarios.internal.wiring;

/** Follows a run. It is called on the run's thread, and may throw to abandon the run. */
public interface RunProgress {
    /** The share of the simulated time that has passed, from 0 to 1. */
    default void advanced(double share) {}

    /** Something that the user should know, such as skipped input rows. */
    default void noted(String note) {}
}

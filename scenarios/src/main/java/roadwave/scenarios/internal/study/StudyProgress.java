package roadwave.scenarios.internal.study;

/** Follows a study. It is called from every thread that makes runs. */
public interface StudyProgress {
    /** A batch of runs begins; {@code stored} more were found complete. */
    default void planned(int runs, int stored) {}

    /** Another share of one run is done. */
    default void advanced(double runs) {}

    /** One more trial of a search or a rare event is done. How many there will be is not known. */
    default void tried(int point, int trials) {}

    /** What is being done with stored files, where it needs no attention. */
    default void informed(String message) {}

    default void noted(String note) {}

    default void failed(int run, RuntimeException cause) {}
}

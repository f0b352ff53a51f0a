package roadwave.scenarios.internal.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import roadwave.engine.internal.SpareCores;
import roadwave.results.internal.study.Roster;
import roadwave.results.internal.study.StoredRun;
import roadwave.results.internal.study.StudyFile;
import roadwave.scenarios.internal.wiring.RunObserver;
import roadwave.scenarios.internal.wiring.RunProgress;

/** Where a study's runs are kept: finds, makes and deletes them. */
interface Shelf<R extends FoundRun> extends AutoCloseable {
    List<R> find(Optional<StudyFile> earlier) throws IOException;

    boolean isWhole(R run) throws IOException;

    /** Makes the plan's run of that number, and compares. */
    boolean reproduces(int number, R stored) throws IOException;

    /** Returns what to tell the user. */
    String delete(List<R> runs) throws IOException;

    /** Keeps runs that are not asked for out of the way. Returns where they went, to follow "kept". */
    String keepExtra(Stocktaking<R> stock) throws IOException;

    /** Takes the usable runs as made, under their numbers in the plan, and gets ready to make the others. */
    void accept(Stocktaking<R> stock, Set<Integer> usable, Roster roster, StudyProgress progress) throws IOException;

    boolean has(int run);

    /** Of a run that it has. */
    StoredRun read(int run);

    /** Makes a run and shelves it. */
    void make(int run, RunProgress progress, List<RunObserver> observers, SpareCores cores) throws IOException;

    @Override
    default void close() throws IOException {}
}

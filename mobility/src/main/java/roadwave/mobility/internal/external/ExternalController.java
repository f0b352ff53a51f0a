package roadwave.mobility.internal.external;

import java.nio.file.Path;
import java.util.List;
import roadwave.engine.internal.ModelFailure;
import roadwave.input.InputException;
import roadwave.input.SettingException;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;

/**
 * The settings of a controller in another process. They answer what is asked outside a run; in a run, {@link Sessions}
 * gives each vehicle a controller that drives.
 */
public sealed interface ExternalController extends Controller permits PythonController, ProgramController {
    ExternalSettings settings();

    Launch launch();

    /** Looks for the code beside its file that it may use. */
    List<Path> findNeighbours();

    /** Tries the controller, so that whatever is wrong with it is an input error at {@code key}. */
    default void check(String key) {
        try {
            pool().probe(this).start();
        } catch (ModelFailure e) {
            throw new SettingException(key, String.valueOf(e.getMessage()));
        }
    }

    /** The files that it is taken to read, besides those that its keys name. */
    default List<Path> indirectInputs() {
        return pool().probe(this).neighbours();
    }

    @Override
    default double steadyGapM(double speedMps) {
        try {
            return pool().probe(this).steadyGapM(speedMps);
        } catch (ModelFailure e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    default boolean listensTo(int member, int index) {
        try {
            return pool().probe(this).listensTo(member, index);
        } catch (ModelFailure e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    default double accelerationMps2(Situation situation) {
        throw new IllegalStateException("only a session's controllers drive");
    }

    private ProcessPool pool() {
        return ProcessPool.of(this);
    }
}

package roadwave.sumo.internal.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps by strictly rising time. */
public interface StepSource extends AutoCloseable {
    /** Null after the last. */
    @Nullable
    Step next();

    /** Whether the vehicles of the last step stay where they are, rather than leave. */
    default boolean parksAtEnd() {
        return false;
    }

    /** Whether a vehicle has a radio whatever the equipped share. */
    default boolean needsRadio(String id) {
        return false;
    }

    /** What was guessed or left out, once the last step has been read. */
    default List<String> notes() {
        return List.of();
    }

    @Override
    void close();
}

package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.function.IntFunction;

/** Does the independent parts of a question at once. */
interface Workers {
    /** Returns each part's result, in order. The parts do not call this again. */
    <T> List<T> map(int count, IntFunction<T> part);
}

/**
 * The discrete-event kernel. Start at {@link Scheduler} for time and {@link RandomStreams} for chance.
 *
 * <p>Time is a {@code long} count of nanoseconds; names that hold it end in {@code Ns}. There is no static mutable
 * state, so many simulations can share a JVM.
 */
@NullMarked
package roadwave.engine.internal;

import org.jspecify.annotations.NullMarked;

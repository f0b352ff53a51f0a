/**
 * Vehicles that move as a file says. Each format is a {@link StepSource}, and one {@link Player} moves the fleet by any
 * of them, holding two steps at a time. Start at {@link Trace}.
 */
@NullMarked
package roadwave.sumo.internal.trace;

import org.jspecify.annotations.NullMarked;

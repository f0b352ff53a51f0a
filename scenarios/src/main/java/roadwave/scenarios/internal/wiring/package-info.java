/** Builds the layers of one run from its settings, joins them and runs them. Start at {@link Simulation}. */
@NullMarked
package roadwave.scenarios.internal.wiring;

import org.jspecify.annotations.NullMarked;

/** Platoons on the built-in road, and the manoeuvres that their members agree on by radio. Start at {@link Platoon}. */
@NullMarked
package roadwave.mobility.internal.platoon;

import org.jspecify.annotations.NullMarked;

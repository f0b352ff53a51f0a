/** A platoon's members and the manoeuvres that they agree on by radio, on any road. Start at {@link Crews}. */
@NullMarked
package roadwave.mobility.internal.platoon;

import org.jspecify.annotations.NullMarked;

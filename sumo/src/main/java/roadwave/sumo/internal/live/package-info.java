/** A live SUMO as a source of vehicles. Start at {@link LiveSumo}. */
@NullMarked
package roadwave.sumo.internal.live;

import org.jspecify.annotations.NullMarked;

/**
 * Platoons and crashes in a live SUMO. Start at {@link Convoys}.
 *
 * <p>Roadwave's controllers decide about the vehicle ahead, with no safety override. SUMO keeps deciding about all else:
 * signals, right of way, the ends of lanes, and where the route needs another lane.
 */
@NullMarked
package roadwave.sumo.internal.platoon;

import org.jspecify.annotations.NullMarked;

/**
 * The cellular sidelink without a network: LTE-V2X Mode 4 and NR-V2X Mode 2. Start at {@link Pool}, and then {@code
 * Terminal}, which schedules one station's messages, and {@code Air}, which carries a slot.
 *
 * <p>Here a slot is a unit of time, counted from the start of the run. The place of a vehicle in the fleet's arrays, which
 * other modules call its slot, is its {@code radio}. Step numbers are those of docs/sidelink.md.
 */
@NullMarked
package roadwave.sidelink.internal;

import org.jspecify.annotations.NullMarked;

/**
 * The built-in straight road along x, its lanes and its crashes. Start at {@link Carriageway}.
 *
 * <p>Within a {@link Carriageway}, a position counts metres in the direction of travel, and lane 0 is the rightmost.
 */
@NullMarked
package roadwave.mobility.internal.road;

import org.jspecify.annotations.NullMarked;

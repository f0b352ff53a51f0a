/**
 * The built-in straight road along x, and everything that drives on it. Start at {@link Highway}.
 *
 * <p>Within a {@link Carriageway}, a position counts metres in the direction of travel, and lane 0 is the rightmost.
 */
@NullMarked
package roadwave.mobility.internal.road;

import org.jspecify.annotations.NullMarked;

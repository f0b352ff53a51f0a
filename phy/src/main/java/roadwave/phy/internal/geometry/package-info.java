/**
 * Where antennas, vehicles and buildings are. Start at {@link Scene}.
 *
 * <p>Every answer is exact for the instant asked; the indexes only choose which candidates to test. The tests are
 * specialised for speed, and checked against JTS.
 */
@NullMarked
package roadwave.phy.internal.geometry;

import org.jspecify.annotations.NullMarked;

/**
 * The shared medium and each radio's receiver. Start at {@link Medium}.
 *
 * <p>A frame is two events, arrival and end, and each walks the frame's receivers. Propagation delay and preamble
 * detection fold into one latency before the arrival, so stations that start in the same slot collide.
 */
@NullMarked
package roadwave.phy.internal.medium;

import org.jspecify.annotations.NullMarked;

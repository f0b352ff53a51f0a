/**
 * Tracks the vehicle from the delay and Doppler of its direct paths. Start at {@link Tracker}.
 *
 * <p>Source: Deutschmann et al., "Accurate Direct Positioning in Distributed MIMO Using Delay-Doppler Channel Measurements",
 * IEEE SPAWC 2024.
 */
@NullMarked
package roadwave.wideband.internal.locate;

import org.jspecify.annotations.NullMarked;

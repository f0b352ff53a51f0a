/**
 * Platoon members forward their leader's CAMs to those who hear it badly. Start at {@link Relayer}.
 *
 * <p>Source of the predictors: Rigge et al., "Wireless Channel Dynamics for Relay Selection under Ultra-Reliable
 * Low-Latency Communication", IEEE PIMRC 2020.
 */
@NullMarked
package roadwave.facilities.internal.relay;

import org.jspecify.annotations.NullMarked;

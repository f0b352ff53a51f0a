/**
 * The contract between an access technology and the layers that use or observe it. Start at {@link Access}.
 *
 * <p>A packet is offered at a {@link Port}, goes on air as one {@link Emission} or several, and is settled at each radio
 * in range with one outcome. How the channel is shared, by carrier sense or on a grid, stays behind the contract.
 *
 * <p>Radios are named by their vehicle's slot, and results come in one batch for all of them, so that the contract
 * costs nothing for each receiver.
 */
@NullMarked
package roadwave.phy.internal.access;

import org.jspecify.annotations.NullMarked;

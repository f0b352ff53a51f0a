/**
 * IEEE 802.11 EDCA outside a BSS, on one 10 MHz channel. Start at {@link Ieee80211p} or {@link Ieee80211bd},
 * and then {@code Mac}.
 *
 * <p>Back-off is slot-exact without an event per slot: a station computes when its counter will run out, and takes off
 * the slots that have passed when the medium turns busy first.
 */
@NullMarked
package roadwave.mac80211p.internal;

import org.jspecify.annotations.NullMarked;

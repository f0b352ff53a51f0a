/**
 * Terms that the parts of the physical layer share.
 *
 * <p>Losses add in dB; powers add only in milliwatts ({@code Mw}); a {@code gain} or {@code sinr} with no suffix is a
 * linear power ratio. Runs repeat bit for bit on any machine, since functions come from {@link StrictMath} or from
 * tables built with it.
 */
@NullMarked
package roadwave.phy.internal;

import org.jspecify.annotations.NullMarked;

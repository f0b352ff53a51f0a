/** Background traffic: IDM along the road and MOBIL across it. Start at {@link Traffic}. */
@NullMarked
package roadwave.mobility.internal.traffic;

import org.jspecify.annotations.NullMarked;

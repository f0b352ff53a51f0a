/**
 * A live SUMO, stepped over TraCI. Start at {@link LiveSumo}. The few TraCI commands needed are written here, since
 * SUMO's maintained Java client needs a native library.
 */
@NullMarked
package roadwave.mobility.internal.sumo;

import org.jspecify.annotations.NullMarked;

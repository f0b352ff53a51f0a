/** SUMO's remote protocol, as far as Roadwave uses it. It is written here, since SUMO's maintained Java client needs a native library. */
@NullMarked
package roadwave.sumo.internal.traci;

import org.jspecify.annotations.NullMarked;

/** The built-in path loss models. Each is a plain formula; the channel tabulates it for speed. */
@NullMarked
package roadwave.phy.internal.pathloss;

import org.jspecify.annotations.NullMarked;

/** Channel files: the frequency responses between one agent and several anchors, over time. */
@NullMarked
package roadwave.wideband.internal.file;

import org.jspecify.annotations.NullMarked;

/** The three steps of the chain, each of which writes its files into a folder and returns its notes. */
@NullMarked
package roadwave.wideband.internal;

import org.jspecify.annotations.NullMarked;

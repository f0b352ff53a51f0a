/** Makes a recording of the industrial channel, as a multi-link sounder would. Start at {@link Sounder}. */
@NullMarked
package roadwave.wideband.internal.sound;

import org.jspecify.annotations.NullMarked;

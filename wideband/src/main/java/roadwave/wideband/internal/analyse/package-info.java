/** What a recording says of its channel. Start at {@link LinkAnalysis} and {@link Combining}. */
@NullMarked
package roadwave.wideband.internal.analyse;

import org.jspecify.annotations.NullMarked;

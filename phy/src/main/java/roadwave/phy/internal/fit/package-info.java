/** Estimates a single-slope channel from measurements of which some were lost under the sensitivity. */
@NullMarked
package roadwave.phy.internal.fit;

import org.jspecify.annotations.NullMarked;

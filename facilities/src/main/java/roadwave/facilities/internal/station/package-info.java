/** The stations of a run: what they send, and what they learn of each other. Start at {@link Network}. */
@NullMarked
package roadwave.facilities.internal.station;

import org.jspecify.annotations.NullMarked;

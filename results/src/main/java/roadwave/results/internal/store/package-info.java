/** The files of one run, and how recorders write them. */
@NullMarked
package roadwave.results.internal.store;

import org.jspecify.annotations.NullMarked;

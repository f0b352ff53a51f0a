/**
 * Records what the radio layers achieve: delivery, load and the age of data. Everything is accumulated as it happens,
 * so memory does not grow with the length of a run.
 */
@NullMarked
package roadwave.results.internal.radio;

import org.jspecify.annotations.NullMarked;

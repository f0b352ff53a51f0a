/**
 * Records what the radio layers achieve: delivery, load and the age of data. Everything is accumulated as it happens,
 * so memory does not grow with the length of a run.
 *
 * <p>For CAMs, start at {@link roadwave.results.internal.radio.CamRecorder}. Behind it, {@code Tracks} knows where the
 * radios are, {@code AgeTracker} which distance bin each of a sender's {@code Pairs} is in, and {@code AgeLedger} how
 * old its data is.
 */
@NullMarked
package roadwave.results.internal.radio;

import org.jspecify.annotations.NullMarked;

/**
 * Turns a frame's start into the power at every receiver. Start at {@link Channel}, then {@link Evaluator}.
 *
 * <p>Nearly all of a run's time is spent here, so the work is a chain of stages, each a short loop over the arrays of
 * one reused {@link Links}: one virtual call per stage and frame, and no allocation per link.
 */
@NullMarked
package roadwave.phy.internal.channel;

import org.jspecify.annotations.NullMarked;

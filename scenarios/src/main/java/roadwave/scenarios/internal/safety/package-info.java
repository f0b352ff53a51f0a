/**
 * The questions that take very many runs: {@code search} and {@code rareEvent}. Start at {@link Questions}.
 *
 * <p>Each is a deterministic program over {@link Trials}, whose results lie in a {@link Ledger}. To resume, to use other
 * threads or to join the work of shards, it simply runs again.
 */
@NullMarked
package roadwave.scenarios.internal.safety;

import org.jspecify.annotations.NullMarked;

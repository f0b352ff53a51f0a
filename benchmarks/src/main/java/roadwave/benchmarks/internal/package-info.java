/** Measures speed and memory; {@code benchmarks/run} starts it. docs/performance.md has the current figures. */
@NullMarked
package roadwave.benchmarks.internal;

import org.jspecify.annotations.NullMarked;

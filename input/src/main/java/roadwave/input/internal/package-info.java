/**
 * From a scenario's text to records of settings, and back. {@link Documents} parses text into {@link Tree}s that know
 * their lines, and {@link Binder} turns a tree into a record by its {@link Key}s.
 */
@NullMarked
package roadwave.input.internal;

import org.jspecify.annotations.NullMarked;

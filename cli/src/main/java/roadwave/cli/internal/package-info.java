/** The {@code roadwave} command: one class for each subcommand. Start at {@link Main}. */
@NullMarked
package roadwave.cli.internal;

import org.jspecify.annotations.NullMarked;

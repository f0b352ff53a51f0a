/** Chooses a study's figures and writes its report, from the stored results alone. Start at {@link Report}. */
@NullMarked
package roadwave.results.internal.report;

import org.jspecify.annotations.NullMarked;

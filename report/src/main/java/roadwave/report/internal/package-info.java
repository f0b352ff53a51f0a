/** Chooses a study's figures and writes its report, from the stored results alone. Start at {@link Report}. */
@NullMarked
package roadwave.report.internal;

import org.jspecify.annotations.NullMarked;

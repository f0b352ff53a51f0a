/** Draws figures at column width, and writes each as SVG, PDF and PNG with its data. It knows nothing of studies. */
@NullMarked
package roadwave.report.internal.figure;

import org.jspecify.annotations.NullMarked;

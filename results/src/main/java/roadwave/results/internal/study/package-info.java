/** A study's folder: its layout, and the tables that are derived from its stored runs. Start at {@link StudyFolder}. */
@NullMarked
package roadwave.results.internal.study;

import org.jspecify.annotations.NullMarked;

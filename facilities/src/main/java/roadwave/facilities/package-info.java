/** What users' applications are written against. Start at {@link Application}. */
@NullMarked
package roadwave.facilities;

import org.jspecify.annotations.NullMarked;

/** Describes scenarios for editors and for readers, from the same records that the parser binds. */
@NullMarked
package roadwave.scenarios.internal.schema;

import org.jspecify.annotations.NullMarked;

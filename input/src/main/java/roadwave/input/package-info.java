/**
 * How a model declares its scenario keys. A model is a record that implements a kind of {@link Model}, has a {@link
 * ModelName} and marks each component with {@link Setting}; a {@link ModelCatalog} makes it known.
 */
@NullMarked
package roadwave.input;

import org.jspecify.annotations.NullMarked;

/** Lists the module's models. It knows every package that has one, so no other package may know it. */
@NullMarked
package roadwave.phy.internal.catalog;

import org.jspecify.annotations.NullMarked;

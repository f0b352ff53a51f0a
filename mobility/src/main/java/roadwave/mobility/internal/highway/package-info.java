/** Puts a scenario's listed vehicles, platoons and traffic on the built-in road. Start at {@link Highway}. */
@NullMarked
package roadwave.mobility.internal.highway;

import org.jspecify.annotations.NullMarked;

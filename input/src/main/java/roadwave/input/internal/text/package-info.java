/**
 * The one layer through which all text input is read, however it was saved or typed. What can be read in only one way
 * is accepted; what is ambiguous is refused with its cause.
 */
@NullMarked
package roadwave.input.internal.text;

import org.jspecify.annotations.NullMarked;

/** When a station generates CAMs, and how large they are. */
@NullMarked
package roadwave.facilities.internal.cam;

import org.jspecify.annotations.NullMarked;

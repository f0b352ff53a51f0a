/** What the services of a station share, and what others see of them. Start at {@link NetworkListener}. */
@NullMarked
package roadwave.facilities.internal;

import org.jspecify.annotations.NullMarked;

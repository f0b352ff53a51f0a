/** Loss and delay that a scenario injects on top of the channel's own. They act on frames that were decoded. */
@NullMarked
package roadwave.facilities.internal.fault;

import org.jspecify.annotations.NullMarked;

/** What users' code sees of medium access. */
@NullMarked
package roadwave.mac80211p;

import org.jspecify.annotations.NullMarked;

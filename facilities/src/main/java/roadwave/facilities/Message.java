package roadwave.facilities;

import roadwave.mac80211p.AccessCategory;

/** What applications send to each other. Receivers get the very object that was sent, so make it immutable. */
public interface Message {
    /** Everything above LLC, from 0 to 2304. */
    int sizeBytes();

    default AccessCategory accessCategory() {
        return AccessCategory.BEST_EFFORT;
    }
}

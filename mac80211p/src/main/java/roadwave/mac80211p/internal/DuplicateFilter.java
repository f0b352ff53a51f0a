package roadwave.mac80211p.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** Remembers a station's latest unicasts, to know those that are sent again because an acknowledgement was lost. */
final class DuplicateFilter {
    private static final int REMEMBERED_FRAMES = 256;

    private final Deque<DataFrame> latest = new ArrayDeque<>(0);

    @SuppressWarnings("ReferenceEquality") // Identity stands in for the sequence number.
    boolean isNew(DataFrame frame) {
        if (latest.stream().anyMatch(seen -> seen == frame)) {
            return false;
        }
        if (latest.size() == REMEMBERED_FRAMES) {
            latest.removeLast();
        }
        latest.addFirst(frame);
        return true;
    }
}

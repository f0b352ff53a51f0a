package roadwave.mac80211p.internal;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BYTE;

import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mac80211p.AccessCategory;

/** The scenario's {@code mac}. */
public record MacSettings(
        @Setting(orElse = "best-effort", doc = "The access category of CAMs.")
        AccessCategory accessCategory,

        @Setting(unit = BYTE, orElse = "38 B", range = NOT_NEGATIVE, doc = "MAC header, LLC/SNAP and checksum.")
        int overheadBytes,

        @Setting(orElse = "16", range = POSITIVE, doc = "Frames that can wait in each access category.")
        int queueLength,

        @Setting(orElse = "newest", doc = "Which frame a full queue drops.")
        Drop drop,

        @Setting(orElse = "false", doc = "Waits 120 µs longer after a frame that was received in error.")
        boolean eifs,

        @Setting(orElse = "7", range = NOT_NEGATIVE, doc = "How often an unacknowledged unicast is sent again.")
        int retries) {

    private static final int LARGEST_OVERHEAD_BYTES = 1000;
    private static final int LONGEST_QUEUE = 10_000;
    private static final int MOST_RETRIES = 255;

    /** The two ends of a queue. */
    public enum Drop {
        NEWEST,
        OLDEST
    }

    public MacSettings {
        if (overheadBytes > LARGEST_OVERHEAD_BYTES) {
            throw new SettingException("overhead", "expected at most " + LARGEST_OVERHEAD_BYTES + " B");
        }
        if (queueLength > LONGEST_QUEUE) {
            throw new SettingException("queueLength", "expected at most " + LONGEST_QUEUE);
        }
        if (retries > MOST_RETRIES) {
            throw new SettingException("retries", "expected at most " + MOST_RETRIES);
        }
    }
}

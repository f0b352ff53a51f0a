package roadwave.mac80211p;

/** The priority of a frame under EDCA, from the most urgent down. */
public enum AccessCategory {
    VOICE,
    VIDEO,
    BEST_EFFORT,
    BACKGROUND
}

package roadwave.wideband.internal.file;

/** The arrays of a channel file. */
final class Names {
    static final String H = "H";
    static final String CARRIER = "carrier_hz";
    static final String TONE_SPACING = "tone_spacing_hz";
    static final String SNAPSHOT = "snapshot_s";
    static final String ANCHORS = "anchors_m";
    static final String ROOM = "room_m";
    static final String TRUTH = "truth_m";
    static final String OBSTRUCTED = "obstructed";

    private Names() {}
}

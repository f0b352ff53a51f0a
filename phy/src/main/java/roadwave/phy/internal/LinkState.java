package roadwave.phy.internal;

import java.util.Locale;

/** What stands between two antennas. */
public enum LinkState {
    /** Nothing. */
    LOS,
    /** A vehicle. */
    OLOS,
    /** A building, and perhaps a vehicle too. */
    NLOS;

    /** The spelling in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package roadwave.mobility.internal;

/** What a member of the {@link Fleet} is to the radio layers. */
public enum Equipment {
    /** A vehicle that only blocks links. */
    NONE,
    /** A vehicle with a radio. */
    ONBOARD,
    /** A fixed radio on a pole: it blocks nothing, and is not counted as a vehicle. */
    ROADSIDE,
    /** A roadside unit that only lends its antenna to another one's radio. The channel alone takes it for a radio. */
    ANTENNA,
    /** A radio in a person's hand, which likewise is no vehicle. */
    CARRIED;

    public boolean isFixed() {
        return this == ROADSIDE || this == ANTENNA;
    }

    public boolean isVehicle() {
        return this == NONE || this == ONBOARD;
    }
}

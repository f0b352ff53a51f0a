package roadwave.input;

/** The unit in which a {@link Setting} holds its value, and the suffix that says so in the component's name. */
public enum Unit {
    NONE(""),
    METRE("M"),
    SECOND("S"),
    /** Simulation time, held in a {@code long}. */
    NANOSECOND("Ns"),
    METRE_PER_SECOND("Mps"),
    METRE_PER_SECOND_SQUARED("Mps2"),
    HERTZ("Hz"),
    DEGREE("Deg"),
    DB("Db"),
    DB_PER_METRE("DbPerM"),
    DBM("Dbm"),
    BYTE("Bytes"),
    BIT_PER_SECOND("Bps"),
    PER_KILOMETRE("PerKm");

    private final String suffix;

    Unit(String suffix) {
        this.suffix = suffix;
    }

    public String suffix() {
        return suffix;
    }
}

package roadwave.sumo.internal.traci;

/** The kinds of object that SUMO can be asked about. */
public enum Domain {
    VEHICLE(0x04),
    SIMULATION(0x0B);

    private final int code;

    Domain(int code) {
        this.code = code;
    }

    int getCommand() {
        return 0xA0 + code;
    }

    int setCommand() {
        return 0xC0 + code;
    }

    int subscribeCommand() {
        return 0xD0 + code;
    }
}

package roadwave.sumo.internal.traci;

import java.util.Arrays;

/** The kinds of object that SUMO can be asked about. */
public enum Domain {
    TRAFFIC_LIGHT(0x02),
    VEHICLE(0x04),
    EDGE(0x0A),
    LANE(0x03),
    PERSON(0x0E),
    SIMULATION(0x0B);

    private final int code;

    Domain(int code) {
        this.code = code;
    }

    /** The domain of a subscription's result, from the id of its command. */
    static Domain ofResult(int command) {
        return Arrays.stream(values())
                .filter(domain -> command == 0xE0 + domain.code)
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("no subscription gives the result " + command));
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

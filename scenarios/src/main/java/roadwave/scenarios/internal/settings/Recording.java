package roadwave.scenarios.internal.settings;

/** The logs that a scenario can ask for under {@code record}. None changes a result. */
public enum Recording {
    FRAMES,
    VEHICLES,
    PAIRS,
    MESSAGES,
    EVENTS,
    REPLAY
}

package roadwave.mobility.internal.platoon;

import roadwave.input.internal.Key;

/** The manoeuvres for which a member needs a leader's consent, with their words in the log. */
enum Errand {
    JOIN("joined"),
    MERGE("merged"),
    LEAVE("left"),
    SPLIT("split");

    private final String done;

    Errand(String done) {
        this.done = done;
    }

    boolean parts() {
        return this == LEAVE || this == SPLIT;
    }

    String requested() {
        return Key.spelling(this) + " requested";
    }

    String aborted() {
        return Key.spelling(this) + " aborted";
    }

    String done() {
        return done;
    }
}

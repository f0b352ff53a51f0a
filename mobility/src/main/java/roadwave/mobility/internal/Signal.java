package roadwave.mobility.internal;

import java.util.List;

/**
 * A message of the manoeuvre protocol. Every request is answered, and may be repeated without harm.
 *
 * @param exchange pairs an answer with its request, and rises with time
 */
public record Signal(Kind kind, long exchange, int lane, List<String> formation) {
    /** The requests, and then the two answers. */
    public enum Kind {
        MAY_I_JOIN,
        JOINED,
        MAY_I_LEAVE,
        LEFT,
        CANCEL,
        NEW_FORMATION,
        IS_LANE_FREE,
        CHANGE_LANE,
        YES,
        NO
    }

    public static Signal of(Kind kind, int lane, List<String> formation) {
        return new Signal(kind, 0, lane, formation);
    }

    public static Signal of(Kind kind) {
        return of(kind, 0, List.of());
    }

    /** From the first of a formation, naming those that come along. */
    public static Signal withFollowers(Kind kind, List<String> formation) {
        return of(kind, 0, formation.subList(1, formation.size()));
    }

    public Signal inExchange(long number) {
        return new Signal(kind, number, lane, formation);
    }
}

package roadwave.mobility.internal;

/**
 * What a platoon member adds to its CAMs for those behind it.
 *
 * @param leads whether it has lost touch with those ahead, so that those behind must take it for their leader
 * @param joltsMps2 the sum of all changes of its acceleration that did not pass through an engine lag, as SUMO makes them
 */
public record Announcement(boolean leads, double joltsMps2) {
    public static final Announcement NONE = new Announcement(false, 0);
}

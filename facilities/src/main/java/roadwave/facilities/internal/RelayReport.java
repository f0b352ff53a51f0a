package roadwave.facilities.internal;

/**
 * What a follower adds to each of its CAMs where the platoon relays.
 *
 * @param relayId the member that it asks to forward the leader's CAMs; empty for none
 */
public record RelayReport(String leaderId, LinkPowers fromLeader, String relayId) {
    /** A header of two bytes, four for each id, and two for each power and for their mean. */
    public static final int BYTES = 2 + 2 * 4 + 2 * (LinkPowers.KEPT + 1);
}

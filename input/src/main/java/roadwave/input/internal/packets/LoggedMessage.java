package roadwave.input.internal.packets;

/**
 * A message's fate on one link. Times count from the log's first, and NaN stands for what the log does not say.
 *
 * @param timeS when it arrived, or would have
 */
public record LoggedMessage(double timeS, boolean isReceived, double generatedS, double distanceM) {
    /** As near to its sending as the log tells. */
    public double sentS() {
        return Double.isNaN(generatedS) ? timeS : generatedS;
    }

    /** A lost message at a share of the way to a later one. */
    LoggedMessage lostToward(LoggedMessage later, double share) {
        return new LoggedMessage(
                timeS + share * Math.max(0, later.timeS - timeS),
                false,
                generatedS + share * (later.generatedS - generatedS),
                distanceM + share * (later.distanceM - distanceM));
    }

    LoggedMessage at(double otherDistanceM) {
        return new LoggedMessage(timeS, isReceived, generatedS, otherDistanceM);
    }
}

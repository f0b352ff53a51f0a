package roadwave.facilities;

/**
 * A message or CAM as it arrived.
 *
 * @param sinrDb the lowest SINR during the frame
 */
public record Reception<T>(T content, String senderId, double timeS, double rxPowerDbm, double sinrDb) {}

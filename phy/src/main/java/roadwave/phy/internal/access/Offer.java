package roadwave.phy.internal.access;

import java.util.OptionalLong;

/**
 * What the stations of a run are known to offer, so that a technology can suit its defaults to it.
 *
 * @param camPeriodNs the time between CAMs, where they keep to one or to multiples of one
 * @param smallestBytes no packet is smaller
 */
public record Offer(OptionalLong camPeriodNs, int smallestBytes) {}

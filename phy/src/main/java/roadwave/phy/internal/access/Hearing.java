package roadwave.phy.internal.access;

/**
 * The levels of a technology's receivers, from which the channel knows how far a signal matters.
 *
 * @param sensitivityDbm a weaker signal only interferes
 * @param noiseDbm over the band of the narrowest signal
 * @param busyDbm the least total power that counts as busy for any purpose
 */
public record Hearing(double sensitivityDbm, double noiseDbm, double busyDbm) {}

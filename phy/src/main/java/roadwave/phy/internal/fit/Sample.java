package roadwave.phy.internal.fit;

/**
 * One measurement of a link.
 *
 * @param pair a hash of the two vehicles' names, in either order
 * @param drivenM the mean odometer of the two vehicles; NaN if it is not known
 * @param lossDb for a lost sample, the least that its loss can have been
 */
record Sample(long pair, boolean obstructed, double distanceM, double drivenM, double lossDb, boolean isLost) {}

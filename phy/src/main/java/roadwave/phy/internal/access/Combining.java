package roadwave.phy.internal.access;

/** How one receiver makes use of several antennas. */
public enum Combining {
    /** It takes the best of them. */
    SELECTION,
    /** It weighs each by its gain over its noise and interference, so that their SINRs add. */
    MAXIMUM_RATIO;

    /** Takes one more antenna into a linear SINR, or into a power that is to be set against the noise of one. */
    public double add(double soFar, double more) {
        return this == SELECTION ? Math.max(soFar, more) : soFar + more;
    }
}

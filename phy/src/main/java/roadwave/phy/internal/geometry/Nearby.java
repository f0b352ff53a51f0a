package roadwave.phy.internal.geometry;

/** The radios found around a sender, in arrays that the next search reuses. */
public final class Nearby {
    public int count;
    public int[] slots = new int[0];
    /** Squared ground distance between the antennas. */
    public double[] distancesM2 = new double[0];

    void clear(int capacity) {
        count = 0;
        if (slots.length < capacity) {
            slots = new int[2 * capacity];
            distancesM2 = new double[2 * capacity];
        }
    }
}

package roadwave.phy.internal.geometry;

/** The radios found around a sender, in arrays that the next search reuses. */
public final class Nearby {
    public int count;
    public int[] slots = new int[0];
    // From the sender's antenna to each radio's, along the ground.
    public double[] eastM = new double[0];
    public double[] northM = new double[0];
    public double[] distancesM2 = new double[0];
    // Filled by Scene.describe.
    public long[] keys = new long[0];
    public int[] heightClasses = new int[0];
    public double[] odometersM = new double[0];
    int[] positions = new int[0];

    void clear(int size) {
        count = 0;
        if (slots.length < size) {
            int capacity = 2 * size;
            slots = new int[capacity];
            eastM = new double[capacity];
            northM = new double[capacity];
            distancesM2 = new double[capacity];
            keys = new long[capacity];
            heightClasses = new int[capacity];
            odometersM = new double[capacity];
            positions = new int[capacity];
        }
    }
}

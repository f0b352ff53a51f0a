package roadwave.results.internal.radio;

/** The radios around a sender at one moment, and their distance bins. */
final class Audience {
    private final double binWidthM;
    private final int lastBin;

    int count;
    int[] slots = new int[0];
    int[] bins = new int[0];

    Audience(MetricsSettings settings) {
        binWidthM = settings.binWidthM();
        lastBin = settings.binCount() - 1;
    }

    void fill(int[] memberSlots, double[] distancesM2, int members) {
        count = members;
        if (slots.length < count) {
            slots = new int[count + count / 4];
            bins = new int[slots.length];
        }
        System.arraycopy(memberSlots, 0, slots, 0, count);
        for (int member = 0; member < count; member++) {
            bins[member] = Math.min(lastBin, (int) (Math.sqrt(distancesM2[member]) / binWidthM));
        }
    }
}

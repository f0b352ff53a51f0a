package roadwave.results.internal.radio;

import roadwave.phy.internal.geometry.Nearby;

/** The radios within range of a sender at the moment it generated a CAM, and their distance bins. */
final class Audience {
    int count;
    int[] slots = new int[0];
    int[] bins = new int[0];

    void fill(Nearby nearby, MetricsSettings settings) {
        count = nearby.count;
        if (slots.length < count) {
            slots = new int[count + count / 4];
            bins = new int[slots.length];
        }
        System.arraycopy(nearby.slots, 0, slots, 0, count);
        int lastBin = settings.binCount() - 1;

        for (int member = 0; member < count; member++) {

            bins[member] = Math.min(lastBin, (int) (Math.sqrt(nearby.distancesM2[member]) / settings.binWidthM()));
        }
    }
}

package roadwave.phy.internal.geometry;

import java.util.function.IntPredicate;

/** Some radios around a sender, in the line-up's order and in arrays that the next choice reuses. */
public final class Nearby {
    public int count;

    /** How many come before the sender. */
    public int behind;

    public int[] ranks = new int[0];
    public int[] slots = new int[0];
    public long[] keys = new long[0];
    public byte[] heightClasses = new byte[0];

    /** Between the antennas, along the ground; set by {@link #measure}. */
    public double[] distancesM2 = new double[0];

    /** Takes a run of ranks, but for the sender's own, which lies in it or at its start. */
    public void choose(Lineup lineup, Body sender, int first, int end) {
        if (slots.length < end - first) {
            int capacity = 2 * (end - first);
            ranks = new int[capacity];
            slots = new int[capacity];
            keys = new long[capacity];
            heightClasses = new byte[capacity];
            distancesM2 = new double[capacity];
        }
        count = 0;
        append(lineup, first, sender.radioRank);
        behind = count;
        append(lineup, sender.radioRank + 1, end);
    }

    /** For a run that was just chosen. */
    public void measure(Lineup lineup, Body sender, double timeS) {
        int own = sender.radioRank;
        lineup.tracks.measure(own, own - behind, own, timeS, distancesM2, 0);
        lineup.tracks.measure(own, own + 1, own + 1 + count - behind, timeS, distancesM2, behind);
    }

    /** Keeps the radios whose present index passes the test. */
    public void retain(IntPredicate test) {
        int kept = 0;
        int keptBehind = 0;
        for (int radio = 0; radio < count; radio++) {
            if (test.test(radio)) {
                ranks[kept] = ranks[radio];
                slots[kept] = slots[radio];
                keys[kept] = keys[radio];
                heightClasses[kept] = heightClasses[radio];
                distancesM2[kept++] = distancesM2[radio];
                keptBehind += radio < behind ? 1 : 0;
            }
        }
        count = kept;
        behind = keptBehind;
    }

    private void append(Lineup lineup, int first, int end) {
        Tracks tracks = lineup.tracks;
        System.arraycopy(tracks.ranks, first, ranks, count, end - first);
        System.arraycopy(lineup.radios().slots, first, slots, count, end - first);
        System.arraycopy(tracks.keys, first, keys, count, end - first);
        System.arraycopy(tracks.heightClasses, first, heightClasses, count, end - first);
        count += end - first;
    }
}

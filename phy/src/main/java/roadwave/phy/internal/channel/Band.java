package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.phy.internal.geometry.Places;

/**
 * The pairs that are followed during one step: those near the diagonal of a matrix of radios in their order along the
 * road. Each pair stands in the rows of both its radios, so that a frame reads one run of memory.
 */
final class Band {
    static final int NO_RANK = -1;

    /** By process: each pair's value at the start of the step as the bits of a float, with its link state in the lowest. */
    final int[][] cells;

    // By rank. A row holds the partners from first to below end, each at origin + its rank.
    int[] firsts = new int[0];
    int[] ends = new int[0];
    int[] origins = new int[0];

    /** Half of what the radio drives in this step, so that two add up to their pair's Δd. */
    double[] halfDrivenM = new double[0];

    double mostHalfDrivenM;
    long startNs;
    int[] ranksBySlot = new int[0];

    Band(int processes) {
        cells = new int[processes][0];
    }

    /** Pairs radios that are no farther apart than both limits. */
    void layOut(Places radios, int slots, double widthM, int mostRanksApart) {
        int count = radios.count();
        if (firsts.length < slots) {
            firsts = new int[slots];
            ends = new int[slots];
            origins = new int[slots];
            halfDrivenM = new double[slots];
        }
        makeRoom(slots);
        Arrays.fill(ranksBySlot, NO_RANK);
        int size = 0;
        int first = 0;
        int end = 0;
        for (int rank = 0; rank < count; rank++) {
            while (end < count && end - rank <= mostRanksApart && radios.placeM(end) - radios.placeM(rank) <= widthM) {
                end++;
            }
            ends[rank] = end;
            while (ends[first] <= rank) {
                first++;
            }
            firsts[rank] = first;
            origins[rank] = size - first;
            size = Math.addExact(size, end - first);
            ranksBySlot[radios.slot(rank)] = rank;
        }
        for (int process = 0; process < cells.length; process++) {
            if (cells[process].length < size) {
                cells[process] = new int[Math.max(size, size + size / 16)];
            }
        }
    }

    void makeRoom(int slots) {
        int known = ranksBySlot.length;
        if (known < slots) {
            ranksBySlot = Arrays.copyOf(ranksBySlot, slots);
            Arrays.fill(ranksBySlot, known, slots, NO_RANK);
        }
    }

    void set(int process, int rank, int other, double value, int state) {
        int cell = (Float.floatToRawIntBits((float) value) & ~1) | state;
        cells[process][origins[rank] + other] = cell;
        cells[process][origins[other] + rank] = cell;
    }

    static double valueOf(int cell) {
        return Float.intBitsToFloat(cell & ~1);
    }

    static int stateOf(int cell) {
        return cell & 1;
    }
}

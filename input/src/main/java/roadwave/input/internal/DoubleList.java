package roadwave.input.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers from a large file. It grows by blocks, so it needs little more memory than they do, even while growing. */
public final class DoubleList {
    private static final int BLOCK_BITS = 10;
    private static final int WITHIN_BLOCK = (1 << BLOCK_BITS) - 1;

    private double[][] blocks = new double[1][];
    private int size;

    public void add(double value) {
        int block = size >> BLOCK_BITS;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, 2 * block);
        }
        if (blocks[block] == null) {
            blocks[block] = new double[1 << BLOCK_BITS];
        }
        blocks[block][size++ & WITHIN_BLOCK] = value;
    }

    public double get(int index) {
        return blocks[index >> BLOCK_BITS][index & WITHIN_BLOCK];
    }

    public int size() {
        return size;
    }

    /** Keeps only the first so many. */
    public void truncate(int count) {
        size = Math.min(size, count);
    }

    public double[] toArray() {
        return IntStream.range(0, size).mapToDouble(this::get).toArray();
    }
}

package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Resources;

/** LTE's transport blocks, in the layout where the control information takes an allocation's two lowest blocks. */
record LteCoding(int mcs) implements Coding {
    private static final int HIGHEST_MCS = 20;
    private static final int HIGHEST_QPSK_MCS = 10;
    private static final int CONTROL_BLOCKS = 2;
    private static final int TYPICAL_BLOCKS = 20;
    private static final double SHANNON_SHARE = 0.37;
    private static final double HERTZ_SECONDS_PER_BLOCK = 200;

    /** By resource blocks, of which SC-FDMA allows only 2^a·3^b·5^c, and then by I_TBS. */
    private static final NavigableMap<Integer, List<Integer>> BITS = read();

    LteCoding {
        if (mcs > HIGHEST_MCS) {
            throw new SettingException("mcs", "expected 0 to " + HIGHEST_MCS);
        }
    }

    static double shannonSinrAt(double bitsPerBlock) {
        return StrictMath.pow(2, bitsPerBlock / HERTZ_SECONDS_PER_BLOCK / SHANNON_SHARE) - 1;
    }

    @Override
    public double capacityBits(int blocks) {
        return dataBits(Objects.requireNonNull(BITS.floorKey(blocks - CONTROL_BLOCKS)));
    }

    @Override
    public int bitsPerSymbol() {
        return mcs <= HIGHEST_QPSK_MCS ? 2 : 4;
    }

    @Override
    public double bitsPerBlock() {
        return dataBits(TYPICAL_BLOCKS) / TYPICAL_BLOCKS;
    }

    @Override
    public double shannonSinr(int bytes) {
        double bits = Byte.SIZE * bytes;
        int blocks = BITS.keySet().stream()
                .filter(each -> dataBits(each) >= bits)
                .findFirst()
                .orElse(BITS.lastKey());
        return shannonSinrAt(bits / blocks);
    }

    private double dataBits(int dataBlocks) {
        return Objects.requireNonNull(BITS.get(dataBlocks)).get(mcs <= HIGHEST_QPSK_MCS ? mcs : mcs - 1);
    }

    private static NavigableMap<Integer, List<Integer>> read() {
        var table = new TreeMap<Integer, List<Integer>>();
        Resources.text(LteCoding.class, "lte-transport-blocks.csv")
                .lines()
                .skip(1)
                .map(line ->
                        Arrays.stream(line.split(",")).map(Integer::valueOf).toList())
                .forEach(row -> table.put(row.get(0), row.subList(1, row.size())));
        return Collections.unmodifiableNavigableMap(table);
    }
}

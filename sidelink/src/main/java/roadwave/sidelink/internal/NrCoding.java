package roadwave.sidelink.internal;

import java.util.List;
import roadwave.input.SettingException;

/** NR's transport blocks by TS 38.214, before they are rounded to its table of sizes. */
record NrCoding(int mcs, int pilots) implements Coding {
    /** Table 5.1.3.1-1, times 1024. */
    private static final List<Integer> CODE_RATES = List.of(
            120, 157, 193, 251, 308, 379, 449, 526, 602, 679, 340, 378, 434, 490, 553, 616, 658, 438, 466, 517, 567,
            616, 666, 719, 772, 822, 873, 910, 948);

    private static final int HIGHEST_QPSK_MCS = 9;
    private static final int HIGHEST_16QAM_MCS = 16;

    /** Twelve symbols: the first sets the receiver's gain, and the last is a guard. */
    private static final int ELEMENTS_PER_BLOCK = 12 * Grid.SUBCARRIERS_PER_BLOCK;

    /** Three symbols of ten blocks. */
    private static final int FIRST_STAGE_ELEMENTS = 3 * 10 * Grid.SUBCARRIERS_PER_BLOCK;

    /** 72 bits at 1.125 times the data's redundancy, in QPSK. */
    private static final double SECOND_STAGE_SYMBOLS = 72 * 1.125 / 2;

    private static final double SHANNON_SHARE = 0.4;

    static void requireKnown(int mcs) {
        if (mcs >= CODE_RATES.size()) {
            throw new SettingException("mcs", "expected 0 to " + (CODE_RATES.size() - 1));
        }
    }

    @Override
    public double capacityBits(int blocks) {
        double controlElements = FIRST_STAGE_ELEMENTS + Math.ceil(SECOND_STAGE_SYMBOLS / codeRate());
        return bitsPerBlock() * blocks - bitsPerSymbol() * codeRate() * controlElements;
    }

    @Override
    public int bitsPerSymbol() {
        return mcs <= HIGHEST_QPSK_MCS ? 2 : mcs <= HIGHEST_16QAM_MCS ? 4 : 6;
    }

    @Override
    public double bitsPerBlock() {
        return bitsPerSymbol() * codeRate() * (ELEMENTS_PER_BLOCK - pilots);
    }

    @Override
    public double shannonSinr(int bytes) {
        return StrictMath.pow(2, bitsPerSymbol() * codeRate() * 14 / 15 / SHANNON_SHARE) - 1;
    }

    private double codeRate() {
        return CODE_RATES.get(mcs) / 1024.0;
    }
}

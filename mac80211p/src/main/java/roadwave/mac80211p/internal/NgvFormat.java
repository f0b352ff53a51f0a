package roadwave.mac80211p.internal;

import java.util.List;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.medium.FrameFormat;

/**
 * The next-generation V2X frames of IEEE 802.11bd in a 10 MHz channel, with a midamble after every m symbols.
 *
 * <pre>N = ⌈(16 + 8·(bytes + 4))/N_DBPS⌉,   airtime = 72 µs + 8 µs·N + T_LTF·(1 + ⌊(N − 1)/m⌋)</pre>
 *
 * <p>Validity: the symbol that LDPC's padding sometimes adds is left out.
 *
 * <p>Source: u-blox's ubx-v2x, which follows a draft of 2020.
 *
 * @param isDualCarrier sends every bit on two subcarriers, whose powers add up
 * @param ldpcGain as a ratio of powers
 */
record NgvFormat(int mcs, boolean isDualCarrier, int midamblePeriod, double ldpcGain) implements FrameFormat {
    /** By MCS. */
    static final List<OfdmRate> RATES = List.of(
            OfdmRate.BPSK_1_2,
            OfdmRate.QPSK_1_2,
            OfdmRate.QPSK_3_4,
            OfdmRate.QAM16_1_2,
            OfdmRate.QAM16_3_4,
            OfdmRate.QAM64_2_3,
            OfdmRate.QAM64_3_4,
            OfdmRate.QAM64_5_6,
            OfdmRate.QAM256_3_4);

    private static final int DATA_SUBCARRIERS = 52;
    private static final int LEGACY_DATA_SUBCARRIERS = 48;
    private static final int SERVICE_BITS = 16;
    private static final int DELIMITER_BYTES = 4;
    private static final long BEFORE_TRAINING_NS = 72 * Time.MICROSECOND_NS;
    private static final long SYMBOL_NS = 8 * Time.MICROSECOND_NS;
    private static final long DUAL_CARRIER_TRAINING_NS = 14_400;

    @Override
    public String name() {
        return "MCS " + mcs + (isDualCarrier ? " with DCM" : "");
    }

    @Override
    public OfdmRate rate() {
        return RATES.get(mcs);
    }

    @Override
    public double gain() {
        return ldpcGain * carriersPerBit();
    }

    @Override
    public long airtimeNs(int frameBytes) {
        int bitsPerSymbol = rate().bitsPerSymbol() * DATA_SUBCARRIERS / LEGACY_DATA_SUBCARRIERS / carriersPerBit();
        int symbols = (SERVICE_BITS + Byte.SIZE * (frameBytes + DELIMITER_BYTES) + bitsPerSymbol - 1) / bitsPerSymbol;
        int trainingFields = 1 + (symbols - 1) / midamblePeriod;
        return BEFORE_TRAINING_NS
                + symbols * SYMBOL_NS
                + trainingFields * (isDualCarrier ? DUAL_CARRIER_TRAINING_NS : SYMBOL_NS);
    }

    private int carriersPerBit() {
        return isDualCarrier ? 2 : 1;
    }
}

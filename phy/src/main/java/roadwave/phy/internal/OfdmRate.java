package roadwave.phy.internal;

import java.util.EnumSet;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;

/**
 * A modulation and code rate, with its bitrate and airtime in IEEE 802.11p's frames on a 10 MHz channel. Only 802.11bd
 * sends the last two.
 */
public enum OfdmRate {
    BPSK_1_2(24),
    BPSK_3_4(36),
    QPSK_1_2(48),
    QPSK_3_4(72),
    QAM16_1_2(96),
    QAM16_3_4(144),
    QAM64_2_3(192),
    QAM64_3_4(216),
    QAM64_5_6(240),
    QAM256_3_4(288);

    public static final double BANDWIDTH_HZ = 10e6;

    private static final long PREAMBLE_AND_SIGNAL_NS = 40 * Time.MICROSECOND_NS;
    private static final long SYMBOL_NS = 8 * Time.MICROSECOND_NS;
    private static final int SERVICE_AND_TAIL_BITS = 16 + 6;

    private final int bitsPerSymbol;

    OfdmRate(int bitsPerSymbol) {
        this.bitsPerSymbol = bitsPerSymbol;
    }

    /** Finds the rate of 802.11p that a scenario gives under {@code key}. */
    public static OfdmRate of(String key, double bitrateBps) {
        for (OfdmRate rate : EnumSet.range(BPSK_1_2, QAM64_3_4)) {
            if (Math.abs(rate.bitrateBps() - bitrateBps) < 1) {
                return rate;
            }
        }
        throw new SettingException(key, "expected 3, 4.5, 6, 9, 12, 18, 24 or 27 Mbit/s");
    }

    /** The bits that must be decoded for a MAC frame of the given size. */
    public static int dataBits(int frameBytes) {
        return Byte.SIZE * frameBytes + SERVICE_AND_TAIL_BITS;
    }

    /** On 48 data subcarriers. */
    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    public double bitrateBps() {
        return bitsPerSymbol * (double) Time.SECOND_NS / SYMBOL_NS;
    }

    public long airtimeNs(int frameBytes) {
        int symbols = (dataBits(frameBytes) + bitsPerSymbol - 1) / bitsPerSymbol;
        return PREAMBLE_AND_SIGNAL_NS + symbols * SYMBOL_NS;
    }
}

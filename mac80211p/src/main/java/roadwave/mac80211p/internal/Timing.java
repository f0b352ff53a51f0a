package roadwave.mac80211p.internal;

import roadwave.engine.internal.Time;

/** The intervals of IEEE 802.11 OFDM in a 10 MHz channel. */
final class Timing {
    static final long SLOT_NS = 13 * Time.MICROSECOND_NS;
    static final long SIFS_NS = 32 * Time.MICROSECOND_NS;
    /** From the end of a frame to the end of its acknowledgement. This is also what EIFS adds to the usual wait. */
    static final long ACK_EXCHANGE_NS = SIFS_NS + AckFrame.FORMAT.airtimeNs(AckFrame.SIZE_BYTES);

    private Timing() {}
}

package roadwave.mac80211p.internal;

import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.medium.Frame;

/** An acknowledgement, sent at the lowest rate. */
record AckFrame(String destinationId) implements Frame {
    static final int SIZE_BYTES = 14;
    static final OfdmRate RATE = OfdmRate.BPSK_1_2;

    @Override
    public int sizeBytes() {
        return SIZE_BYTES;
    }

    @Override
    public OfdmRate rate() {
        return RATE;
    }
}

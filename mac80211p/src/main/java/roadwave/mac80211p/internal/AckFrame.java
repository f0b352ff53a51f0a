package roadwave.mac80211p.internal;

import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.medium.Frame;
import roadwave.phy.internal.medium.FrameFormat;

/** An acknowledgement, sent at the lowest rate. */
record AckFrame(String destinationId) implements Frame {
    static final int SIZE_BYTES = 14;
    static final FrameFormat FORMAT = new LegacyFormat(OfdmRate.BPSK_1_2);

    @Override
    public int sizeBytes() {
        return SIZE_BYTES;
    }

    @Override
    public FrameFormat format() {
        return FORMAT;
    }
}

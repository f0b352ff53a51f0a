package roadwave.phy.internal.medium;

import roadwave.phy.internal.OfdmRate;

/** How a frame is coded and modulated. */
public interface FrameFormat {
    /** Such as "6 Mbit/s". */
    String name();

    OfdmRate rate();

    /** The frame is decoded as an 802.11p frame of its {@link #rate} would be at this many times its SINR. */
    double gain();

    long airtimeNs(int frameBytes);
}

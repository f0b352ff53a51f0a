package roadwave.mac80211p.internal;

import java.math.BigDecimal;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.medium.FrameFormat;
import roadwave.phy.internal.medium.RadioSettings;

/** The frames of IEEE 802.11p. */
record LegacyFormat(OfdmRate rate) implements FrameFormat {
    /** At the bitrate of a vehicle's type, or else the scenario's. */
    static LegacyFormat of(RadioSettings radio, VehicleType.Radio own) {
        return new LegacyFormat(OfdmRate.of("bitrate", own.bitrateBps().orElse(radio.bitrateBps())));
    }

    @Override
    public String name() {
        return BigDecimal.valueOf(rate.bitrateBps() / 1e6).stripTrailingZeros().toPlainString() + " Mbit/s";
    }

    @Override
    public double gain() {
        return 1;
    }

    @Override
    public long airtimeNs(int frameBytes) {
        return rate.airtimeNs(frameBytes);
    }
}

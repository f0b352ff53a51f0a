package roadwave.mac80211p.internal;

import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.medium.FrameFormat;
import roadwave.phy.internal.medium.LoneReceiver;
import roadwave.phy.internal.medium.RadioSettings;

/** An 802.11 broadcast on an otherwise empty channel. */
public record LoneBroadcast(FrameFormat format, int copies, int overheadBytes, LoneReceiver receiver)
        implements Waveform {
    static LoneBroadcast of(FrameFormat format, int copies, Sections sections) {
        return new LoneBroadcast(
                format,
                copies,
                sections.get(MacSettings.class).overheadBytes(),
                new LoneReceiver(sections.get(RadioSettings.class)));
    }

    @Override
    public String name() {
        return format.name() + (copies > 1 ? " in " + copies + " copies" : "");
    }

    @Override
    public long airtimeNs(int payloadBytes) {
        return copies * format.airtimeNs(payloadBytes + overheadBytes);
    }

    @Override
    public double delivery(double powerDbm, int payloadBytes) {
        return receiver.detects(powerDbm) ? decoding(powerDbm, payloadBytes) : 0;
    }

    /** As {@link #delivery}, for a receiver that would lock on to anything. */
    public double decoding(double powerDbm, int payloadBytes) {
        return receiver.decoding(powerDbm, format, copies, payloadBytes + overheadBytes);
    }
}

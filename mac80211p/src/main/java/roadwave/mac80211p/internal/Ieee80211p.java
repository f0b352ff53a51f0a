package roadwave.mac80211p.internal;

import java.math.BigDecimal;
import roadwave.input.ModelName;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.medium.LoneReceiver;
import roadwave.phy.internal.medium.Medium;
import roadwave.phy.internal.medium.RadioSettings;

/** IEEE 802.11p. Its keys are the scenario's {@code radio} and {@code mac}. */
@ModelName(value = "ieee80211p", doc = "IEEE 802.11p, set by radio and mac.")
public record Ieee80211p() implements AccessModel {
    private record Frames(OfdmRate rate, int overheadBytes, LoneReceiver receiver) implements Waveform {
        @Override
        public String name() {
            return BigDecimal.valueOf(rate.bitrateBps() / 1e6)
                            .stripTrailingZeros()
                            .toPlainString() + " Mbit/s";
        }

        @Override
        public long airtimeNs(int payloadBytes) {
            return rate.airtimeNs(payloadBytes + overheadBytes);
        }

        @Override
        public double delivery(double powerDbm, int payloadBytes) {
            return receiver.delivery(powerDbm, rate, payloadBytes + overheadBytes);
        }
    }

    @Override
    public Access create(AccessEnvironment environment) {
        RadioSettings radio = environment.sections().get(RadioSettings.class);
        var medium = new Medium(environment.scheduler(), environment.channel(), radio, environment.streams());
        return new Edca(
                new Mac.Environment(
                        environment.scheduler(),
                        medium,
                        environment.sections().get(MacSettings.class),
                        environment.streams()),
                radio);
    }

    @Override
    public Hearing hearing(Sections sections) {
        return sections.get(RadioSettings.class).hearing();
    }

    @Override
    public Waveform waveform(Sections sections, VehicleType.Radio own) {
        RadioSettings radio = sections.get(RadioSettings.class);
        return new Frames(
                OfdmRate.of("bitrate", own.bitrateBps().orElse(radio.bitrateBps())),
                sections.get(MacSettings.class).overheadBytes(),
                new LoneReceiver(radio));
    }
}

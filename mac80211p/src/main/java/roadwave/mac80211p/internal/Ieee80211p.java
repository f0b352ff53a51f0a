package roadwave.mac80211p.internal;

import roadwave.input.ModelName;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;
import roadwave.phy.internal.medium.RadioSettings;

/** IEEE 802.11p. Its keys are the scenario's {@code radio} and {@code mac}. */
@ModelName(value = "ieee80211p", doc = "IEEE 802.11p, set by radio and mac.")
public record Ieee80211p() implements AccessModel {
    @Override
    public Access create(AccessEnvironment environment) {
        RadioSettings radio = environment.sections().get(RadioSettings.class);
        return new Edca(
                Mac.Environment.of(environment),
                radio,
                vehicle -> Formats.always(LegacyFormat.of(radio, vehicle.type().radio())));
    }

    @Override
    public boolean combinesAntennas() {
        return true;
    }

    @Override
    public Hearing hearing(Sections sections) {
        return sections.get(RadioSettings.class).hearing();
    }

    @Override
    public Waveform waveform(Sections sections, VehicleType.Radio own) {
        return LoneBroadcast.of(LegacyFormat.of(sections.get(RadioSettings.class), own), 1, sections);
    }
}

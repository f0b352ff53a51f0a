package roadwave.mac80211p.internal;

import roadwave.input.ModelName;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.medium.Medium;
import roadwave.phy.internal.medium.RadioSettings;

/** IEEE 802.11p. Its keys are the scenario's {@code radio} and {@code mac}. */
@ModelName(value = "ieee80211p", doc = "IEEE 802.11p, set by radio and mac.")
public record Ieee80211p() implements AccessModel {
    @Override
    public Access create(AccessEnvironment environment) {
        RadioSettings radio = environment.section(RadioSettings.class);
        var medium = new Medium(environment.scheduler(), environment.channel(), radio, environment.streams());
        return new Edca(
                new Mac.Environment(
                        environment.scheduler(), medium, environment.section(MacSettings.class), environment.streams()),
                radio);
    }
}

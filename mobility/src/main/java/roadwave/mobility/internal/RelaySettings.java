package roadwave.mobility.internal;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.DB;

import roadwave.input.Setting;

/** A platoon's {@code relay}. */
public record RelaySettings(
        @Setting(inline = true, orElse = "none", doc = "How a follower picks its relay.")
        RelayModel predictor,

        @Setting(
                unit = DB,
                orElse = "5 dB",
                range = NOT_NEGATIVE,
                doc =
                        "A follower asks for a relay if one of the leader's last ten CAMs was lost, or at most this far above the sensitivity.")
        double marginDb) {

    public boolean isOn() {
        return !(predictor instanceof RelayModel.None);
    }
}

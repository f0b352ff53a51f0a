package roadwave.scenarios.internal.notes;

import roadwave.input.internal.Binder;
import roadwave.mac80211p.internal.Ieee80211bd;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.NoFading;
import roadwave.phy.internal.medium.WilabErrors;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the keys of IEEE 802.11bd, whose packets have either the new format or, if repeated, the old one. */
record Ieee80211bdNotes(ScenarioSettings settings, Roster roster, Notes notes, Ieee80211bd given) {
    private static final Ieee80211bd PLAIN = Binder.parse("{}", Ieee80211bd.class);

    void write() {
        Section access = notes.section("access", given, PLAIN);
        if (given.mostRepetitions() == 0) {
            access.idle("access.repetitions is 0", "adaptive");
            TypeNotes.idleBitrates(settings, notes, "access.mcs sets the rate of a packet that is not repeated");
        } else if (roster.mostRadios() > 1) {
            ownDraws();
        }
        if (!sendsNewFormat()) {
            access.idle(
                    "repeated broadcasts have 802.11p's format, at radio.bitrate, and nothing sends unicasts",
                    "mcs",
                    "dcm",
                    "midamblePeriod",
                    "ldpcGain");
        } else if (roster.mostRadios() < 2) {
            access.idle("there is no second radio", "ldpcGain");
        } else if (settings.radio().errors() instanceof WilabErrors
                && given.format().rate() != WilabErrors.RATE) {
            notes.add("radio.errors is WiLab's curve for QPSK 1/2, so it gives the wrong range at access.mcs "
                    + given.mcs());
        } else if (ReceiverNotes.treatsRatesAlike(settings.radio().errors())) {
            access.remark("mcs", "changes the airtime but not the range: these radio.errors treat all rates alike");
        }
    }

    private boolean sendsNewFormat() {
        return given.mostRepetitions() == 0 || given.adaptive() || new Senders(settings, roster).mayUnicast();
    }

    private void ownDraws() {
        ChannelSettings channel = settings.channel();
        if (!(channel.fadingModel() instanceof NoFading)
                || channel.shadowing().orElseThrow() == ChannelSettings.ShadowingKind.INDEPENDENT) {
            notes.add(
                    "access.repetitions reach farther than the link budget says: it takes the copies to be equally strong,"
                            + " and channel.fading or independent shadowing gives each a power of its own");
        }
    }
}

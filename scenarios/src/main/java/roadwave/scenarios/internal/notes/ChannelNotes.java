package roadwave.scenarios.internal.notes;

import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.ChannelSettings.ShadowingKind;
import roadwave.phy.internal.channel.FootprintObstruction;
import roadwave.phy.internal.channel.NoObstruction;
import roadwave.phy.internal.channel.ObstructionModel;
import roadwave.phy.internal.channel.RayleighFading;
import roadwave.phy.internal.channel.RicianFading;
import roadwave.phy.internal.pathloss.AbbasDualSlope;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the shadowing, fading and carrier of {@code channel}. */
record ChannelNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    /** Whether heights and wavelength play no part in what obstructs. */
    static boolean obstructsInThePlane(ChannelSettings channel) {
        ObstructionModel obstruction = channel.obstruction().orElseThrow();
        return obstruction instanceof FootprintObstruction || obstruction instanceof NoObstruction;
    }

    void write() {
        ChannelSettings channel = settings.channel();
        shadowing("channel.losShadowing", false);
        if (BlockerNotes.whyNeverObstructed(channel, roster).isEmpty()) {
            shadowing("channel.olosShadowing", true);
        }
        boolean hasDoppler = channel.fading() instanceof RicianFading || channel.fading() instanceof RayleighFading;
        if (hasDoppler && roster.isParked()) {
            notes.add(
                    "channel.fading is one fixed draw for each link: it changes with the distance driven, and nothing moves");
        }
        boolean hasFixedLoss = channel.pathLoss() instanceof AbbasDualSlope
                || (channel.pathLoss() instanceof LogDistance slope
                        && slope.referenceLossDb().isPresent());
        if (hasFixedLoss && !hasDoppler && obstructsInThePlane(channel)) {
            notes.top().section("radio").idle("no part of this channel depends on it", "frequency");
        }
    }

    private void shadowing(String key, boolean obstructed) {
        ChannelSettings channel = settings.channel();
        Section state = notes.section(key, channel.shadowing(obstructed), channel.defaultShadowing(obstructed));
        if (channel.shadowingKind() == ShadowingKind.NONE) {
            state.idleBut("channel.shadowing is none");
        } else if (channel.shadowingKind() == ShadowingKind.INDEPENDENT) {
            state.idleBut("channel.shadowing is independent", "sigma");
        } else if (roster.isParked()) {
            state.idle("nothing moves", "decorrelationDistance");
        }
    }
}

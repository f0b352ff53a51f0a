package roadwave.scenarios.internal.notes;

import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.channel.ChannelSettings.ShadowingKind;
import roadwave.phy.internal.channel.FootprintObstruction;
import roadwave.phy.internal.channel.HallFading;
import roadwave.phy.internal.channel.NakagamiFading;
import roadwave.phy.internal.channel.NoFading;
import roadwave.phy.internal.channel.NoObstruction;
import roadwave.phy.internal.channel.ObstructionModel;
import roadwave.phy.internal.channel.RayleighFading;
import roadwave.phy.internal.channel.RicianFading;
import roadwave.phy.internal.pathloss.AbbasDualSlope;
import roadwave.phy.internal.pathloss.IndustrialHall;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the shadowing, fading and carrier of {@code channel}. */
record ChannelNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    /** Far beyond the error of sampling it. */
    private static final double MEAN_GAIN_TOLERANCE = 0.1;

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
        boolean hasDoppler = channel.fadingModel() instanceof RicianFading
                || channel.fadingModel() instanceof RayleighFading
                || channel.fadingModel() instanceof HallFading;
        if (hasDoppler && roster.isParked()) {
            notes.add(
                    "channel.fading is one fixed draw for each link: it changes with the distance driven, and nothing moves");
        }
        if (Math.abs(channel.meanFadingGain() - 1) > MEAN_GAIN_TOLERANCE) {
            notes.add("channel.fading has a mean gain of " + Numbers.brief(channel.meanFadingGain())
                    + " and not 1, so it changes the path loss too");
        }
        if (channel.pathLoss() instanceof IndustrialHall) {
            hall();
        }
        boolean hasFixedLoss = channel.pathLoss() instanceof AbbasDualSlope
                || (channel.pathLoss() instanceof LogDistance slope
                        && slope.referenceLossDb().isPresent());
        if (hasFixedLoss
                && (channel.fadingModel() instanceof NoFading || channel.fadingModel() instanceof NakagamiFading)
                && obstructsInThePlane(channel)) {
            notes.top().section("radio").idle("no part of this channel depends on it", "frequency");
        }
    }

    private void hall() {
        if (settings.radio().frequencyHz() != IndustrialHall.MEASURED_AT_HZ) {
            notes.add(
                    "industrial-hall keeps the path gain that was measured at 3.75 GHz: radio.frequency only sets how fast it fades");
        }
        if (settings.metrics().rangeM() > IndustrialHall.FARTHEST_FITTED_M) {
            notes.add(
                    "industrial-hall was fitted up to 30 m and loses far too little beyond a hall, but metrics.range counts pairs up to "
                            + Numbers.brief(settings.metrics().rangeM()) + " m");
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

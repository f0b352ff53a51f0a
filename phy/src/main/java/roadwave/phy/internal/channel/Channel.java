package roadwave.phy.internal.channel;

import roadwave.engine.internal.RandomStreams;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** Composes obstruction, path loss, shadowing, buildings, fading and antennas into received powers. */
public final class Channel {
    private final ChannelSettings settings;
    private final Surroundings surroundings;
    private final double radiusM;
    private final Links links;
    private final PairMemory memory;
    private final ObstructionModel.Obstruction obstruction;
    private final PathGains pathGains;
    private final Shadowing shadowing;
    private final StateSmoothing smoothing;
    private final FadingModel.Fading fading;
    private final Sightline line = new Sightline();
    private final boolean isShadowed;
    private final boolean hasBlockageLoss;
    private boolean classifies;

    /** What a channel works in. */
    public record Surroundings(Fleet fleet, Scene scene, Buildings buildings, Antennas antennas) {}

    /** Receivers beyond {@code radiusM} hear nothing; see {@link LinkBudget#interferenceRadiusM}. */
    public Channel(
            ChannelSettings settings,
            double frequencyHz,
            double radiusM,
            Surroundings surroundings,
            RandomStreams streams) {
        this.settings = settings;
        this.surroundings = surroundings;
        this.radiusM = radiusM;
        memory = new PairMemory(settings.hasSecondExponential() || settings.smoothingM() > 0);
        surroundings.fleet().addListener(memory);
        links = new Links(surroundings.scene(), memory);
        obstruction = settings.obstruction().orElseThrow().create(frequencyHz, streams);
        pathGains = new PathGains(settings.pathLoss(), frequencyHz, settings.hasOlosCurve());
        shadowing = new Shadowing(settings, streams);
        smoothing = new StateSmoothing(settings.smoothingM(), pathGains, shadowing);
        fading = settings.fading().create(frequencyHz, streams);
        isShadowed = settings.shadowingKind() != ChannelSettings.ShadowingKind.NONE;
        hasBlockageLoss = settings.obstruction().orElseThrow().hasOwnLoss();
        links.hasPairs =
                settings.shadowingKind() == ChannelSettings.ShadowingKind.CORRELATED || settings.smoothingM() > 0;
        if (settings.dependsOnLinkState()) {
            revealLinkStates();
        }
    }

    /** Works out link states even where no model depends on them, for a log. This changes no result. */
    public void revealLinkStates() {
        classifies = true;
        links.hasPairs = true;
    }

    /** As {@link #revealLinkStates}, but for the links that were last evaluated alone. */
    public void revealLinkStatesOnce() {
        if (!classifies) {
            obstruction.classify(links);
        }
    }

    /** Evaluates the links of a frame that starts now, up to a length. The result is valid until the next call. */
    public Links evaluate(Vehicle sender, double txPowerMw, long nowNs, double withinM) {
        links.reset(surroundings.scene().body(sender.slot()), nowNs, Math.min(radiusM, withinM));
        if (links.hasPairs && withinM >= radiusM) {
            memory.forgetParted(links);
        }
        if (links.hasPairs) {
            memory.recall(links);
        }
        if (classifies) {
            obstruction.classify(links);
        }
        pathGains.fill(links);
        if (isShadowed) {
            shadowing.fill(links);
        }
        if (links.hasPairs) {
            memory.keep(links);
        }
        if (settings.smoothingM() > 0) {
            smoothing.apply(links);
        }
        addObstacleLosses();
        fading.fill(links);
        fillPowers(txPowerMw);
        if (isShadowed) {
            shadowPowers();
        }
        surroundings.antennas().apply(links);
        return links;
    }

    private void addObstacleLosses() {
        if (hasBlockageLoss) {
            for (int link = 0; link < links.count; link++) {
                links.attenuate(link, links.blockageDb[link]);
            }
        }
        if (!surroundings.buildings().isEmpty()) {
            for (int link = 0; link < links.count; link++) {
                double lossDb = surroundings.buildings().lossDb(links.aim(line, link));
                links.behindBuilding[link] = lossDb > 0;
                links.attenuate(link, lossDb);
            }
        }
    }

    private void fillPowers(double txPowerMw) {
        for (int link = 0; link < links.count; link++) {
            links.powersMw[link] = txPowerMw * links.pathGains[link] * links.fadingGains[link];
        }
    }

    private void shadowPowers() {
        for (int link = 0; link < links.count; link++) {
            links.powersMw[link] *= FastMath.exp(-links.shadowingsDb[link] * Decibels.LN_PER_DB);
        }
    }

    /** The most pairs that the channel ever remembered at once. */
    int pairsRemembered() {
        return memory.capacityUsed();
    }
}

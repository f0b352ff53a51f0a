package roadwave.phy.internal.channel;

import org.jspecify.annotations.Nullable;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Sightline;

/**
 * Composes obstruction, path loss, shadowing, buildings, fading and antennas into received powers. It only reads the
 * world, so each thread may have one of its own.
 */
final class Evaluator {
    /** Buildings are counted until a link is this far under the sensitivity, even with the best of shadowing. */
    private static final double HOPELESS_DB = 40;

    private static final double DB_PER_OCTAVE = Decibels.of(2);

    private final World world;
    private final Links links;
    private final PathGains pathGains;
    private final FadingStage fading;
    private final Sightline line = new Sightline();
    private final boolean dependsOnLinkState;
    private final boolean hasBlockageLoss;
    private final boolean isShadowed;

    /** Whether a crowd's weak links may keep the shadowing that they had at the start of the grid's step. */
    private final boolean mayScreen;

    /** What a link can gain from its antennas and from shadowing of five σ. */
    private final double mostGainDb;

    private boolean isScreened;
    private boolean isCutShort;
    private @Nullable Request last;

    /** All that a frame's links depend on, but for the world. */
    record Request(Body sender, double txPowerMw, long frameKey, long timeNs) {}

    Evaluator(World world, PathTables tables) {
        this.world = world;
        ChannelSettings settings = world.settings();
        Channel.Use use = world.use();
        ObstructionModel vehicles = settings.obstruction().orElseThrow();
        dependsOnLinkState = settings.dependsOnLinkState();
        hasBlockageLoss = vehicles.hasOwnLoss();
        isShadowed = settings.shadowingKind() != ChannelSettings.ShadowingKind.NONE;
        mayScreen = world.shadowing().processes().size() == 1
                && world.hall() == null
                && world.smoothing() == null
                && !use.isExact();
        mostGainDb =
                2 * world.antennas().highestGainDb() + 5 * Math.max(settings.sigmaDb(false), settings.sigmaDb(true));
        links = new Links(world.scene(), vehicles.create(use.frequencyHz(), world.streams()), isShadowed);
        pathGains =
                new PathGains(settings.pathLoss(), use.frequencyHz(), settings.hasOlosCurve(), use.isExact(), tables);
        fading = new FadingStage(settings.fadingModel(), links, use.frequencyHz(), world.streams());
    }

    PathGains pathGains() {
        return pathGains;
    }

    void fill(Signals signals, Request request) {
        evaluate(request, !world.use().isExact());
        signals.take(links, world.use().floorMw());
        signals.farSource = world.use().reach().leavesFarField(links.lineup())
                ? FarField.sourceOf(links, pathGains, world.use().floorMw())
                : null;
    }

    private void evaluate(Request request, boolean mayCutShort) {
        last = request;
        links.choose(world.use().reach(), request);
        if (dependsOnLinkState) {
            links.classify();
        }
        pathGains.fill(links);
        isScreened = mayScreen && links.count > Reach.FEW_RADIOS;
        HallShadowing hall = world.hall();
        if (hall != null) {
            hall.fill(links);
        } else if (isShadowed && !isScreened) {
            world.shadowing().fill(links, world.grid());
        }
        StateSmoothing smoothing = world.smoothing();
        if (smoothing != null) {
            smoothing.apply(links, world.grid(), pathGains);
        }
        fading.fill();
        addBlockageLosses();
        addBuildingLosses(mayCutShort ? request.txPowerMw() : Double.POSITIVE_INFINITY);
        fillUnshadowedPowers(request.txPowerMw());
        world.antennas().apply(links);
        if (isScreened) {
            world.shadowing()
                    .shadowPowersWhereItMatters(links, world.grid(), world.use().decodableMw());
        } else if (isShadowed) {
            shadowPowers();
        }
    }

    /** The links of a frame that has just started, here or on a spare core, with even the weakest worked out in full. */
    Links completeLinks(Request request) {
        if (isCutShort || !request.equals(last)) {
            evaluate(request, false);
        }
        if (isScreened) {
            world.shadowing().shadowPickedPowers(links, world.grid(), links.pickAll());
            isScreened = false;
        }
        return links;
    }

    private void addBlockageLosses() {
        for (int link = 0; hasBlockageLoss && link < links.count; link++) {
            links.attenuate(link, links.blockageDb[link]);
        }
    }

    /** In a town most links cross dozens of buildings, of which the first two settle the matter. */
    private void addBuildingLosses(double txPowerMw) {
        isCutShort = false;
        for (int link = 0; !world.buildings().isEmpty() && link < links.count; link++) {
            double excess = txPowerMw
                    * links.pathGains[link]
                    * links.fadingGains[link]
                    / world.use().decodableMw();
            double enoughDb = Double.isFinite(excess)
                    ? Math.max(0, (Math.getExponent(excess) + 1) * DB_PER_OCTAVE + mostGainDb + HOPELESS_DB)
                    : Double.POSITIVE_INFINITY;
            double lossDb = world.buildings().lossDb(links.aim(line, link), enoughDb);
            isCutShort |= lossDb > enoughDb;
            links.buildingsDb[link] = lossDb;
            links.attenuate(link, lossDb);
        }
    }

    private void fillUnshadowedPowers(double txPowerMw) {
        for (int link = 0; link < links.count; link++) {
            links.unshadowedMw[link] = txPowerMw * links.pathGains[link] * links.fadingGains[link];
        }
    }

    private void shadowPowers() {
        for (int link = 0; link < links.count; link++) {
            links.shadowPower(link);
        }
    }
}

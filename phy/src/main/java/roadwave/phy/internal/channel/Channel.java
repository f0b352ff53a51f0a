package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.function.Supplier;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.SpareCores;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** Composes obstruction, path loss, shadowing, buildings, fading and antennas into received powers. */
public final class Channel {
    private final Surroundings surroundings;
    private final Reach reach;
    private final Scene scene;
    private final Links links;
    private final PathGains pathGains;
    private final Shadowing shadowing;
    private final StateSmoothing smoothing;
    private final PairGrid grid;
    private final FadingModel.Fading fading;
    private final FarField farField;
    private final Sightline line = new Sightline();
    private final double decodableMw;

    /** Whether a crowd's weak links may keep the shadowing that they had at the start of the grid's step. */
    private final boolean mayScreen;

    private final Runnable refineAll;
    private final boolean isShadowed;
    private final boolean isSmoothed;
    private final boolean hasBlockageLoss;
    private final boolean dependsOnLinkState;

    /** What a channel works in. */
    public record Surroundings(
            Scheduler scheduler, Fleet fleet, Buildings buildings, Antennas antennas, Means means) {}

    /** What a run is lent to go faster. It changes no result. */
    public record Means(SpareCores cores, PathTables tables) {
        public Means() {
            this(new SpareCores(), new PathTables());
        }
    }

    /**
     * What the radio asks of it.
     *
     * @param decodableMw no weaker signal can be decoded
     * @param isExact follows every pair, and takes no short cut through a formula
     */
    public record Use(double frequencyHz, Reach reach, double decodableMw, boolean isExact) {}

    /** Follows the fleet from now on, which must still be empty. */
    public Channel(ChannelSettings settings, Use use, Surroundings surroundings, RandomStreams streams) {
        this.surroundings = surroundings;
        reach = use.reach();
        scene = new Scene(surroundings.scheduler(), surroundings.fleet());
        ObstructionModel vehicles = settings.obstruction().orElseThrow();
        isShadowed = settings.shadowingKind() != ChannelSettings.ShadowingKind.NONE;
        links = new Links(scene, vehicles.create(use.frequencyHz(), streams), isShadowed);
        pathGains = new PathGains(settings.pathLoss(), use.frequencyHz(), settings.hasOlosCurve(), use.isExact(), surroundings.means().tables());
        shadowing = new Shadowing(settings, streams, use.isExact());
        smoothing = new StateSmoothing(settings.smoothingM(), pathGains, shadowing);
        isSmoothed = settings.smoothingM() > 0 && settings.dependsOnLinkState();
        grid = startGrid(() -> new Links(scene, vehicles.statesAlone().create(use.frequencyHz(), streams), false), use);
        fading = settings.fading().create(use.frequencyHz(), streams);
        farField = new FarField(pathGains, reach);
        decodableMw = use.decodableMw();
        mayScreen = shadowing.processes().size() == 1 && !isSmoothed && !use.isExact();
        refineAll = () -> shadowing.shadowPickedPowers(links, grid, links.pickAll());
        hasBlockageLoss = vehicles.hasOwnLoss();
        dependsOnLinkState = settings.dependsOnLinkState();
    }

    public FarField farField() {
        return farField;
    }

    /**
     * Evaluates the links of a frame that starts now. The result is valid until the next call.
     *
     * @param frameKey a hash that tells this frame from all others, and picks its independent shadowing and fading
     */
    public Links evaluate(Vehicle sender, double txPowerMw, long frameKey) {
        Body body = scene.body(sender.slot());
        reach.choose(scene, body, links.nearby);
        links.reset(body, surroundings.scheduler().nowNs());
        links.frameKey = frameKey;
        if (dependsOnLinkState) {
            links.classify();
        }
        pathGains.fill(links);
        boolean isScreened = mayScreen && links.count > Reach.FEW_RADIOS;
        if (isShadowed && !isScreened) {
            shadowing.fill(links, grid);
        }
        if (isSmoothed) {
            smoothing.apply(links, grid);
        }
        addObstacleLosses();
        fading.fill(links);
        fillUnshadowedPowers(txPowerMw);
        surroundings.antennas().apply(links);
        if (isScreened) {
            shadowing.shadowPowersWhereItMatters(links, grid, decodableMw);
            links.refineRest = refineAll;
        } else if (isShadowed) {
            shadowPowers();
        }
        return links;
    }

    private PairGrid startGrid(Supplier<Links> newLinks, Use use) {
        var processes = new ArrayList<>(shadowing.processes());
        if (isSmoothed) {
            processes.add(smoothing);
        }
        var started = new PairGrid(scene, processes, newLinks, surroundings.means().cores(), use.isExact());
        if (!processes.isEmpty()) {
            Scheduler scheduler = surroundings.scheduler();
            surroundings.fleet().addListener(started);
            scheduler.every(
                    "channel", Phase.PROPAGATION, 0, PairProcess.Moment.STEP_NS, () -> started.step(scheduler.nowNs()));
        }
        return started;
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

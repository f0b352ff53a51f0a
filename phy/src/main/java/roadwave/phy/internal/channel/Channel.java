package roadwave.phy.internal.channel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.SpareCores;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.channel.Evaluator.Request;
import roadwave.phy.internal.channel.PairProcess.Moment;
import roadwave.phy.internal.geometry.Buildings;
import roadwave.phy.internal.geometry.Scene;

/** Carries each frame to the other radios, whatever technology sends it. */
public final class Channel {
    /** Among more radios than this, time is taken in the shadowing's parts, so that a frame's links can be foreseen. */
    private static final int VERY_MANY_RADIOS = 2000;

    private static final long PART_NS = Moment.STEP_NS / Moment.PARTS;

    private final Scheduler scheduler;
    private final Scene scene;
    private final boolean mayCountInParts;
    private final SpareCores cores;
    private final Evaluator evaluator;
    private final Foresight foresight;
    private final FarField farField;
    private @Nullable Signals started;

    /** What a channel works in. */
    public record Surroundings(Scheduler scheduler, Fleet fleet, Buildings buildings, Antennas antennas, Means means) {}

    /** What a run is lent to go faster. It changes no result. */
    public record Means(SpareCores cores, PathTables tables) {
        public Means() {
            this(new SpareCores(), new PathTables());
        }
    }

    /**
     * What the radio asks of it.
     *
     * @param floorMw weaker signals are ignored
     * @param decodableMw no weaker signal can be decoded
     * @param isExact follows every pair, and takes no short cut through time or a formula
     */
    public record Use(double frequencyHz, Reach reach, double floorMw, double decodableMw, boolean isExact) {}

    /** Follows the fleet from now on, which must still be empty. */
    public Channel(ChannelSettings settings, Use use, Surroundings surroundings, RandomStreams streams) {
        World world = World.start(settings, use, surroundings, streams);
        mayCountInParts = !use.isExact() && !FadingStage.mayHaveMemory(settings.fadingModel());
        scheduler = surroundings.scheduler();
        scene = world.scene();
        cores = surroundings.means().cores();
        evaluator = new Evaluator(world, surroundings.means().tables());
        foresight = new Foresight(world, cores);
        farField = new FarField(
                evaluator.pathGains(), world.buildings(), use.reach().radiusM(), use.floorMw());
    }

    /**
     * Puts a frame on air now.
     *
     * @param frameKey a hash that tells this frame from all others, and picks its independent shadowing and fading
     */
    public Signals start(Vehicle sender, double txPowerMw, long frameKey) {
        started = carry(sender, txPowerMw, frameKey);
        if (started.farSource != null) {
            farField.addFringe(started.farSource, scene.lineup(), started);
            farField.add(started.farSource);
        }
        return started;
    }

    public void end(Signals signals) {
        if (signals.farSource != null) {
            farField.remove(signals.farSource);
        }
        recycle(signals);
    }

    /** For a log: every link of the frame that has just been started. Asking changes no result. */
    public Links links() {
        return links(Objects.requireNonNull(started));
    }

    /** To be used in place of {@link #start} and {@link #end}. */
    public SlottedChannel slotted(int bands) {
        return new SlottedChannel(this, scene, farField, bands);
    }

    /** Says that a frame is likely to start at about this time. It changes no result. */
    public void expect(Vehicle sender, double txPowerMw, long frameKey, long startNs) {
        if (cores.count() > 0 && scene.isLinedUp() && countsInParts()) {
            foresight.guess(request(sender, txPowerMw, frameKey, startNs));
        }
    }

    void expectNow(Vehicle sender, double txPowerMw, long frameKey) {
        scene.keepLinedUp();
        expect(sender, txPowerMw, frameKey, scheduler.nowNs());
    }

    Signals carry(Vehicle sender, double txPowerMw, long frameKey) {
        scene.keepLinedUp();
        Request request = request(sender, txPowerMw, frameKey, scheduler.nowNs());
        Signals signals = foresight.take(request);
        if (signals == null) {
            signals = foresight.spare();
            evaluator.fill(signals, request);
        }
        signals.request = request;
        return signals;
    }

    void recycle(Signals signals) {
        foresight.recycle(signals);
    }

    Links links(Signals signals) {
        return evaluator.completeLinks(Objects.requireNonNull(signals.request));
    }

    private Request request(Vehicle sender, double txPowerMw, long frameKey, long startNs) {
        long timeNs = countsInParts() ? startNs - startNs % PART_NS + PART_NS / 2 : startNs;
        return new Request(scene.body(sender.slot()), txPowerMw, frameKey, timeNs);
    }

    private boolean countsInParts() {
        return mayCountInParts && scene.lineup().radios().count() > VERY_MANY_RADIOS;
    }
}

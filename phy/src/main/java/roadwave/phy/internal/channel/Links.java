package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Lineup;
import roadwave.phy.internal.geometry.Nearby;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** The links from one sender to every radio in reach, as parallel arrays that are valid until the next frame. */
public final class Links {
    private static final double LARGEST_LOSS_DB = 1000;

    final Scene scene;
    final Nearby nearby = new Nearby();
    int senderSlot;
    long timeNs;
    double timeS;

    /** Names the frame, for the draws that are made anew for each. */
    long frameKey;

    int count;

    /** 1 behind a vehicle and 0 otherwise, so that it can index the two states' parameters. */
    byte[] obstructed = new byte[0];

    /** The loss from an obstruction model that has its own. */
    double[] blockageDb = new double[0];

    double[] buildingsDb = new double[0];
    double[] pathGains = new double[0];

    /** Positive for a loss. */
    double[] shadowingsDb = new double[0];

    double[] fadingGains = new double[0];
    double[] powersMw = new double[0];

    /** The same array as the powers, where there is no shadowing. */
    double[] unshadowedMw = new double[0];

    // For one stage's own use: values, and a list of some of the links.
    double[] scratch = new double[0];
    int[] picked = new int[0];

    private final ObstructionModel.Obstruction obstruction;
    private final boolean isShadowed;
    private boolean isClassified;

    Links(Scene scene, ObstructionModel.Obstruction obstruction, boolean isShadowed) {
        this.scene = scene;
        this.isShadowed = isShadowed;
        this.obstruction = obstruction;
    }

    void choose(Reach reach, Evaluator.Request request) {
        reach.choose(lineup(), request.sender(), Time.toSeconds(request.timeNs()), nearby);
        reset(request.sender(), request.timeNs());
        frameKey = request.frameKey();
    }

    /** Starts afresh, with the radios that have just been put into {@link #nearby}. */
    void reset(Body sender, long nowNs) {
        senderSlot = sender.slot();
        timeNs = nowNs;
        timeS = Time.toSeconds(nowNs);
        count = nearby.count;
        isClassified = false;
        if (obstructed.length < count) {
            int capacity = 2 * count;
            obstructed = new byte[capacity];
            blockageDb = new double[capacity];
            buildingsDb = new double[capacity];
            pathGains = new double[capacity];
            shadowingsDb = new double[capacity];
            fadingGains = new double[capacity];
            Arrays.fill(fadingGains, 1);
            powersMw = new double[capacity];
            unshadowedMw = isShadowed ? new double[capacity] : powersMw;
            scratch = new double[capacity];
            picked = new int[capacity];
        }
    }

    /** Returns how many links it has picked. */
    int pickAll() {
        for (int link = 0; link < count; link++) {
            picked[link] = link;
        }
        return count;
    }

    void classify() {
        if (!isClassified) {
            obstruction.classify(this);
            isClassified = true;
        }
    }

    /** Adds to a link's path loss. The cap keeps the gain from rounding to 0 behind a whole town. */
    void attenuate(int link, double lossDb) {
        pathGains[link] *= FastMath.exp(-Math.min(lossDb, LARGEST_LOSS_DB) * Decibels.LN_PER_DB);
    }

    void shadowPower(int link) {
        powersMw[link] = unshadowedMw[link] * FastMath.exp(-shadowingsDb[link] * Decibels.LN_PER_DB);
    }

    /** What the link's power would be with no building in its way. */
    double powerInTheOpenMw(int link) {
        return powersMw[link] * FastMath.exp(Math.min(buildingsDb[link], LARGEST_LOSS_DB) * Decibels.LN_PER_DB);
    }

    /** The square of the distance that the path loss takes: along the slope between two roads of different height. */
    double slantM2(int link) {
        double riseM = scene.hasHeights() ? receiver(link).groundM(timeS) - sender().groundM(timeS) : 0;
        return nearby.distancesM2[link] + (Double.isNaN(riseM) ? 0 : riseM * riseM);
    }

    /** The mean of the distances that the link's two ends have driven. */
    double odometerM(int link) {
        return (sender().odometerM(timeS) + receiver(link).odometerM(timeS)) / 2;
    }

    /** The sum of those distances: between a vehicle and a roadside unit, the vehicle's own. */
    double bothDrivenM(int link) {
        return 2 * odometerM(link);
    }

    double obstructedShare(int link, double decayPerM) {
        classify();
        return obstruction.obstructedShare(this, link, decayPerM);
    }

    Lineup lineup() {
        return scene.lineup();
    }

    Sightline aim(Sightline line, int link) {
        return line.aim(sender(), receiver(link), timeS);
    }

    public int count() {
        return count;
    }

    public Body sender() {
        return scene.body(senderSlot);
    }

    public Body receiver(int link) {
        return scene.body(nearby.slots[link]);
    }

    public int receiverSlot(int link) {
        return nearby.slots[link];
    }

    public double distanceM(int link) {
        return Math.sqrt(nearby.distancesM2[link]);
    }

    /** Where no model depends on the states they are worked out only now, which changes no result. */
    public LinkState state(int link) {
        if (buildingsDb[link] > 0) {
            return LinkState.NLOS;
        }
        classify();
        return obstructed[link] == 0 ? LinkState.LOS : LinkState.OLOS;
    }

    /** Includes vehicles and buildings; excludes shadowing, fading and antenna patterns. */
    public double pathLossDb(int link) {
        return -Decibels.of(pathGains[link]);
    }

    /** Positive for a loss. */
    public double shadowingDb(int link) {
        return shadowingsDb[link];
    }

    /** Positive for a gain. */
    public double fadingDb(int link) {
        return Decibels.of(fadingGains[link]);
    }

    public double powerMw(int link) {
        return powersMw[link];
    }
}

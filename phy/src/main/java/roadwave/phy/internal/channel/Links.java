package roadwave.phy.internal.channel;

import java.util.Arrays;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Nearby;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** The links from one sender to every radio in reach, as parallel arrays that are valid until the next frame. */
public final class Links {
    private static final double LARGEST_LOSS_DB = 1000;

    final Scene scene;
    final PairMemory memory;
    final Nearby nearby = new Nearby();

    int senderSlot;
    long timeNs;
    double timeS;
    int count;
    int[] slots = new int[0];
    /** Each link's record in {@link PairMemory}. */
    int[] pairs = new int[0];
    /** Scratch space for those records. */
    long[] recalled = new long[0];
    /** The slot that last obstructed each link: only a hint. */
    int[] blockers = new int[0];
    /** Correlated shadowing at unit variance. */
    double[] processes = new double[0];
    /** False where no model needs a memory of pairs, which leaves their records and distances unset. */
    boolean hasPairs;
    /** The mean distance that the two vehicles drove since the pair was last sampled; infinite at first. */
    double[] drivenM = new double[0];
    /** 1 behind a vehicle and 0 otherwise, so that it can index the two states' parameters. */
    byte[] obstructed = new byte[0];

    /** The loss from an obstruction model that has its own. */
    double[] blockageDb = new double[0];

    boolean[] behindBuilding = new boolean[0];
    double[] pathGains = new double[0];
    /** Positive for a loss. */
    double[] shadowingsDb = new double[0];

    double[] fadingGains = new double[0];
    double[] powersMw = new double[0];

    Links(Scene scene, PairMemory memory) {
        this.memory = memory;
        this.scene = scene;
    }

    void reset(Body sender, long nowNs, double radiusM) {
        senderSlot = sender.slot();
        timeNs = nowNs;
        timeS = Time.toSeconds(nowNs);
        scene.findRadios(sender, radiusM, nearby);
        scene.describe(nearby);
        count = nearby.count;
        slots = nearby.slots;
        if (pairs.length < count) {
            int capacity = 2 * count;
            pairs = new int[capacity];
            recalled = new long[capacity];
            blockers = new int[capacity];
            processes = new double[capacity];
            drivenM = new double[capacity];
            obstructed = new byte[capacity];
            blockageDb = new double[capacity];
            behindBuilding = new boolean[capacity];
            pathGains = new double[capacity];
            shadowingsDb = new double[capacity];
            fadingGains = new double[capacity];
            Arrays.fill(fadingGains, 1);
            powersMw = new double[capacity];
        }
    }

    /** Adds to a link's path loss. The cap keeps the gain from rounding to 0 behind a whole town. */
    void attenuate(int link, double lossDb) {
        pathGains[link] *= FastMath.exp(-Math.min(lossDb, LARGEST_LOSS_DB) * Decibels.LN_PER_DB);
    }

    /** The square of the distance that the path loss takes: along the slope between two roads of different height. */
    double slantM2(int link) {
        double riseM = scene.hasHeights() ? receiver(link).groundM(timeS) - sender().groundM(timeS) : 0;
        return nearby.distancesM2[link] + (Double.isNaN(riseM) ? 0 : riseM * riseM);
    }

    Sightline aim(Sightline line, int link) {
        return line.aim(sender(), nearby, link, timeS);
    }

    void rememberBlocker(int link, int slot) {
        if (hasPairs) {
            memory.setBlocker(this, link, slot);
        }
    }

    public int count() {
        return count;
    }

    public Body sender() {
        return scene.body(senderSlot);
    }

    public Body receiver(int link) {
        return scene.body(slots[link]);
    }

    public int receiverSlot(int link) {
        return slots[link];
    }

    public double distanceM(int link) {
        return Math.sqrt(nearby.distancesM2[link]);
    }

    /** Right only after {@link Channel#revealLinkStates}, or where a model depends on it. */
    public LinkState state(int link) {
        if (behindBuilding[link]) {
            return LinkState.NLOS;
        }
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

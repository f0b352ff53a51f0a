package roadwave.sidelink.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.access.Priority;

/** The resources from which one station may select at one moment: steps 1 to 5. */
final class Candidates {
    private static final double RAISE = Decibels.toRatio(3);
    private static final int ALL_PRIORITIES = Priority.values().length;

    /** In place of the RSRP of a claim: no threshold lets such a candidate through. */
    private static final float BARRED = Float.POSITIVE_INFINITY;

    /** LTE, which alone ranks its candidates, has at most 100 slots of 20. */
    private static final int INDEX_BITS = 11;

    private final Claims claims;
    private final Need need;
    private final long firstSlot;
    private final int slotCount;
    private final int positions;
    private final int wanted;
    private final float[] bySubchannel;

    /** By slot and then position: the strongest claim on a candidate. */
    private final float[] claimsMw;

    private double thresholdMw;
    private int[] left;

    /**
     * What is to be placed.
     *
     * @param isTaken the slots in which the station is to send something else
     */
    record Need(int radio, int width, long nowSlot, long lastSlot, LongPredicate isTaken) {}

    /** Takes steps 1 to 4. */
    Candidates(Pool pool, Claims claims, Need need) {
        this.claims = claims;
        this.need = need;
        firstSlot = need.nowSlot() + pool.timing().minWaitSlots();
        slotCount = (int) (need.lastSlot() - firstSlot + 1);
        positions = pool.grid().subchannels() - need.width() + 1;
        claimsMw = new float[slotCount * positions];
        bySubchannel = new float[pool.grid().subchannels()];
        // The small term keeps a share such as 0.35 of 100 from rounding up to 36.
        wanted = (int) Math.ceil(pool.rules.candidateShare() * claimsMw.length - 1e-9);
        readClaims(pool.settings.sensing());
        int monitored = countUpTo(Float.MAX_VALUE);
        if (monitored < (pool.rules.isLte() ? 1 : wanted)) {
            readClaims(false);
        }
        int enough = Math.min(wanted, countUpTo(Float.MAX_VALUE));
        thresholdMw = claims.thresholdMw();
        while (countUpTo(thresholdMw) < enough) {
            thresholdMw *= RAISE;
        }
        left = new int[countUpTo(thresholdMw)];
        for (int index = 0, kept = 0; kept < left.length; index++) {
            left[kept] = index;
            kept += 1 - FastMath.isUnder(thresholdMw, claimsMw[index]);
        }
    }

    /** Step 5. Ties are broken at random, or the early slots would be crowded. */
    void keepQuietest(Meters meters, RandomGenerator random) {
        long[] ranked = new long[left.length];
        MeanSignals signals = meters.read(need.radio(), need.nowSlot());
        for (int entry = 0; entry < left.length; entry++) {
            float sumMw = signals.overMw(slotOf(left[entry]), left[entry] % positions, need.width());
            long tieBreaker = random.nextLong() >>> (Integer.SIZE + INDEX_BITS) << INDEX_BITS;
            ranked[entry] = (long) Float.floatToRawIntBits(sumMw) << Integer.SIZE | tieBreaker | left[entry];
        }
        Arrays.sort(ranked);
        left = new int[Math.min(wanted, ranked.length)];
        Arrays.setAll(left, entry -> (int) ranked[entry] & ((1 << INDEX_BITS) - 1));
    }

    /** Step 6: any of those left whose slot fits, with equal chance. */
    Optional<Resource> pick(LongPredicate fits, RandomGenerator random) {
        int[] fitting = new int[left.length];
        int count = 0;
        for (int index : left) {
            fitting[count] = index;
            count += fits.test(slotOf(index)) ? 1 : 0;
        }
        if (count == 0) {
            return Optional.empty();
        }
        int index = fitting[random.nextInt(count)];
        return Optional.of(new Resource(slotOf(index), index % positions));
    }

    /** Whether steps 2 to 4 have dropped a resource of the window. */
    boolean hasDropped(Resource resource) {
        return claimsMw[(int) (resource.slot() - firstSlot) * positions + resource.subchannel()] > thresholdMw;
    }

    /** Whether a more urgent sender claims a resource above the final threshold. */
    boolean isPreempted(Resource resource, Priority own) {
        claims.read(need.radio(), resource.slot(), need.nowSlot(), own.ordinal(), bySubchannel);
        return strongestMw(resource.subchannel()) > thresholdMw;
    }

    private void readClaims(boolean barsUnmonitored) {
        for (int offset = 0; offset < slotCount; offset++) {
            long slot = firstSlot + offset;
            if (need.isTaken().test(slot)
                    || (barsUnmonitored && claims.isUnmonitored(need.radio(), slot, need.nowSlot()))) {
                Arrays.fill(claimsMw, offset * positions, (offset + 1) * positions, BARRED);
                continue;
            }
            claims.read(need.radio(), slot, need.nowSlot(), ALL_PRIORITIES, bySubchannel);
            for (int position = 0; position < positions; position++) {
                claimsMw[offset * positions + position] = strongestMw(position);
            }
        }
    }

    private float strongestMw(int position) {
        float strongestMw = 0;
        for (int subchannel = position; subchannel < position + need.width(); subchannel++) {
            strongestMw = bySubchannel[subchannel] > strongestMw ? bySubchannel[subchannel] : strongestMw;
        }
        return strongestMw;
    }

    private int countUpTo(double levelMw) {
        int count = 0;
        for (float claimMw : claimsMw) {
            count += 1 - FastMath.isUnder(levelMw, claimMw);
        }
        return count;
    }

    private long slotOf(int index) {
        return firstSlot + index / positions;
    }
}

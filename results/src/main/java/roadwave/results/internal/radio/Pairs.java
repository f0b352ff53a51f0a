package roadwave.results.internal.radio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import roadwave.facilities.internal.Cam;

/**
 * The pairs of one sender: every radio that is in its range, or lately was or heard it. A pair is an index into
 * parallel arrays. What only an account reads of it lies together in {@link #states}.
 */
final class Pairs {
    static final int OUT_OF_RANGE = -1;
    static final long NEVER = Long.MAX_VALUE;

    /** Below the sequence before a first CAM's. */
    private static final long UNHEARD = -2;

    private static final long UNSTEADY = 0;

    private static final int SILENT_SINCE = 0;
    private static final int BIN_SINCE = 1;
    private static final int OVERDUE_AGE = 2;
    private static final int HELD_GENERATED = 3;
    private static final int HELD_X = 4;
    private static final int HELD_Y = 5;
    private static final int ERROR = 6;
    private static final int STAY_SINCE = 7;
    private static final int STRIDE = 8;
    private static final int LONGS_PER_CACHE_LINE = 8;

    /** The sender's. */
    final Track track;

    final CamFates fates = new CamFates();
    long surveyedNs;
    /** How many radios had left the run when the pairs were last cleared of such. */
    long departuresSeen;

    /** Keeps the compiler from dropping the reads. */
    long prefetched;

    private final @Nullable PairLog pairLog;
    private long deliveries = UNSTEADY + 1;
    private int size;
    private int[] slots = {};
    private int[] bins = {};
    private long[] heldSequences = {};
    private long[] errorsUntilNs = {};
    private long[] steadySince = {};
    private long[] states = {};
    private Track[] receivers = {};
    /** Empty unless pairs are logged. */
    private PairLog.Totals[] totals = {};

    Pairs(Track sender, @Nullable PairLog pairLog) {
        track = sender;
        this.pairLog = pairLog;
        surveyedNs = sender.enteredNs;
    }

    int size() {
        return size;
    }

    /**
     * Brings the pairs' states into the processor's cache. Other senders have pushed them out, and memory gives a whole run of
     * it in the time that a few scattered reads would wait.
     */
    void prefetch() {
        long sum = 0;
        for (int word = 0; word < STRIDE * size; word += LONGS_PER_CACHE_LINE) {
            sum += states[word];
        }
        prefetched = sum;
    }

    void reserve(int pairs) {
        if (slots.length < pairs) {
            int capacity = pairs + pairs / 4;
            slots = Arrays.copyOf(slots, capacity);
            bins = Arrays.copyOf(bins, capacity);
            heldSequences = Arrays.copyOf(heldSequences, capacity);
            errorsUntilNs = Arrays.copyOf(errorsUntilNs, capacity);
            steadySince = Arrays.copyOf(steadySince, capacity);
            states = Arrays.copyOf(states, STRIDE * capacity);
            receivers = Arrays.copyOf(receivers, capacity);
            totals = Arrays.copyOf(totals, pairLog == null ? 0 : capacity);
        }
    }

    /** Adds a pair as out of range and unheard. */
    int add(Track receiver) {
        reserve(size + 1);
        int pair = size++;
        slots[pair] = receiver.slot;
        bins[pair] = OUT_OF_RANGE;
        receivers[pair] = receiver;
        startUnheard(pair, 0);
        if (pairLog != null) {
            totals[pair] = new PairLog.Totals();
        }
        return pair;
    }

    /** Logs the pair, and gives its index to the last one. */
    void remove(int pair) {
        size--;
        if (pairLog != null) {
            pairLog.add(track.vehicle, receivers[pair].vehicle, totals[pair]);
            totals[pair] = totals[size];
        }
        slots[pair] = slots[size];
        bins[pair] = bins[size];
        heldSequences[pair] = heldSequences[size];
        errorsUntilNs[pair] = errorsUntilNs[size];
        steadySince[pair] = steadySince[size];
        receivers[pair] = receivers[size];
        System.arraycopy(states, STRIDE * size, states, STRIDE * pair, STRIDE);
    }

    Track receiver(int pair) {
        return receivers[pair];
    }

    int slot(int pair) {
        return slots[pair];
    }

    int bin(int pair) {
        return bins[pair];
    }

    void setBin(int pair, int bin) {
        bins[pair] = bin;
    }

    boolean isInRange(int pair) {
        return bins[pair] != OUT_OF_RANGE;
    }

    boolean areLogged() {
        return pairLog != null;
    }

    /** Only if pairs are logged. */
    PairLog.Totals totals(int pair) {
        return totals[pair];
    }

    void startUnheard(int pair, long timeNs) {
        heldSequences[pair] = UNHEARD;
        startSilence(pair, timeNs);
        setError(pair, NEVER, Double.NaN);
    }

    /** The receiver knows this CAM as the sender's newest. */
    void hold(int pair, Cam cam) {
        heldSequences[pair] = cam.sequence();
        states[STRIDE * pair + HELD_GENERATED] = cam.generatedNs();
        states[STRIDE * pair + HELD_X] = Double.doubleToRawLongBits(cam.state().xM());
        states[STRIDE * pair + HELD_Y] = Double.doubleToRawLongBits(cam.state().yM());
    }

    void startSilence(int pair, long timeNs) {
        states[STRIDE * pair + SILENT_SINCE] = timeNs;
        states[STRIDE * pair + BIN_SINCE] = timeNs;
        states[STRIDE * pair + STAY_SINCE] = timeNs;
        states[STRIDE * pair + OVERDUE_AGE] = NEVER;
    }

    /** From now on no pair is steady, until it is {@linkplain #makeSteady made so}. */
    void beginDelivery() {
        deliveries++;
    }

    /** For pairs that have just been put in the same state. Setting an error or an overdue age ends it. */
    void makeSteady(int pair) {
        steadySince[pair] = deliveries;
    }

    /** Whether the pair has been left alone since the last delivery made it steady. */
    boolean isSteady(int pair) {
        return steadySince[pair] == deliveries;
    }

    boolean isHeard(int pair) {
        return heldSequences[pair] != UNHEARD;
    }

    /** Below any CAM's before the first reception. */
    long heldSequence(int pair) {
        return heldSequences[pair];
    }

    long heldGeneratedNs(int pair) {
        return states[STRIDE * pair + HELD_GENERATED];
    }

    /** The last reception or, before the first, when the pair came into range. */
    long silentSinceNs(int pair) {
        return states[STRIDE * pair + SILENT_SINCE];
    }

    /** The data age above which the present silence is loss's doing. */
    long overdueAgeNs(int pair) {
        return states[STRIDE * pair + OVERDUE_AGE];
    }

    void setOverdueAge(int pair, long ageNs) {
        states[STRIDE * pair + OVERDUE_AGE] = ageNs;
        steadySince[pair] = UNSTEADY;
    }

    /** Since when the pair has been both silent and in its bin. */
    long binSinceNs(int pair) {
        return states[STRIDE * pair + BIN_SINCE];
    }

    void beginBin(int pair, long timeNs) {
        states[STRIDE * pair + BIN_SINCE] = timeNs;
    }

    /** Since when the pair has been both silent and on its side of the range. */
    long staySinceNs(int pair) {
        return states[STRIDE * pair + STAY_SINCE];
    }

    void beginStay(int pair, long timeNs) {
        states[STRIDE * pair + STAY_SINCE] = timeNs;
    }

    /** Up to when its position error has been accounted for; {@link #NEVER} before the first reception. */
    long errorUntilNs(int pair) {
        return errorsUntilNs[pair];
    }

    /** The position error at {@link #errorUntilNs}. */
    double errorM(int pair) {
        return Double.longBitsToDouble(states[STRIDE * pair + ERROR]);
    }

    /** The position error at a recent time. */
    double errorAtM(int pair, long timeNs) {
        return track.errorM(
                Double.longBitsToDouble(states[STRIDE * pair + HELD_X]),
                Double.longBitsToDouble(states[STRIDE * pair + HELD_Y]),
                timeNs);
    }

    void setError(int pair, long untilNs, double errorM) {
        errorsUntilNs[pair] = untilNs;
        steadySince[pair] = UNSTEADY;
        states[STRIDE * pair + ERROR] = Double.doubleToRawLongBits(errorM);
    }
}

package roadwave.results.internal.radio;

import java.util.Arrays;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;

/**
 * Follows which distance bin each pair is in, and has the {@link AgeLedger} account for it whenever that changes.
 *
 * <p>Who is in range is surveyed whenever the sender generates a CAM, and in between if those are rare. A pair near the
 * range is also looked at when a CAM arrives or its receiver leaves. When it has crossed the range since the last look,
 * the moment is worked out from their velocities. A pair whose receiver is off the measured stretch is out of range.
 */
final class AgeTracker {
    /** Motion is taken as straight between accounts, so a survey or a position error's account is due at this age. */
    static final long STALE_NS = 250 * Time.MILLISECOND_NS;

    /** A pair that has been out of range and silent this long starts afresh if it meets again. */
    private static final long FORGOTTEN_AFTER_NS = 60 * Time.SECOND_NS;

    private static final long SWEEP_PERIOD_NS = 5 * Time.SECOND_NS;

    /** No two road vehicles part faster, so a pair that is deep enough in range needs no second look. */
    private static final double FASTEST_PARTING_MPS = 200;

    /** Where no more than one pair in so many needs an account, reading them all ahead does not pay. */
    private static final int FEW_OF = 16;

    private final Tracks tracks;
    private final MetricsSettings settings;
    private final double rangeM;
    private final AgeLedger ledger;

    /** By slot: OUT_OF_RANGE but during a survey. */
    private int[] surveyedBins = {};
    /** By slot: a pair of the sender at hand. Stale entries are told by not pointing back. */
    private int[] pairsBySlot = {};

    // Lists of pairs to work on.
    private int[] listed = {};
    private int[] stale = {};

    private long departures;

    AgeTracker(Tracks tracks, MetricsSettings settings, AgeLedger ledger) {
        this.tracks = tracks;
        this.settings = settings;
        this.ledger = ledger;
        rangeM = settings.reachM();
    }

    /** The most by which a pair's distance can change in the given time. */
    static double driftM(long durationNs) {
        return FASTEST_PARTING_MPS * Time.toSeconds(durationNs);
    }

    void reserve(int slotCount) {
        pairsBySlot = new int[slotCount];
        listed = new int[slotCount];
        stale = new int[slotCount];
        surveyedBins = new int[slotCount];
        Arrays.fill(surveyedBins, Pairs.OUT_OF_RANGE);
    }

    /** A radio has left the tracks. The pairs in which it received are closed when their sender is next seen. */
    void noteDeparture() {
        departures++;
    }

    void survey(Pairs pairs, Audience audience, long nowNs) {
        closeDeparted(pairs);
        for (int member = 0; member < audience.count; member++) {
            surveyedBins[audience.slots[member]] = audience.bins[member];
        }
        if (surveyKnown(pairs, nowNs) < audience.count) {
            addNewcomers(pairs, audience, nowNs);
        }
        if (nowNs / SWEEP_PERIOD_NS != pairs.surveyedNs / SWEEP_PERIOD_NS) {
            forgetParted(pairs, nowNs);
        }
        pairs.surveyedNs = nowNs;
    }

    void received(Pairs pairs, Cam cam, int[] receiverSlots, int from, int to, long nowNs) {
        index(pairs);
        receiveIndexed(pairs, cam, receiverSlots, from, to, nowNs);
    }

    private void receiveIndexed(Pairs pairs, Cam cam, int[] receiverSlots, int from, int to, long nowNs) {
        int firstEdgeBin =
                settings.stretch().isPresent() ? 0 : settings.binOf(rangeM - driftM(nowNs - pairs.surveyedNs));
        for (int receiver = from; receiver < to; receiver++) {
            int pair = pairOf(pairs, receiverSlots[receiver]);
            if (!pairs.isInRange(pair) || pairs.bin(pair) >= firstEdgeBin) {
                lookAgain(pairs, pair, nowNs);
            }
            listed[receiver - from] = pair;
        }
        ledger.receive(pairs, listed, to - from, cam, nowNs);
    }

    /** A copy of the very CAM that a pair was overdue for shows that this was late, and not lost. */
    void relayed(Pairs pairs, Cam cam, int receiverSlot, long nowNs) {
        index(pairs);
        int pair = pairOf(pairs, receiverSlot);
        if (pairs.heldSequence(pair) == cam.sequence() - 1) {
            pairs.setOverdueAge(pair, Pairs.NEVER);
        }
        receiveIndexed(pairs, cam, new int[] {receiverSlot}, 0, 1, nowNs);
    }

    /** The last chance to see whether a receiver that is about to leave has crossed the range. */
    void seeOff(Pairs pairs, Track receiver, long nowNs) {
        double distanceM = pairs.track.distanceM(receiver, Time.toSeconds(nowNs));
        if (settings.stretch().isPresent() || Math.abs(distanceM - rangeM) <= driftM(nowNs - pairs.surveyedNs)) {
            index(pairs);
            lookAgain(pairs, pairOf(pairs, receiver.slot), nowNs);
        }
    }

    /** The sender leaves, or the run ends. */
    void close(Pairs pairs, long nowNs) {
        closeDeparted(pairs);
        for (int pair = pairs.size() - 1; pair >= 0; pair--) {
            boolean inRange = distanceM(pairs, pair, nowNs) <= rangeM && isOnStretch(pairs, pair, nowNs);
            ledger.endStay(pairs, pair, inRange ? nowNs : crossingNs(pairs, pair, nowNs));
            pairs.remove(pair);
        }
    }

    /** Takes each pair's bin out of {@link #surveyedBins}, and returns how many are in range. */
    private int surveyKnown(Pairs pairs, long nowNs) {
        int[] bins = surveyedBins;
        int inRangeCount = 0;
        int changedCount = 0;
        int staleCount = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            int slot = pairs.slot(pair);
            int bin = bins[slot];
            if (bin != pairs.bin(pair)) {
                listed[changedCount++] = pair;
            } else if (bin != Pairs.OUT_OF_RANGE) {
                bins[slot] = Pairs.OUT_OF_RANGE;
                inRangeCount++;
                if (pairs.errorUntilNs(pair) < nowNs - STALE_NS) {
                    stale[staleCount++] = pair;
                }
            }
        }
        if (changedCount + staleCount > pairs.size() / FEW_OF) {
            pairs.prefetch();
        }
        ledger.accountErrors(pairs, stale, staleCount, nowNs);
        return inRangeCount + changeBins(pairs, changedCount, nowNs);
    }

    /** Returns how many of the listed pairs are now in range. */
    private int changeBins(Pairs pairs, int count, long nowNs) {
        int inRangeCount = 0;
        for (int index = 0; index < count; index++) {
            int pair = listed[index];
            changeBin(pairs, pair, surveyedBins[pairs.slot(pair)], nowNs);
            surveyedBins[pairs.slot(pair)] = Pairs.OUT_OF_RANGE;
            inRangeCount += pairs.isInRange(pair) ? 1 : 0;
        }
        return inRangeCount;
    }

    private void addNewcomers(Pairs pairs, Audience audience, long nowNs) {
        pairs.reserve(audience.count);
        for (int member = 0; member < audience.count; member++) {
            int slot = audience.slots[member];
            if (surveyedBins[slot] != Pairs.OUT_OF_RANGE) {
                surveyedBins[slot] = Pairs.OUT_OF_RANGE;
                changeBin(pairs, pairs.add(tracks.at(slot)), audience.bins[member], nowNs);
            }
        }
    }

    /** Makes {@link #pairOf} answer for this sender. */
    private void index(Pairs pairs) {
        closeDeparted(pairs);
        for (int pair = 0; pair < pairs.size(); pair++) {
            pairsBySlot[pairs.slot(pair)] = pair;
        }
    }

    /** Adds the pair if it is new. */
    private int pairOf(Pairs pairs, int slot) {
        int pair = pairsBySlot[slot];
        return pair < pairs.size() && pairs.slot(pair) == slot ? pair : pairs.add(tracks.at(slot));
    }

    /** Settles a crossing of the range since the survey, ahead of what happens to the pair now. */
    private void lookAgain(Pairs pairs, int pair, long nowNs) {
        double distanceM = distanceM(pairs, pair, nowNs);
        boolean inRange = distanceM <= rangeM && isOnStretch(pairs, pair, nowNs);
        if (inRange != pairs.isInRange(pair)) {
            changeBin(pairs, pair, inRange ? settings.binOf(distanceM) : Pairs.OUT_OF_RANGE, nowNs);
        }
    }

    private void changeBin(Pairs pairs, int pair, int bin, long nowNs) {
        if (bin == Pairs.OUT_OF_RANGE || !pairs.isInRange(pair)) {
            long crossedNs = crossingNs(pairs, pair, nowNs);
            ledger.endStay(pairs, pair, crossedNs);
            if (!pairs.isHeard(pair)) {
                pairs.startUnheard(pair, crossedNs);
            }
        } else {
            ledger.endBin(pairs, pair, nowNs);
        }
        pairs.setBin(pair, bin);
    }

    /** When the pair crossed the range; no earlier than the last survey, or than either one's entry. */
    private long crossingNs(Pairs pairs, int pair, long nowNs) {
        Track receiver = pairs.receiver(pair);
        long earliestNs = Math.max(pairs.surveyedNs, receiver.enteredNs);
        double nowS = Time.toSeconds(nowNs);
        double mostS = Time.toSeconds(nowNs - earliestNs);
        double agoS = pairs.track.secondsSinceApart(receiver, rangeM, nowS);
        if (settings.stretch().isPresent()) {
            double passedS = receiver.secondsSinceEnd(settings.stretch().get(), nowS);
            // Where both were crossed, a pair has left with the first and come with the last.
            if (passedS < mostS && (!(agoS < mostS) || passedS > agoS == pairs.isInRange(pair))) {
                agoS = passedS;
            }
        }
        return agoS < mostS ? nowNs - Time.fromSeconds(agoS) : earliestNs;
    }

    private boolean isOnStretch(Pairs pairs, int pair, long nowNs) {
        return settings.stretch().isEmpty()
                || settings.covers(pairs.receiver(pair).antennaXM(Time.toSeconds(nowNs)));
    }

    private void closeDeparted(Pairs pairs) {
        if (pairs.departuresSeen == departures) {
            return;
        }
        pairs.departuresSeen = departures;
        for (int pair = pairs.size() - 1; pair >= 0; pair--) {
            if (!tracks.holds(pairs.slot(pair), pairs.receiver(pair))) {
                ledger.endStay(pairs, pair, pairs.receiver(pair).leftNs);
                pairs.remove(pair);
            }
        }
    }

    private static void forgetParted(Pairs pairs, long nowNs) {
        for (int pair = pairs.size() - 1; pair >= 0; pair--) {
            if (!pairs.isInRange(pair) && nowNs - pairs.binSinceNs(pair) > FORGOTTEN_AFTER_NS) {
                pairs.remove(pair);
            }
        }
    }

    private static double distanceM(Pairs pairs, int pair, long nowNs) {
        return pairs.track.distanceM(pairs.receiver(pair), Time.toSeconds(nowNs));
    }
}

package roadwave.results.internal.radio;

import roadwave.facilities.internal.Cam;

/**
 * Books each pair's sawtooth of ages, and its position error, into the statistics. An account covers the time since the
 * pair's last one, and counts if the pair is in range and the warm-up is over.
 */
final class AgeLedger {
    private final long startNs;
    private final AgeStatistics statistics;

    /** By bin: 0 but during a reception. */
    private final int[] steadyCounts;

    private final int[] steadyBins;

    private int[] steady = {};

    AgeLedger(MetricsSettings settings, Window window, AgeStatistics statistics) {
        startNs = window.fromNs();
        this.statistics = statistics;
        steadyCounts = new int[settings.binCount()];
        steadyBins = new int[settings.binCount() + 1];
    }

    void reserve(int slotCount) {
        steady = new int[slotCount];
    }

    /** Ends a pair's time in its distance bin. */
    void endBin(Pairs pairs, int pair, long untilNs) {
        accountAtDistance(pairs, pair, untilNs);
        accountError(pairs, pair, untilNs);
    }

    /** Ends a pair's stay in range, or out of it. An outage that is still open counts up to here. */
    void endStay(Pairs pairs, int pair, long endNs) {
        endBin(pairs, pair, endNs);
        accountAtAnyDistance(pairs, pair, endNs);
        pairs.beginStay(pair, pairs.binSinceNs(pair));
        long silenceNs = endNs - pairs.silentSinceNs(pair);
        if (pairs.isInRange(pair) && endNs > startNs && silenceNs > pairs.overdueAgeNs(pair)) {
            statistics.addOutage(silenceNs);
        }
    }

    void accountErrors(Pairs pairs, int[] listed, int count, long untilNs) {
        for (int index = 0; index < count; index++) {
            accountError(pairs, listed[index], untilNs);
        }
    }

    /** The CAM has reached the first {@code count} of the given pairs. */
    void receive(Pairs pairs, int[] reached, int count, Cam cam, long nowNs) {
        if (nowNs >= startNs) {
            int inRangeCount = endSilences(pairs, reached, count, cam, nowNs);
            if (inRangeCount > 0) {
                statistics.addLatencies(nowNs - cam.generatedNs(), inRangeCount);
            }
        }
        pairs.beginDelivery();
        double errorM = pairs.track.errorM(cam.state().xM(), cam.state().yM(), nowNs);
        boolean isLatest = pairs.fates.after(cam.sequence()) == null;
        for (int index = 0; index < count; index++) {
            int pair = reached[index];
            if (isLatest && pairs.heldSequence(pair) < cam.sequence()) {
                pairs.hold(pair, cam);
                pairs.setError(pair, nowNs, errorM);
                pairs.startSilence(pair, nowNs);
                pairs.makeSteady(pair);
            } else {
                receiveLate(pairs, pair, cam, nowNs);
            }
        }
    }

    /** Those that still hold the CAM before a settled one have lost it, unless it is delayed. */
    static void markLosses(Pairs pairs, CamFates.Fate settled) {
        long sequenceBefore = settled.cam.sequence() - 1;
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pairs.heldSequence(pair) == sequenceBefore) {
                pairs.setOverdueAge(pair, settled.overdueAgeNs(pairs, pair));
            }
        }
    }

    /** A delay can reorder CAMs. One that has been overtaken resets the data age, but holds no newer information. */
    private static void receiveLate(Pairs pairs, int pair, Cam cam, long nowNs) {
        if (pairs.heldSequence(pair) < cam.sequence()) {
            pairs.hold(pair, cam);
        }
        pairs.setError(pair, nowNs, pairs.errorAtM(pair, nowNs));
        pairs.startSilence(pair, nowNs);
        CamFates.Fate next = pairs.fates.after(pairs.heldSequence(pair));
        if (next != null) {
            pairs.setOverdueAge(pair, next.overdueAgeNs(pairs, pair));
        }
    }

    /** Returns how many of the pairs are in range. */
    private int endSilences(Pairs pairs, int[] reached, int count, Cam cam, long nowNs) {
        int steadyCount = 0;
        int otherCount = 0;
        for (int index = 0; index < count; index++) {
            int pair = reached[index];
            if (!pairs.isInRange(pair)) {
                continue;
            }
            if (pairs.isSteady(pair)) {
                steady[steadyCount++] = pair;
            } else {
                endSilence(pairs, pair, nowNs);
                addPeaks(pairs, pair, 1, cam, nowNs);
                otherCount++;
            }
        }
        if (steadyCount > 0) {
            endSteadySilences(pairs, steadyCount, nowNs);
            addPeaks(pairs, steady[0], steadyCount, cam, nowNs);
        }
        return steadyCount + otherCount;
    }

    /** For pairs that hold the same CAM as the given one. A CAM that has been overtaken leaves the age rising. */
    private void addPeaks(Pairs pairs, int pair, int count, Cam cam, long nowNs) {
        if (pairs.isHeard(pair) && pairs.heldSequence(pair) < cam.sequence()) {
            statistics.addPeaks(nowNs - pairs.heldGeneratedNs(pair), count);
        }
    }

    /** Most receivers got the last CAM too, and have had no account since. So one stands for all of them. */
    private void endSteadySilences(Pairs pairs, int count, long nowNs) {
        int any = steady[0];
        long fromNs = Math.max(pairs.silentSinceNs(any), startNs);
        long fromAgeNs = fromNs - pairs.silentSinceNs(any);
        long toAgeNs = nowNs - pairs.silentSinceNs(any);
        statistics.addSilences(toAgeNs, count, false);
        if (pairs.areLogged()) {
            logSteady(pairs, count, fromAgeNs, toAgeNs);
        }
        if (nowNs == fromNs) {
            return;
        }
        statistics.addAtAnyDistance(fromAgeNs, toAgeNs, transitNs(pairs, any), Pairs.NEVER, count);
        double fromM = startErrorM(pairs, any);
        double toM = pairs.errorAtM(any, nowNs);
        int binCount = countSteadyByBin(pairs, count);
        for (int index = 0; index < binCount; index++) {
            int bin = steadyBins[index];
            statistics.addAtDistance(bin, fromAgeNs, toAgeNs, steadyCounts[bin]);
            statistics.addError(bin, fromM, toM, nowNs - fromNs, steadyCounts[bin]);
            steadyCounts[bin] = 0;
        }
    }

    /** Returns how many bins it has listed. */
    private int countSteadyByBin(Pairs pairs, int count) {
        int binCount = 0;
        for (int index = 0; index < count; index++) {
            int bin = pairs.bin(steady[index]);
            steadyBins[binCount] = bin;
            binCount += (steadyCounts[bin]++ - 1) >>> (Integer.SIZE - 1); // 1 for a bin's first, with no branch.
        }
        return binCount;
    }

    private void logSteady(Pairs pairs, int count, long fromAgeNs, long toAgeNs) {
        for (int index = 0; index < count; index++) {
            pairs.totals(steady[index]).addReception();
            if (toAgeNs > fromAgeNs) {
                log(pairs, steady[index], fromAgeNs, toAgeNs);
            }
        }
    }

    private void endSilence(Pairs pairs, int pair, long nowNs) {
        endBin(pairs, pair, nowNs);
        accountAtAnyDistance(pairs, pair, nowNs);
        if (pairs.areLogged()) {
            pairs.totals(pair).addReception();
        }
        if (pairs.isHeard(pair)) {
            long silenceNs = nowNs - pairs.silentSinceNs(pair);
            statistics.addSilences(silenceNs, 1, silenceNs > pairs.overdueAgeNs(pair));
        }
    }

    private void accountAtDistance(Pairs pairs, int pair, long untilNs) {
        long sinceNs = pairs.binSinceNs(pair);
        pairs.beginBin(pair, Math.max(sinceNs, untilNs));
        long fromAgeNs = Math.max(sinceNs, startNs) - pairs.silentSinceNs(pair);
        long toAgeNs = untilNs - pairs.silentSinceNs(pair);
        if (!pairs.isInRange(pair) || toAgeNs <= fromAgeNs) {
            return;
        }
        if (pairs.isHeard(pair)) {
            statistics.addAtDistance(pairs.bin(pair), fromAgeNs, toAgeNs, 1);
        } else {
            statistics.addUnheard(pairs.bin(pair), fromAgeNs, toAgeNs);
        }
        if (pairs.areLogged()) {
            log(pairs, pair, fromAgeNs, toAgeNs);
        }
    }

    /** A change of bin makes no difference to these, so they are due only at the end of a silence or a stay. */
    private void accountAtAnyDistance(Pairs pairs, int pair, long untilNs) {
        long fromAgeNs = Math.max(pairs.staySinceNs(pair), startNs) - pairs.silentSinceNs(pair);
        long toAgeNs = untilNs - pairs.silentSinceNs(pair);
        if (pairs.isInRange(pair) && pairs.isHeard(pair) && toAgeNs > fromAgeNs) {
            statistics.addAtAnyDistance(fromAgeNs, toAgeNs, transitNs(pairs, pair), pairs.overdueAgeNs(pair), 1);
        }
    }

    /** The error is taken to change evenly between accounts. */
    private void accountError(Pairs pairs, int pair, long untilNs) {
        long sinceNs = pairs.errorUntilNs(pair);
        if (untilNs <= sinceNs) {
            return;
        }
        double errorM = pairs.errorAtM(pair, untilNs);
        if (pairs.isInRange(pair) && untilNs > startNs) {
            long durationNs = untilNs - Math.max(sinceNs, startNs);
            statistics.addError(pairs.bin(pair), startErrorM(pairs, pair), errorM, durationNs, 1);
        }
        pairs.setError(pair, untilNs, errorM);
    }

    private void log(Pairs pairs, int pair, long fromAgeNs, long toAgeNs) {
        pairs.totals(pair).add(pairs.isHeard(pair), fromAgeNs, toAgeNs, statistics.overDeadlineNs(fromAgeNs, toAgeNs));
    }

    /** The position error where the pair's next account starts. */
    private double startErrorM(Pairs pairs, int pair) {
        return pairs.errorUntilNs(pair) >= startNs ? pairs.errorM(pair) : pairs.errorAtM(pair, startNs);
    }

    private static long transitNs(Pairs pairs, int pair) {
        return pairs.silentSinceNs(pair) - pairs.heldGeneratedNs(pair);
    }
}

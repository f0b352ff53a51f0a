package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import roadwave.engine.internal.SpareCores;
import roadwave.engine.internal.Time;
import roadwave.phy.internal.channel.PairProcess.Moment;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Lineup;
import roadwave.phy.internal.geometry.Places;
import roadwave.phy.internal.geometry.Scene;

/** Takes every followed pair from one step's {@link Band} to the next one's, once for both directions. */
final class BandFiller {
    private static final double FOLLOWED_M = 4800;
    private static final int FOLLOWED_RANKS = 1024;
    private static final int ROWS_PER_PART = 256;

    private final Scene scene;
    private final List<PairProcess> processes;
    private final Supplier<Links> newLinks;
    private final SpareCores cores;
    private final double followedM;
    private final int followedRanks;
    private final boolean needsStates;

    /** One for each part of a step's work, since parts may be done at once. */
    private final List<Links> linksByPart = new ArrayList<>();

    private Band band;
    private Band before;

    /** By slot: the odometer up to which the radio's driving has been counted. */
    private double[] countedM = new double[0];

    // By rank in the new band.
    private int[] ranksBefore = new int[0];
    private long[] keys = new long[0];
    private int[] nextMovers = new int[1];

    BandFiller(
            Scene scene, List<PairProcess> processes, Supplier<Links> newLinks, SpareCores cores, boolean followsAll) {
        this.scene = scene;
        this.processes = processes;
        this.newLinks = newLinks;
        this.cores = cores;
        followedM = followsAll ? Double.POSITIVE_INFINITY : FOLLOWED_M;
        followedRanks = followsAll ? Integer.MAX_VALUE : FOLLOWED_RANKS;
        needsStates = processes.stream().anyMatch(PairProcess::dependsOnLinkState);
        band = new Band(processes.size());
        before = new Band(processes.size());
    }

    /** If not, every cell has the state 0. */
    boolean needsStates() {
        return needsStates;
    }

    /** Ends one step and starts the next. */
    void step(long nowNs) {
        Band spare = before;
        before = band;
        band = spare;
        int slots = before.ranksBySlot.length;
        if (countedM.length < slots) {
            countedM = Arrays.copyOf(countedM, slots);
            ranksBefore = new int[slots];
            keys = new long[slots];
            nextMovers = new int[slots + 1];
        }
        Lineup lineup = scene.lineUp();
        Places radios = lineup.radios();
        band.layOut(radios, slots, followedM, followedRanks);
        band.startNs = nowNs;
        band.mostHalfDrivenM = 0;
        nextMovers[radios.count()] = radios.count();
        for (int rank = radios.count() - 1; rank >= 0; rank--) {
            enrol(scene.body(radios.slot(rank)), rank);
        }
        int parts = (radios.count() + ROWS_PER_PART - 1) / ROWS_PER_PART;
        while (linksByPart.size() < parts) {
            linksByPart.add(newLinks.get());
        }
        cores.share(parts, part -> {
            for (int rank = part * ROWS_PER_PART; rank < Math.min(radios.count(), (part + 1) * ROWS_PER_PART); rank++) {
                fillRow(lineup, rank, linksByPart.get(part));
            }
        });
    }

    /** The one that was last filled, or an empty one. */
    Band current() {
        return band;
    }

    /** A step's distance is foreseen from the speed at its start, and the next step makes up for any error. */
    private void enrol(Body body, int rank) {
        ranksBefore[rank] = before.ranksBySlot[body.slot()];
        keys[rank] = body.key();
        nextMovers[rank] = body.canMove() ? rank : nextMovers[rank + 1];
        double fromM = ranksBefore[rank] == Band.NO_RANK
                ? body.odometerM(Time.toSeconds(band.startNs))
                : countedM[body.slot()];
        countedM[body.slot()] = Math.max(fromM, body.odometerM(Time.toSeconds(band.startNs + Moment.STEP_NS)));
        band.halfDrivenM[rank] = (countedM[body.slot()] - fromM) / 2;
        band.mostHalfDrivenM = Math.max(band.mostHalfDrivenM, band.halfDrivenM[rank]);
    }

    /** Works out a radio's pairs with those after it. */
    private void fillRow(Lineup lineup, int rank, Links links) {
        int end = band.ends[rank];
        boolean canMove = nextMovers[rank] == rank;
        if (canMove ? end == rank + 1 : nextMovers[rank] >= end) {
            return;
        }
        Body body = scene.body(lineup.radios().slot(rank));
        links.nearby.choose(lineup, body, rank, end);
        links.reset(body, band.startNs);
        if (needsStates) {
            links.classify();
        }
        for (int process = 0; process < processes.size(); process++) {
            if (canMove) {
                fillRun(process, links, rank, rank + 1, end);
            } else {
                for (int other = nextMovers[rank]; other < end; other = nextMovers[other + 1]) {
                    fillRun(process, links, rank, other, other + 1);
                }
            }
        }
    }

    private void fillRun(int process, Links links, int rank, int first, int end) {
        int strangers = 0;
        if (ranksBefore[rank] != Band.NO_RANK) {
            strangers = advance(process, links, rank, first, end);
        } else {
            for (int other = first; other < end; other++) {
                links.picked[strangers++] = other;
            }
        }
        for (int index = 0; index < strangers; index++) {
            int other = links.picked[index];
            int state = links.obstructed[other - rank - 1];
            double value = processes
                    .get(process)
                    .unfollowed(keys[rank] + keys[other], state, links.odometerM(other - rank - 1));
            band.set(process, rank, other, value, state);
        }
    }

    /** Picks the ranks whose pairs were not followed before, and counts them. */
    private int advance(int process, Links links, int rank, int first, int end) {
        PairProcess rule = processes.get(process);
        long key = rule.stepKey(band.startNs / Moment.STEP_NS - 1) + keys[rank];
        int own = ranksBefore[rank];
        int[] cells = before.cells[process];
        int firstBefore = before.firsts[own];
        int endBefore = before.ends[own];
        int origin = before.origins[own];
        double ownM = before.halfDrivenM[own];
        int strangers = 0;
        for (int other = first; other < end; other++) {
            int was = ranksBefore[other];
            if (was >= firstBefore && was < endBefore) {
                int cell = cells[origin + was];
                double value = rule.next(
                        Band.valueOf(cell), Band.stateOf(cell), ownM + before.halfDrivenM[was], key + keys[other]);
                band.set(process, rank, other, value, links.obstructed[other - rank - 1]);
            } else {
                links.picked[strangers++] = other;
            }
        }
        return strangers;
    }
}

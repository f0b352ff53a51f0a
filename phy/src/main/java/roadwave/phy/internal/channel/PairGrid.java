package roadwave.phy.internal.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import roadwave.engine.internal.SpareCores;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.channel.PairProcess.Moment;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Lineup;
import roadwave.phy.internal.geometry.Places;
import roadwave.phy.internal.geometry.Scene;

/**
 * Carries the {@link PairProcess}es of all pairs forward in fixed steps, whether or not they send. What it follows depends
 * on where the vehicles are and on nothing of the radio, so every power, rate and technology meets the same world.
 *
 * <p>A pair outside the {@link Band}, or with a radio that came during the step, has its {@linkplain
 * PairProcess#unfollowed unfollowed} value, and goes on from that once it is followed. So do two roadside units, for whom
 * nothing ever changes.
 */
final class PairGrid implements FleetListener {
    private static final double FOLLOWED_M = 4800;
    private static final int FOLLOWED_RANKS = 1024;
    private static final int ROWS_PER_PART = 256;

    private final Scene scene;
    private final List<PairProcess> processes;
    private final Supplier<Links> newLinks;
    private final SpareCores cores;
    private final boolean followsAll;
    private final boolean needsStates;

    /** One for each part of a step's work, since parts may be done at once. */
    private final List<Links> linksByPart = new ArrayList<>();

    private Band band;
    private Band before;
    private long stepStartNs;
    private double mostHalfDrivenM;

    /** By slot: the odometer up to which the radio's driving has been counted. */
    private double[] countedM = new double[0];

    // By rank in the new band, while it is filled.
    private int[] ranksBefore = new int[0];
    private long[] keys = new long[0];
    private int[] nextMovers = new int[1];

    PairGrid(Scene scene, List<PairProcess> processes, Supplier<Links> newLinks, SpareCores cores, boolean followsAll) {
        this.scene = scene;
        this.processes = processes;
        this.newLinks = newLinks;
        this.cores = cores;
        this.followsAll = followsAll;
        needsStates = processes.stream().anyMatch(PairProcess::dependsOnLinkState);
        band = new Band(processes.size());
        before = new Band(processes.size());
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.slot() == countedM.length) {
            countedM = Arrays.copyOf(countedM, 2 * countedM.length + 2);
            ranksBefore = new int[countedM.length];
            keys = new long[countedM.length];
            nextMovers = new int[countedM.length + 1];
            band.makeRoom(countedM.length);
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        band.ranksBySlot[vehicle.slot()] = Band.NO_RANK;
    }

    /** Ends one step and starts the next. */
    void step(long nowNs) {
        Band spare = before;
        before = band;
        band = spare;
        stepStartNs = nowNs;
        Lineup lineup = scene.lineUp();
        Places radios = lineup.radios();
        band.layOut(
                radios,
                countedM.length,
                followsAll ? Double.POSITIVE_INFINITY : FOLLOWED_M,
                followsAll ? Integer.MAX_VALUE : FOLLOWED_RANKS);
        mostHalfDrivenM = 0;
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

    /** Writes one process's value now, for each of a frame's links. */
    void read(int process, Links links, double[] values) {
        refine(process, links, links.pickAll(), values);
    }

    /**
     * Writes each link's power with the shadowing that it had when the step began. Picks those that this takes to {@code
     * leastMw} or more, and those for which it cannot tell, and counts them.
     */
    int screen(Links links, StartGains gains, double leastMw) {
        int own = band.ranksBySlot[links.senderSlot];
        if (own == Band.NO_RANK || !links.sender().canMove()) {
            return links.pickAll();
        }
        int[] cells = band.cells[0];
        int first = band.firsts[own];
        int end = band.ends[own];
        int origin = band.origins[own];
        int stateMask = needsStates ? 1 : 0;
        int picked = 0;
        for (int link = 0; link < links.count; link++) {
            int other = band.ranksBySlot[links.nearby.slots[link]];
            links.picked[picked] = link;
            if (other < first || other >= end) {
                picked++;
                continue;
            }
            int cell = cells[origin + other];
            int state = links.obstructed[link];
            double powerMw = links.unshadowedMw[link] * gains.of(Band.valueOf(cell), state);
            links.powersMw[link] = powerMw;
            picked += FastMath.isUnder(leastMw, powerMw) | (Band.stateOf(cell) ^ (state & stateMask));
        }
        return picked;
    }

    /** As {@link #read}, for the first links of {@link Links#picked}. */
    void refine(int process, Links links, int count, double[] values) {
        int own = band.ranksBySlot[links.senderSlot];
        if (own != Band.NO_RANK
                && readFollowed(process, links, count, own, values)
                && links.sender().canMove()) {
            return;
        }
        for (int index = 0; index < count; index++) {
            int link = links.picked[index];
            if (own == Band.NO_RANK
                    || Double.isNaN(values[link])
                    || !(links.sender().canMove() || links.receiver(link).canMove())) {
                values[link] = processes
                        .get(process)
                        .unfollowed(
                                links.sender().key() + links.nearby.keys[link],
                                links.obstructed[link],
                                links.odometerM(link));
            }
        }
    }

    /** No pair has driven farther since the step began. */
    double mostDrivenM(long nowNs) {
        return 2 * mostHalfDrivenM * Moment.after(nowNs - stepStartNs).share();
    }

    /** Leaves NaN for a pair outside the band, and returns whether there was none. */
    private boolean readFollowed(int process, Links links, int count, int own, double[] values) {
        PairProcess rule = processes.get(process);
        Moment moment = Moment.after(links.timeNs - stepStartNs);
        long key = rule.stepKey(stepStartNs / Moment.STEP_NS) + links.sender().key();
        int[] cells = band.cells[process];
        int first = band.firsts[own];
        int end = band.ends[own];
        int origin = band.origins[own];
        double ownM = band.halfDrivenM[own];
        boolean isComplete = true;
        for (int index = 0; index < count; index++) {
            int link = links.picked[index];
            int other = band.ranksBySlot[links.nearby.slots[link]];
            if (other >= first && other < end) {
                int cell = cells[origin + other];
                double drivenM = ownM + band.halfDrivenM[other];
                values[link] = rule.within(
                        Band.valueOf(cell), Band.stateOf(cell), drivenM, key + links.nearby.keys[link], moment);
            } else {
                values[link] = Double.NaN;
                isComplete = false;
            }
        }
        return isComplete;
    }

    /** A step's distance is foreseen from the speed at its start, and the next step makes up for any error. */
    private void enrol(Body body, int rank) {
        ranksBefore[rank] = before.ranksBySlot[body.slot()];
        keys[rank] = body.key();
        nextMovers[rank] = body.canMove() ? rank : nextMovers[rank + 1];
        double fromM =
                ranksBefore[rank] == Band.NO_RANK ? body.odometerM(Time.toSeconds(stepStartNs)) : countedM[body.slot()];
        countedM[body.slot()] = Math.max(fromM, body.odometerM(Time.toSeconds(stepStartNs + Moment.STEP_NS)));
        band.halfDrivenM[rank] = (countedM[body.slot()] - fromM) / 2;
        mostHalfDrivenM = Math.max(mostHalfDrivenM, band.halfDrivenM[rank]);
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
        links.reset(body, stepStartNs);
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
        long key = rule.stepKey(stepStartNs / Moment.STEP_NS - 1) + keys[rank];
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

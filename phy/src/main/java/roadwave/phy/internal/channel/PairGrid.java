package roadwave.phy.internal.channel;

import java.util.List;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.FastMath;
import roadwave.phy.internal.channel.PairProcess.Moment;

/**
 * The {@link PairProcess}es of all pairs, which go forward in fixed steps whether or not they send. What is followed
 * depends on where the vehicles are and on nothing of the radio, so every power, rate and technology meets the same world.
 *
 * <p>A pair outside the {@link Band}, or with a radio that came during the step, has its {@linkplain
 * PairProcess#unfollowed unfollowed} value, and goes on from that once it is followed. So do two roadside units, for whom
 * nothing ever changes.
 */
final class PairGrid implements FleetListener {
    private final List<PairProcess> processes;
    private final BandFiller filler;

    PairGrid(List<PairProcess> processes, BandFiller filler) {
        this.processes = processes;
        this.filler = filler;
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.slot() >= filler.current().ranksBySlot.length) {
            filler.current().makeRoom(2 * vehicle.slot() + 2);
        }
    }

    @Override
    public void leaving(Vehicle vehicle) {
        filler.current().ranksBySlot[vehicle.slot()] = Band.NO_RANK;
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
        Band band = filler.current();
        int own = band.ranksBySlot[links.senderSlot];
        if (own == Band.NO_RANK || !links.sender().canMove()) {
            return links.pickAll();
        }
        int[] cells = band.cells[0];
        int first = band.firsts[own];
        int end = band.ends[own];
        int origin = band.origins[own];
        int stateMask = filler.needsStates() ? 1 : 0;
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
        Band band = filler.current();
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
        Band band = filler.current();
        return 2 * band.mostHalfDrivenM * Moment.after(nowNs - band.startNs).share();
    }

    /** Leaves NaN for a pair outside the band, and returns whether there was none. */
    private boolean readFollowed(int process, Links links, int count, int own, double[] values) {
        Band band = filler.current();
        PairProcess rule = processes.get(process);
        Moment moment = Moment.after(links.timeNs - band.startNs);
        long key = rule.stepKey(band.startNs / Moment.STEP_NS) + links.sender().key();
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
}

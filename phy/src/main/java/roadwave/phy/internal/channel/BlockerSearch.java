package roadwave.phy.internal.channel;

import java.util.function.IntPredicate;
import roadwave.phy.internal.geometry.Horizon;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** Looks among the vehicles that each link crosses for one that obstructs it. */
final class BlockerSearch implements ObstructionModel.Obstruction {
    private final Horizon horizon = new Horizon();
    private final Sightline line = new Sightline();
    private final Criterion criterion;

    /** It often obstructs the next link too, so it is tried first. Any slot will do. */
    private int lastBlocker;

    /** Decides whether a vehicle that a link crosses obstructs it. */
    interface Criterion {
        Criterion ANY = (slot, links, link, line) -> true;

        boolean obstructs(int slot, Links links, int link, Sightline line);
    }

    BlockerSearch(Criterion criterion) {
        this.criterion = criterion;
    }

    @Override
    public void classify(Links links) {
        horizon.mark(links.lineup(), links.sender(), links.nearby, links.timeS, links.obstructed);
        if (criterion.equals(Criterion.ANY) && !links.scene.hasHeights()) {
            return;
        }
        for (int link = 0; link < links.count; link++) {
            if (links.obstructed[link] != 0 && !hasBlocker(links, link)) {
                links.obstructed[link] = 0;
            }
        }
    }

    private boolean hasBlocker(Links links, int link) {
        IntPredicate obstructs = slot -> criterion.obstructs(slot, links, link, line);
        if (links.scene.isCrossed(lastBlocker, links.aim(line, link)) && obstructs.test(lastBlocker)) {
            return true;
        }
        int blocker = links.scene.findCrossing(line, obstructs);
        lastBlocker = blocker == Scene.NONE ? lastBlocker : blocker;
        return blocker != Scene.NONE;
    }
}

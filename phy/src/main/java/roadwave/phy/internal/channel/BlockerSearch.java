package roadwave.phy.internal.channel;

import java.util.function.IntPredicate;
import roadwave.phy.internal.geometry.Scene;
import roadwave.phy.internal.geometry.Sightline;

/** Finds a blocker for each link. The one from the sender's last frame nearly always still is one, so it is tried first. */
record BlockerSearch(Sightline line, Criterion criterion) implements ObstructionModel.Obstruction {
    /** Decides whether a vehicle that a link crosses obstructs it. */
    interface Criterion {
        boolean obstructs(int slot, Links links, int link, Sightline line);
    }

    BlockerSearch(Criterion criterion) {
        this(new Sightline(), criterion);
    }

    @Override
    public void classify(Links links) {
        var test = new IntPredicate() {
            private int link;

            @Override
            public boolean test(int slot) {
                return criterion.obstructs(slot, links, link, line);
            }
        };
        for (int link = 0; link < links.count; link++) {
            test.link = link;
            int blocker = links.blockers[link];
            if (!links.scene.isCrossed(blocker, links.aim(line, link)) || !test.test(blocker)) {
                blocker = links.scene.findCrossing(line, test);
                links.rememberBlocker(link, blocker == Scene.NONE ? links.senderSlot : blocker);
            }
            links.obstructed[link] = (byte) (blocker == Scene.NONE ? 0 : 1);
        }
    }
}

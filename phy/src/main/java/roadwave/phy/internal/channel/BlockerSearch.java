package roadwave.phy.internal.channel;

import java.util.function.Predicate;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Sightline;

/**
 * Finds a blocker for each link. The one from the sender's last frame nearly always still is one, so it is tried first:
 * by a quick test that can only confirm, then exactly. Only the links left over are searched. The outcome is exact.
 */
class BlockerSearch implements ObstructionModel.Obstruction, Predicate<Body> {
    private final Sightline line = new Sightline();

    /** Called before the exact tests of each link. */
    void prepare(Body sender, Body receiver) {}

    /** Whether a vehicle whose footprint the line crosses obstructs it. */
    boolean isTallEnough(Body body, Sightline crossing) {
        return true;
    }

    /** Sets each link to obstructed if its last blocker plainly still hides it, and otherwise to clear. */
    void confirm(Links links) {
        links.scene.cores().confirm(links.sender(), links.nearby, links.blockers, links.timeS, links.obstructed);
    }

    @Override
    public final boolean test(Body crossed) {
        return isTallEnough(crossed, line);
    }

    @Override
    public final void classify(Links links) {
        confirm(links);
        for (int link = 0; link < links.count; link++) {
            if (links.obstructed[link] == 0) {
                search(links, link);
            }
        }
    }

    private void search(Links links, int link) {
        line.aim(links.sender(), links.receiver(link), links.timeS);
        prepare(links.sender(), links.receiver(link));
        Body blocker = links.scene.bodyIfAny(links.blockers[link]);
        if (blocker == null || !line.crosses(blocker) || !test(blocker)) {
            blocker = links.scene.findCrossing(line, this);
            links.rememberBlocker(link, blocker == null ? links.senderSlot : blocker.slot());
        }
        links.obstructed[link] = (byte) (blocker == null ? 0 : 1);
    }
}

package roadwave.phy.internal.channel;

import java.util.function.Predicate;
import roadwave.phy.internal.geometry.Body;
import roadwave.phy.internal.geometry.Sightline;

/** Finds a blocker for each link, trying the one from last time before it searches. */
class BlockerSearch implements ObstructionModel.Obstruction, Predicate<Body> {
    private final Sightline line = new Sightline();

    /** Called before the tests of each link. */
    void prepare(Body sender, Body receiver) {}

    /** Whether a vehicle whose footprint the line crosses obstructs it. */
    boolean isTallEnough(Body body, Sightline crossing) {
        return true;
    }

    @Override
    public final boolean test(Body crossed) {
        return isTallEnough(crossed, line);
    }

    @Override
    public final void classify(Links links) {
        Body sender = links.sender();
        for (int link = 0; link < links.count; link++) {
            Body receiver = links.receiver(link);
            line.aim(sender, receiver, links.timeS);
            prepare(sender, receiver);
            Body blocker = links.lastBlocker(link);
            if (blocker == null || !line.crosses(blocker) || !test(blocker)) {
                blocker = links.scene.findCrossing(line, this);
                links.rememberBlocker(link, blocker);
            }
            links.obstructed[link] = (byte) (blocker == null ? 0 : 1);
        }
    }
}

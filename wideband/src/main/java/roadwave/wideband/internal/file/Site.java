package roadwave.wideband.internal.file;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What a file knows of the geometry. Each part is empty where it has no such array.
 *
 * @param anchors one for each anchor
 * @param farCorner of the room, from the origin
 * @param truth the agent's place at each snapshot
 * @param obstructed for each anchor, the snapshots at which its link is obstructed
 */
public record Site(List<Point> anchors, Optional<Point> farCorner, List<Point> truth, List<BitSet> obstructed) {}

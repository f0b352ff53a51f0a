package roadwave.phy.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Attenuation by buildings: a loss per wall crossed plus one per metre inside, in the plane, summed over polygons.
 *
 * <p>The polygons lie in a tree of bounding boxes that is searched by line. JTS's trees search by box, which for a long
 * diagonal link would take in the whole town.
 *
 * <p>Source: the simple obstacle model of Veins.
 */
public final class Buildings {
    public static final Buildings NONE = new Buildings(List.of(), 0, 0);

    private final @Nullable Node root;
    private final double wallLossDb;
    private final double interiorLossDbPerM;

    private sealed interface Node {
        Envelope box();
    }

    private record Branch(Envelope box, Node low, Node high) implements Node {}

    /** Holds its rings in JTS's normal form, which has the building on the right of every wall. */
    private record Leaf(Envelope box, List<Coordinate[]> rings) implements Node {}

    public Buildings(List<Polygon> polygons, double wallLossDb, double interiorLossDbPerM) {
        this.root = polygons.isEmpty()
                ? null
                : tree(polygons.stream().map(Buildings::leaf).toList());
        this.wallLossDb = wallLossDb;
        this.interiorLossDbPerM = interiorLossDbPerM;
    }

    public boolean isEmpty() {
        return root == null;
    }

    public double lossDb(Sightline line) {
        return root == null ? 0 : lossDb(root, line);
    }

    private double lossDb(Node node, Sightline line) {
        if (!touches(node.box(), line)) {
            return 0;
        }
        if (node instanceof Branch branch) {
            return lossDb(branch.low(), line) + lossDb(branch.high(), line);
        }
        return lossDb(((Leaf) node).rings(), line);
    }

    /** Exits count forward and entries backward along the line, so their sum is the length inside. */
    private double lossDb(List<Coordinate[]> rings, Sightline line) {
        double halfLengthM2 = line.halfXM * line.halfXM + line.halfYM * line.halfYM;
        int walls = 0;
        double insideHalves = 0;
        for (int r = 0; r < rings.size(); r++) {
            Coordinate[] ring = rings.get(r);
            double leftOfStart = leftOf(line, ring[0].x, ring[0].y);
            for (int corner = 1; corner < ring.length; corner++) {
                double leftOfEnd = leftOf(line, ring[corner].x, ring[corner].y);
                if ((leftOfStart > 0) != (leftOfEnd > 0)) {
                    double share = leftOfStart / (leftOfStart - leftOfEnd);
                    double start = along(line, ring[corner - 1]);
                    double position = (start + share * (along(line, ring[corner]) - start)) / halfLengthM2;
                    walls += Math.abs(position) < 1 ? 1 : 0;
                    insideHalves += Math.max(-1, Math.min(1, position)) * (leftOfStart > 0 ? 1 : -1);
                }
                leftOfStart = leftOfEnd;
            }
        }
        return walls * wallLossDb + Math.abs(insideHalves) * Math.sqrt(halfLengthM2) * interiorLossDbPerM;
    }

    private static double leftOf(Sightline line, double xM, double yM) {
        return line.halfXM * (yM - line.middleYM) - line.halfYM * (xM - line.middleXM);
    }

    private static double along(Sightline line, Coordinate point) {
        return line.halfXM * (point.x - line.middleXM) + line.halfYM * (point.y - line.middleYM);
    }

    private static boolean touches(Envelope box, Sightline line) {
        double halfWidthM = box.getWidth() / 2;
        double halfHeightM = box.getHeight() / 2;
        double centreXM = box.getMinX() + halfWidthM;
        double centreYM = box.getMinY() + halfHeightM;
        return Math.abs(centreXM - line.middleXM) <= halfWidthM + Math.abs(line.halfXM)
                && Math.abs(centreYM - line.middleYM) <= halfHeightM + Math.abs(line.halfYM)
                && Math.abs(leftOf(line, centreXM, centreYM))
                        <= halfWidthM * Math.abs(line.halfYM) + halfHeightM * Math.abs(line.halfXM);
    }

    private static Node leaf(Polygon polygon) {
        var normal = (Polygon) polygon.norm();
        var rings = new ArrayList<Coordinate[]>();
        rings.add(normal.getExteriorRing().getCoordinates());
        for (int hole = 0; hole < normal.getNumInteriorRing(); hole++) {
            rings.add(normal.getInteriorRingN(hole).getCoordinates());
        }
        return new Leaf(normal.getEnvelopeInternal(), rings);
    }

    private static Node tree(List<Node> nodes) {
        if (nodes.size() == 1) {
            return nodes.get(0);
        }
        var box = new Envelope();
        nodes.forEach(node -> box.expandToInclude(node.box()));
        boolean wide = box.getWidth() > box.getHeight();
        List<Node> sorted = nodes.stream()
                .sorted(Comparator.comparingDouble(
                        node -> wide ? node.box().getMinX() : node.box().getMinY()))
                .toList();
        int half = sorted.size() / 2;
        return new Branch(box, tree(sorted.subList(0, half)), tree(sorted.subList(half, sorted.size())));
    }
}

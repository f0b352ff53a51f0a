package roadwave.phy.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import roadwave.mobility.internal.Outlines;

/**
 * Attenuation by buildings: a loss per wall crossed plus one per metre inside, in the plane, summed over polygons.
 *
 * <p>The polygons lie in a tree of bounding boxes that is searched by line. JTS's trees search by box, which for a long
 * diagonal link would take in the whole town.
 *
 * <p>Source: the simple obstacle model of Veins.
 */
public final class Buildings {
    public static final Buildings NONE = new Buildings(new Outlines(), 0, 0);

    /** Beyond so many buildings a leaf holds several, or the tree would outweigh them. */
    private static final int MOST_LEAVES = 1 << 17;

    private static final int HILBERT_LEVEL = 15;

    private final Outlines outlines;
    private final @Nullable Node root;
    private final double wallLossDb;
    private final double interiorLossDbPerM;

    private sealed interface Node {
        Envelope box();
    }

    private record Branch(Envelope box, Node low, Node high) implements Node {}

    @SuppressWarnings("ArrayRecordComponent") // Leaves are never compared or handed out.
    private record Leaf(Envelope box, int[] polygons) implements Node {}

    public Buildings(Outlines outlines, double wallLossDb, double interiorLossDbPerM) {
        this(
                outlines,
                outlines.count() == 0 ? null : tree(outlines, alongHilbertCurve(outlines), 0, outlines.count()),
                wallLossDb,
                interiorLossDbPerM);
    }

    private Buildings(Outlines outlines, @Nullable Node root, double wallLossDb, double interiorLossDbPerM) {
        this.outlines = outlines;
        this.root = root;
        this.wallLossDb = wallLossDb;
        this.interiorLossDbPerM = interiorLossDbPerM;
    }

    /** The same town, which is not copied. */
    public Buildings withLosses(double otherWallDb, double otherInteriorDbPerM) {
        return new Buildings(outlines, root, otherWallDb, otherInteriorDbPerM);
    }

    public boolean isEmpty() {
        return root == null;
    }

    /** The loss along the line; or, if that is over {@code enoughDb}, some part of it that is. */
    public double lossDb(Sightline line, double enoughDb) {
        return root == null ? 0 : lossDb(root, line, enoughDb);
    }

    private double lossDb(Node node, Sightline line, double enoughDb) {
        if (!touches(node.box(), line)) {
            return 0;
        }
        if (node instanceof Branch branch) {
            double lowDb = lossDb(branch.low(), line, enoughDb);
            return lowDb > enoughDb ? lowDb : lowDb + lossDb(branch.high(), line, enoughDb - lowDb);
        }
        double lossDb = 0;
        for (int polygon : ((Leaf) node).polygons()) {
            lossDb += lossDb(polygon, line);
        }
        return lossDb;
    }

    /** Exits count forward and entries backward along the line, so their sum is the length inside. */
    private double lossDb(int polygon, Sightline line) {
        double halfLengthM2 = line.halfXM * line.halfXM + line.halfYM * line.halfYM;
        int walls = 0;
        double insideHalves = 0;
        int end = outlines.firstCorner(polygon + 1);
        int before = end - 1;
        double leftOfStart = leftOf(line, outlines.xM(before), outlines.yM(before));
        for (int corner = outlines.firstCorner(polygon); corner < end; before = corner++) {
            double leftOfEnd = leftOf(line, outlines.xM(corner), outlines.yM(corner));
            if ((leftOfStart > 0) != (leftOfEnd > 0)) {
                double share = leftOfStart / (leftOfStart - leftOfEnd);
                double start = along(line, before);
                double position = (start + share * (along(line, corner) - start)) / halfLengthM2;
                walls += Math.abs(position) < 1 ? 1 : 0;
                insideHalves += Math.max(-1, Math.min(1, position)) * (leftOfStart > 0 ? 1 : -1);
            }
            leftOfStart = leftOfEnd;
        }
        return walls * wallLossDb + Math.abs(insideHalves) * Math.sqrt(halfLengthM2) * interiorLossDbPerM;
    }

    private static double leftOf(Sightline line, double xM, double yM) {
        return line.halfXM * (yM - line.middleYM) - line.halfYM * (xM - line.middleXM);
    }

    private double along(Sightline line, int corner) {
        return line.halfXM * (outlines.xM(corner) - line.middleXM)
                + line.halfYM * (outlines.yM(corner) - line.middleYM);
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

    /** Neighbours along the curve are neighbours in the plane. The low half of each entry is a polygon's number. */
    private static long[] alongHilbertCurve(Outlines outlines) {
        Envelope extent = outlines.extent();
        double cellsPerM = HilbertCode.maxOrdinate(HILBERT_LEVEL) / Math.max(1, extent.maxExtent());
        long[] order = new long[outlines.count()];
        Arrays.setAll(order, polygon -> {
            int corner = outlines.firstCorner(polygon);
            long place = HilbertCode.encode(
                    HILBERT_LEVEL, (int) ((outlines.xM(corner) - extent.getMinX()) * cellsPerM), (int)
                            ((outlines.yM(corner) - extent.getMinY()) * cellsPerM));
            return (place << Integer.SIZE) | polygon;
        });
        Arrays.sort(order);
        return order;
    }

    private static Node tree(Outlines outlines, long[] order, int from, int to) {
        var box = new Envelope();
        if (to - from <= 1 + order.length / MOST_LEAVES) {
            int[] polygons = Arrays.stream(order, from, to)
                    .mapToInt(entry -> (int) entry)
                    .toArray();
            Arrays.stream(polygons).forEach(polygon -> box.expandToInclude(outlines.box(polygon)));
            return new Leaf(box, polygons);
        }
        Node low = tree(outlines, order, from, (from + to) / 2);
        Node high = tree(outlines, order, (from + to) / 2, to);
        box.expandToInclude(low.box());
        box.expandToInclude(high.box());
        return new Branch(box, low, high);
    }
}

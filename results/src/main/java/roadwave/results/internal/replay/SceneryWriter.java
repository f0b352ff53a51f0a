package roadwave.results.internal.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Outlines;
import roadwave.mobility.internal.Streets;

/** Writes the scenery near the vehicles' ways, with each shape as x, y, x, y… in metres from the origin. */
final class SceneryWriter {
    private static final double MARGIN_M = 500;
    /** Some 15 MB of the page. Streets come first. */
    private static final int MOST_CORNERS = 1_000_000;

    private final Envelope area;
    private final Coordinate origin;
    private long corners;

    SceneryWriter(Envelope visited, Coordinate origin) {
        area = visited.copy();
        area.expandBy(MARGIN_M);
        this.origin = origin;
    }

    void write(Scenery scenery, ObjectNode out) {
        scenery.road()
                .ifPresent(road -> out.putObject("road")
                        .put("rightEdgeY", -origin.y - road.laneWidthM() / 2)
                        .put("lanes", road.lanes())
                        .put("directions", road.directions())
                        .put("laneWidth", road.laneWidthM()));
        Streets network = scenery.streets().apply(area);
        ArrayNode streets = out.putArray("streets");
        for (Streets.Street street : network.streets()) {
            if (fits(street.lanes().stream()
                    .mapToInt(lane -> lane.middle().size())
                    .sum())) {
                ArrayNode lanes =
                        streets.addObject().put("marked", street.isMarked()).putArray("lanes");
                street.lanes()
                        .forEach(lane -> write(
                                lane.middle(),
                                lanes.addObject().put("width", lane.widthM()).putArray("middle")));
            }
        }
        ArrayNode junctions = out.putArray("junctions");
        for (List<Coordinate> junction : network.junctions()) {
            if (fits(junction.size())) {
                write(junction, junctions.addArray());
            }
        }
        write(scenery.buildings(), out.putArray("buildings"));
        out.put("cut", corners > MOST_CORNERS);
    }

    private void write(Outlines buildings, ArrayNode out) {
        for (int building = 0; building < buildings.count(); building++) {
            int from = buildings.firstCorner(building);
            int to = buildings.firstCorner(building + 1);
            if (buildings.box(building).intersects(area) && fits(to - from)) {
                write(
                        IntStream.range(from, to)
                                .mapToObj(corner -> new Coordinate(buildings.xM(corner), buildings.yM(corner)))
                                .toList(),
                        out.addArray());
            }
        }
    }

    private void write(List<Coordinate> shape, ArrayNode out) {
        for (Coordinate corner : shape) {
            out.add(Math.rint(100 * (corner.x - origin.x)) / 100).add(Math.rint(100 * (corner.y - origin.y)) / 100);
        }
    }

    private boolean fits(int moreCorners) {
        corners += moreCorners;
        return corners <= MOST_CORNERS;
    }
}

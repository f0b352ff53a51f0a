package roadwave.mobility.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;

/** Reads the buildings of a SUMO polygon file. */
public final class PolygonFile {
    private static final int MOST_CORNERS = 20_000_000;
    private static final double FARTHEST_M = 1e9;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");

    private PolygonFile() {}

    /** {@code projection} is that of a trace in degrees, beside which buildings must be in degrees too. */
    public static List<Polygon> read(BuildingSettings settings, Optional<Projection> projection) {
        var factory = new GeometryFactory();
        var polygons = new ArrayList<Polygon>();
        long corners = 0;
        try (var xml = new XmlFile(settings.file())) {
            while (xml.next()) {
                if (xml.name().equals("poly") && settings.counts(xml.textOr("type", ""))) {
                    Coordinate[] ring = ring(xml, projection);
                    corners += ring.length;
                    if (corners > MOST_CORNERS) {
                        throw xml.error("the buildings have more than the limit of " + MOST_CORNERS + " corners");
                    }
                    // Maps hold the odd building of one or two points, which has no inside.
                    if (ring.length > 3) {
                        polygons.add(factory.createPolygon(ring));
                    }
                }
            }
        }
        if (polygons.isEmpty()) {
            throw new InputException(
                    settings.file(),
                    1,
                    "found no <poly> of type " + String.join(" or ", settings.types())
                            + "; name other types under buildings.types");
        }
        return polygons;
    }

    private static Coordinate[] ring(XmlFile xml, Optional<Projection> projection) {
        if (Set.of("true", "1").contains(xml.textOr("geo", "")) && projection.isEmpty()) {
            throw xml.error(
                    "this building is in degrees, but the vehicles are in metres; convert it with SUMO's polyconvert and the network");
        }
        var ring = new CoordinateList();
        SPACES.splitAsStream(xml.text("shape").strip()).forEach(point -> {
            String[] parts = point.split(",", -1);
            if (parts.length < 2 || parts.length > 3) {
                throw xml.error("shape: expected points as x,y with spaces between them, found " + Typed.quote(point));
            }
            double x = xml.number("shape", parts[0]);
            double y = xml.number("shape", parts[1]);
            if (projection.isPresent() && !Projection.isInRange(x, y)) {
                throw xml.error(
                        "the trace is in degrees, but this building is not; expected both in the same coordinates");
            }
            if (Math.abs(x) + Math.abs(y) > FARTHEST_M) {
                throw xml.error("shape: " + Typed.quote(point) + " is too far away");
            }
            ring.add(
                    projection
                            .map(plane -> new Coordinate(plane.eastM(x, y), plane.northM(x, y)))
                            .orElse(new Coordinate(x, y)),
                    false);
        });
        ring.closeRing();
        return ring.toCoordinateArray();
    }
}

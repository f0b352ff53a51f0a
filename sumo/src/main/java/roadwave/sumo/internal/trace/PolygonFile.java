package roadwave.sumo.internal.trace;

import java.util.Optional;
import java.util.Set;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.Outlines;

/** Reads the buildings of a SUMO polygon file. */
public final class PolygonFile {
    private static final int MOST_CORNERS = 20_000_000;
    private static final double FARTHEST_M = 1e9;

    private PolygonFile() {}

    /** {@code projection} is that of a trace in degrees, beside which buildings must be in degrees too. */
    public static Outlines read(BuildingSettings settings, Optional<Projection> projection) {
        var polygons = new Outlines();
        try (var xml = new XmlFile(settings.file())) {
            while (xml.next()) {
                if (xml.name().equals("poly") && settings.counts(xml.textOr("type", ""))) {
                    addPolygon(xml, projection, polygons);
                }
            }
        }
        if (polygons.count() == 0) {
            throw new InputException(
                    settings.file(),
                    1,
                    "found no <poly> of type " + String.join(" or ", settings.types())
                            + "; name other types under buildings.types");
        }
        return polygons;
    }

    private static void addPolygon(XmlFile xml, Optional<Projection> projection, Outlines polygons) {
        if (Set.of("true", "1").contains(xml.textOr("geo", "")) && projection.isEmpty()) {
            throw xml.error(
                    "this building is in degrees, but the vehicles are in metres; convert it with SUMO's polyconvert and the network");
        }
        String shape = xml.text("shape");
        int start = 0;
        for (int end = 0; end <= shape.length(); end++) {
            if (end == shape.length() || shape.charAt(end) <= ' ' || Character.isSpaceChar(shape.charAt(end))) {
                if (end > start) {
                    addCorner(xml, shape.substring(start, end), projection, polygons);
                }
                start = end + 1;
            }
        }
        polygons.close();
        // A file repeats each first corner at the end.
        if (polygons.cornerCount() + polygons.count() > MOST_CORNERS) {
            throw xml.error("the buildings have more than the limit of " + MOST_CORNERS + " corners");
        }
    }

    private static void addCorner(XmlFile xml, String point, Optional<Projection> projection, Outlines polygons) {
        String[] parts = point.split(",", 4);
        if (parts.length < 2 || parts.length > 3) {
            throw xml.error("shape: expected points as x,y with spaces between them, found " + Typed.quote(point));
        }
        double x = xml.number("shape", parts[0]);
        double y = xml.number("shape", parts[1]);
        if (projection.isPresent() && !Projection.isInRange(x, y)) {
            throw xml.error("the trace is in degrees, but this building is not; expected both in the same coordinates");
        }
        if (Math.abs(x) + Math.abs(y) > FARTHEST_M) {
            throw xml.error("shape: " + Typed.quote(point) + " is too far away");
        }
        if (projection.isPresent()) {
            polygons.addCorner(projection.get().eastM(x, y), projection.get().northM(x, y));
        } else {
            polygons.addCorner(x, y);
        }
    }
}

package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import roadwave.input.InputException;
import roadwave.input.internal.text.Omissions;
import roadwave.input.internal.text.Typed;
import roadwave.input.internal.text.XmlFile;
import roadwave.mobility.internal.Outlines;

/** The buildings of a SUMO polygon file. */
public final class PolygonFile {
    private static final int MOST_CORNERS = 20_000_000;
    private static final double FARTHEST_M = 1e9;

    private final BuildingSettings settings;
    private final Optional<Projection> projection;
    private final Outlines polygons = new Outlines();
    private final Omissions omissions = new Omissions();
    private final Set<String> otherTypes = new TreeSet<>();
    private final List<Path> files;
    private long others;
    private boolean hasHeights;

    /** {@code projection} is that of a trace in degrees, beside which buildings must be in degrees too. */
    public PolygonFile(BuildingSettings settings, Optional<Projection> projection) {
        this.settings = settings;
        this.projection = projection;
        files = XmlFile.walk(settings.file(), this::visit);
        if (polygons.count() == 0) {
            throw new InputException(
                    settings.file(),
                    1,
                    "found no <poly> of type " + String.join(" or ", settings.types())
                            + "; name other types under buildings.types");
        }
    }

    public Outlines outlines() {
        return polygons;
    }

    /** Also those that it includes. */
    public List<Path> files() {
        return files;
    }

    /** What was left out. */
    public List<String> notes() {
        var notes = new ArrayList<>(omissions.notes());
        if (others > 0) {
            notes.add(others + " polygon(s) of type " + Typed.quoteAll(otherTypes)
                    + " obstruct nothing; buildings.types names those that do");
        }
        if (hasHeights) {
            notes.add("heights are not used: every building is taller than any link");
        }
        return notes.stream()
                .map(note -> settings.file().getFileName() + ": " + note)
                .toList();
    }

    private void visit(XmlFile xml) {
        String type = xml.textOr("type", "");
        if (!xml.name().equals("poly")) {
            hasHeights |= xml.name().equals("param")
                    && Set.of("height", "building:levels").contains(xml.textOr("key", ""));
        } else if (settings.counts(type)) {
            addPolygon(xml);
        } else {
            others++;
            otherTypes.add(type.replaceFirst("\\..*", ""));
        }
    }

    private void addPolygon(XmlFile xml) {
        hasHeights |= !xml.textOr("height", "").isEmpty();
        if (Set.of("true", "1", "yes", "on", "x").contains(Typed.essence(xml.textOr("geo", "")))
                && projection.isEmpty()) {
            throw xml.error(
                    "this building is in degrees, but the vehicles are in metres; convert it with SUMO's polyconvert and the network");
        }
        String shape = xml.text("shape");
        int start = 0;
        for (int end = 0; end <= shape.length(); end++) {
            if (end == shape.length() || shape.charAt(end) <= ' ' || Character.isSpaceChar(shape.charAt(end))) {
                if (end > start) {
                    addCorner(xml, shape.substring(start, end));
                }
                start = end + 1;
            }
        }
        int before = polygons.count();
        polygons.close();
        if (polygons.count() == before) {
            omissions.add("building(s) with under three corners", xml.line());
        }
        // A file repeats each first corner at the end.
        if (polygons.cornerCount() + polygons.count() > MOST_CORNERS) {
            throw xml.error("the buildings have more than the limit of " + MOST_CORNERS + " corners");
        }
    }

    private void addCorner(XmlFile xml, String point) {
        String[] parts = point.split(",", 4);
        if (parts.length < 2 || parts.length > 3) {
            throw xml.error("shape: expected points as x,y with spaces between them, found " + Typed.quote(point));
        }
        hasHeights |= parts.length == 3 && xml.number("shape", parts[2]) != 0;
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

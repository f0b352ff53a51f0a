package roadwave.sumo.internal.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.internal.text.XmlFile;
import roadwave.mobility.internal.Streets;

/** Reads the shapes of lanes and junctions from SUMO's network. */
final class NetworkFile {
    private static final double USUAL_LANE_WIDTH_M = 3.2;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Set<String> NO_ROADS = Set.of("walkingarea", "crossing", "connector");

    private final Envelope area;
    private final List<Streets.Street> streets = new ArrayList<>();
    private final List<List<Coordinate>> junctions = new ArrayList<>();
    private boolean isLeftHand;
    private String edgeFunction = "";
    private List<Streets.Lane> edgeLanes = new ArrayList<>();

    private NetworkFile(Envelope area) {
        this.area = area;
    }

    /** Keeps only what reaches into the area, since a network may be a whole country's. */
    static Streets read(List<Path> files, Envelope area) {
        var network = new NetworkFile(area);
        files.forEach(file -> XmlFile.walk(file, network::readElement));
        network.endEdge();
        return new Streets(network.streets, network.junctions);
    }

    private void readElement(XmlFile xml) {
        switch (xml.name()) {
            case "net" -> isLeftHand = xml.textOr("lefthand", "").matches("true|1");
            case "edge" -> {
                endEdge();
                edgeFunction = xml.textOr("function", "");
            }
            case "lane" ->
                edgeLanes.add(
                        isLeftHand ? 0 : edgeLanes.size(),
                        new Streets.Lane(shape(xml), xml.numberOr("width", USUAL_LANE_WIDTH_M)));
            case "junction" -> {
                List<Coordinate> outline = shape(xml);
                if (outline.size() > 2 && isInArea(outline)) {
                    junctions.add(outline);
                }
            }
            default -> {}
        }
    }

    private void endEdge() {
        if (!NO_ROADS.contains(edgeFunction) && edgeLanes.stream().anyMatch(lane -> isInArea(lane.middle()))) {
            streets.add(new Streets.Street(edgeLanes, !edgeFunction.equals("internal")));
        }
        edgeLanes = new ArrayList<>();
    }

    private boolean isInArea(List<Coordinate> shape) {
        var box = new Envelope();
        shape.forEach(box::expandToInclude);
        return box.intersects(area);
    }

    private static List<Coordinate> shape(XmlFile xml) {
        return SPACES.splitAsStream(xml.textOr("shape", ""))
                .map(point -> point.split(",", -1))
                .filter(axes -> axes.length > 1)
                .map(axes -> new Coordinate(xml.number("shape", axes[0]), xml.number("shape", axes[1])))
                .toList();
    }
}

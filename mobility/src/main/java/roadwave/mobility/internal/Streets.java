package roadwave.mobility.internal;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** What a road network looks like from above. */
public record Streets(List<Street> streets, List<List<Coordinate>> junctions) {
    public static final Streets NONE = new Streets(List.of(), List.of());

    /** The lanes of one direction, from right to left. Those across a junction have no markings. */
    public record Street(List<Lane> lanes, boolean isMarked) {}

    /** A strip along a line. */
    public record Lane(List<Coordinate> middle, double widthM) {}
}

package roadwave.wideband.internal.sound;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;
import static roadwave.input.Unit.SECOND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.wideband.internal.file.Point;

/** The vehicle's way: straight from one waypoint to the next, at one speed. */
public record Route(
        @Setting(unit = METRE, orElse = "1.35 m", doc = "Above the floor.")
        double antennaHeightM,

        @Setting(unit = METRE_PER_SECOND, orElse = "0.8 m/s", range = POSITIVE, doc = "Between waypoints.")
        double speedMps,

        @Setting(doc = "It starts at the first, and stays at the last.")
        List<Waypoint> waypoints) {

    /** A corner of the way. */
    public record Waypoint(
            @Setting(unit = METRE, doc = "Along the room.") double xM,
            @Setting(unit = METRE, doc = "Across it.") double yM,

            @Setting(unit = SECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "How long it stands there.")
            double waitS) {}

    public Route {
        if (waypoints.isEmpty()) {
            throw new SettingException("waypoints", "expected at least one");
        }
    }

    Point place(int waypoint) {
        return new Point(waypoints.get(waypoint).xM(), waypoints.get(waypoint).yM(), antennaHeightM);
    }

    double durationS() {
        return IntStream.range(0, waypoints.size())
                .mapToDouble(waypoint -> waypoints.get(waypoint).waitS() + legS(waypoint))
                .sum();
    }

    /** Its places at even steps of time, from 0. */
    List<Point> sample(int count, double stepS) {
        var places = new ArrayList<Point>(count);
        double leavesS = 0;
        for (int waypoint = 0; waypoint < waypoints.size() - 1; waypoint++) {
            leavesS += waypoints.get(waypoint).waitS();
            Point from = place(waypoint);
            Point to = place(waypoint + 1);
            while (places.size() < count && places.size() * stepS < leavesS + legS(waypoint)) {
                double drivenS = places.size() * stepS - leavesS;
                double share = drivenS <= 0 ? 0 : drivenS / legS(waypoint);
                places.add(new Point(
                        from.xM() + share * (to.xM() - from.xM()),
                        from.yM() + share * (to.yM() - from.yM()),
                        antennaHeightM));
            }
            leavesS += legS(waypoint);
        }
        places.addAll(Collections.nCopies(count - places.size(), place(waypoints.size() - 1)));
        return places;
    }

    private double legS(int from) {
        return from + 1 < waypoints.size() ? place(from).distanceM(place(from + 1)) / speedMps : 0;
    }
}

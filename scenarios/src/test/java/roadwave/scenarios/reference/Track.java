package roadwave.scenarios.reference;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import roadwave.scenarios.Ran.Row;

/** The motion of one vehicle or roadside unit, from its rows of vehicles.csv. Between rows it goes straight. */
final class Track {
    static final int STEPS_PER_S = 100;
    static final double STEP_S = 1.0 / STEPS_PER_S;

    /** Positions have four decimals, so a distance between two of them is good to this. */
    static final double POSITION_ROUNDING_M = 1.5e-4;

    /** Half the last of the six decimals of speeds, accelerations and gaps. */
    static final double ROUNDING = 5e-7;

    /** The recorders look at least every 350 ms, and go by the velocity in between. */
    static final int LOOK_UP_STEPS = 35;

    record Size(double lengthM, double widthM) {}

    record State(Point2D front, double headingDeg, double speedMps, double accelerationMps2, double gapM) {
        static State of(Row row) {
            return new State(
                    new Point2D.Double(row.number("x_m"), row.number("y_m")),
                    row.number("heading_deg"),
                    row.number("speed_mps"),
                    row.number("acceleration_mps2"),
                    row.number("gap_m"));
        }
    }

    final String id;
    final Size size;
    private final int firstStep;
    private final List<State> states;
    private final List<Point2D> fronts;
    private final List<Point2D> antennas;
    private final double[] logDoubtsM;
    private final double[] lookUpDoubtsM;

    Track(String id, Size size, int firstStep, List<State> states) {
        this.id = id;
        this.size = size;
        this.firstStep = firstStep;
        this.states = states;
        fronts = states.stream().map(State::front).toList();
        antennas = states.stream().map(this::roofCentre).toList();
        logDoubtsM = swervesM(2);
        lookUpDoubtsM = swervesM(LOOK_UP_STEPS + 1);
    }

    static double timeS(int step) {
        return (double) step / STEPS_PER_S;
    }

    static int step(double timeS) {
        return (int) Math.round(timeS * STEPS_PER_S);
    }

    /** It lasts until the step at which it has no row any more. */
    Span life() {
        return new Span(timeS(firstStep), timeS(firstStep + states.size()));
    }

    State at(int step) {
        return states.get(step - firstStep);
    }

    /** What a controller feels at a step: the acceleration with which it got there. */
    double feltAccelerationMps2(int step) {
        return step == firstStep ? 0 : at(step - 1).accelerationMps2;
    }

    Point2D front(double timeS) {
        return along(fronts, timeS);
    }

    Point2D antenna(double timeS) {
        return along(antennas, timeS);
    }

    Area footprint(double timeS, double marginM) {
        Point2D centre = antenna(timeS);
        var placed = AffineTransform.getTranslateInstance(centre.getX(), centre.getY());
        placed.rotate(-Math.toRadians(states.get(row(timeS)).headingDeg));
        double widthM = size.widthM + 2 * marginM;
        double lengthM = size.lengthM + 2 * marginM;
        return new Area(
                placed.createTransformedShape(new Rectangle2D.Double(-widthM / 2, -lengthM / 2, widthM, lengthM)));
    }

    /** How far off a position between two rows can be. */
    double logDoubtM(double timeS) {
        return logDoubtsM[row(timeS)];
    }

    /** How far off a position can be that is carried on from a look-up by the velocity. */
    double lookUpDoubtM(double timeS) {
        return lookUpDoubtsM[row(timeS)];
    }

    /** For each row, the most by which straight motion from up to so many rows away misses it. */
    private double[] swervesM(int rows) {
        return IntStream.range(0, states.size())
                .mapToDouble(row -> {
                    double worstM = 0;
                    for (int from = Math.max(0, row - rows); from < Math.min(states.size(), row + rows); from++) {
                        worstM = Math.max(
                                worstM, straight(antennas, from, row - from).distance(antennas.get(row)));
                    }
                    return worstM + POSITION_ROUNDING_M;
                })
                .toArray();
    }

    private Point2D along(List<Point2D> points, double timeS) {
        return straight(points, row(timeS), timeS * STEPS_PER_S - firstStep - row(timeS));
    }

    private static Point2D straight(List<Point2D> points, int row, double steps) {
        int next = Math.min(row + 1, points.size() - 1);
        Point2D from = points.get(Math.max(0, next - 1));
        Point2D to = points.get(next);
        return new Point2D.Double(
                points.get(row).getX() + steps * (to.getX() - from.getX()),
                points.get(row).getY() + steps * (to.getY() - from.getY()));
    }

    private int row(double timeS) {
        return Math.max(0, Math.min(states.size() - 1, (int) (timeS * STEPS_PER_S + 1e-9) - firstStep));
    }

    private Point2D roofCentre(State state) {
        double headingRad = Math.toRadians(state.headingDeg);
        return new Point2D.Double(
                state.front.getX() - size.lengthM / 2 * Math.sin(headingRad),
                state.front.getY() - size.lengthM / 2 * Math.cos(headingRad));
    }
}

package roadwave.scenarios.reference;

import java.util.List;
import java.util.Map;
import roadwave.scenarios.Ran.Row;

/** Takes the time and pair of each crash from crashes.csv, and their velocities from the rows before it. */
final class ClosingSpeeds {
    /** A mean over the step before misses a sideways speed by its rounding, and by what a lane change adds since. */
    private static final double SIDEWAYS_DOUBT_MPS = 0.05;

    /** The row's rounding, of speed and acceleration. */
    private static final double FORWARD_DOUBT_MPS = 2 * Track.ROUNDING;

    private record Velocity(double xMps, double yMps, double doubtXMps, double doubtYMps) {}

    private ClosingSpeeds() {}

    static Map<String, Bounds> metrics(Logs logs) {
        return Map.of(
                "closing_speed_mps.first",
                Bounds.of(
                        lean -> highestMps(logs, logs.crashes.stream().limit(1).toList(), lean)),
                "closing_speed_mps.max",
                Bounds.of(lean -> highestMps(logs, logs.crashes, lean)));
    }

    private static double highestMps(Logs logs, List<Row> crashes, Lean lean) {
        return crashes.stream()
                .mapToDouble(crash -> {
                    Velocity one = velocity(logs, crash, crash.text("follower"));
                    Velocity other = velocity(logs, crash, crash.text("leader"));
                    return Math.hypot(
                            lean.of(Math.abs(one.xMps - other.xMps), one.doubtXMps + other.doubtXMps),
                            lean.of(Math.abs(one.yMps - other.yMps), one.doubtYMps + other.doubtYMps));
                })
                .max()
                .orElse(Double.NaN);
    }

    private static Velocity velocity(Logs logs, Row crash, String id) {
        Track track = logs.vehicles().stream()
                .filter(vehicle -> vehicle.id.equals(id))
                .findAny()
                .orElseThrow();
        double timeS = crash.number("time_s");
        int step = (int) Math.ceil(timeS * Track.STEPS_PER_S - 1e-6) - 1;
        if (!track.life().contains(Track.timeS(step - 1))) {
            return new Velocity(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        Track.State state = track.at(step);
        double speedMps = Math.max(0, state.speedMps() + state.accelerationMps2() * (timeS - Track.timeS(step)));
        double forwardX = Math.sin(Math.toRadians(state.headingDeg()));
        double forwardY = Math.cos(Math.toRadians(state.headingDeg()));
        double leftMps = Track.STEPS_PER_S
                * (forwardX * (state.front().getY() - track.at(step - 1).front().getY())
                        - forwardY
                                * (state.front().getX()
                                        - track.at(step - 1).front().getX()));
        // Another crash since those rows may have taken any part of its velocity.
        boolean wasHit = logs.crashes.subList(0, logs.crashes.indexOf(crash)).stream()
                .anyMatch(earlier -> earlier.number("time_s") >= Track.timeS(step - 1)
                        && List.of(earlier.text("follower"), earlier.text("leader"))
                                .contains(id));
        double forwardDoubtMps = FORWARD_DOUBT_MPS + (wasHit ? speedMps : 0);
        double leftDoubtMps = SIDEWAYS_DOUBT_MPS + (wasHit ? Math.abs(leftMps) : 0);
        return new Velocity(
                speedMps * forwardX - leftMps * forwardY,
                speedMps * forwardY + leftMps * forwardX,
                forwardDoubtMps * Math.abs(forwardX) + leftDoubtMps * Math.abs(forwardY),
                forwardDoubtMps * Math.abs(forwardY) + leftDoubtMps * Math.abs(forwardX));
    }
}

package roadwave.mobility.internal.highway;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.DEGREE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;

import java.util.List;
import roadwave.input.Setting;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.road.Sidestep;

/** An entry of the scenario's {@code vehicles}: constant velocity, anywhere in the plane. */
public record ListedVehicle(
        @Setting(doc = "Unique in the scenario.") String id,

        @Setting(orElse = "car", doc = "A name from vehicleTypes.")
        String type,

        @Setting(unit = METRE, orElse = "0 m", doc = "Middle of the front bumper at the start.")
        double xM,

        @Setting(unit = METRE, orElse = "0 m", doc = "Middle of the front bumper at the start.")
        double yM,

        @Setting(unit = DEGREE, orElse = "90 deg", doc = "Clockwise from +y.")
        double headingDeg,

        @Setting(unit = METRE_PER_SECOND, orElse = "0 m/s", range = NOT_NEGATIVE, doc = "Along the heading.")
        double speedMps,

        @Setting(orElse = "true", doc = "Without one, the vehicle only blocks links.")
        boolean radio,

        @Setting(orElse = "[]", doc = "Scripted sideways moves, such as lane changes.")
        List<Sidestep> sidesteps) {

    Motion motion(double timeS) {
        double leftM =
                sidesteps.stream().mapToDouble(step -> step.offsetM(timeS)).sum();
        double leftMps =
                sidesteps.stream().mapToDouble(step -> step.speedMps(timeS)).sum();
        double forwardX = Headings.unitX(headingDeg);
        double forwardY = Headings.unitY(headingDeg);
        return new Motion(
                xM + speedMps * timeS * forwardX - leftM * forwardY,
                yM + speedMps * timeS * forwardY + leftM * forwardX,
                headingDeg,
                speedMps,
                0,
                speedMps * forwardX - leftMps * forwardY,
                speedMps * forwardY + leftMps * forwardX);
    }
}

package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.highway.ListedVehicle;
import roadwave.results.internal.study.Listing;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes what a scenario places out of reach of all the vehicles of a trace or of SUMO, as when coordinates differ. */
final class FarAway {
    private FarAway() {}

    /** {@code source} names what has brought the vehicles that stay within {@code driven}. */
    static List<String> notes(
            ScenarioSettings settings, double durationS, String source, Envelope driven, Optional<Envelope> buildings) {
        double rangeM = settings.metrics().rangeM();
        Predicate<Envelope> isFar = place -> !driven.isNull() && !place.isNull() && place.distance(driven) > rangeM;
        List<String> units = settings.roadsideUnits().stream()
                .filter(unit -> isFar.test(new Envelope(unit.xM(), unit.xM(), unit.yM(), unit.yM())))
                .map(unit -> Typed.quote(unit.id()))
                .toList();
        List<String> listed = settings.driving().vehicles().stream()
                .filter(vehicle -> isFar.test(course(vehicle, durationS)))
                .map(vehicle -> Typed.quote(vehicle.id()))
                .toList();
        var far = new ArrayList<String>();
        if (!units.isEmpty()) {
            far.add("the roadside unit(s) " + Listing.of(units, ", "));
        }
        if (!listed.isEmpty()) {
            far.add("the listed vehicle(s) " + Listing.of(listed, ", "));
        }
        if (buildings.filter(isFar).isPresent()) {
            far.add("the buildings");
        }
        return far.stream()
                .map(what ->
                        what + " lie far from every vehicle of " + source + ", beyond metrics.range; are both in the"
                                + " same coordinates? Roadwave uses SUMO's, and Veins' are x - x_min + 25 and y_max - y + 25,"
                                + " with the network's convBoundary")
                .toList();
    }

    private static Envelope course(ListedVehicle vehicle, double durationS) {
        double drivenM = vehicle.speedMps() * durationS;
        return new Envelope(
                vehicle.xM(),
                vehicle.xM() + drivenM * Headings.unitX(vehicle.headingDeg()),
                vehicle.yM(),
                vehicle.yM() + drivenM * Headings.unitY(vehicle.headingDeg()));
    }
}

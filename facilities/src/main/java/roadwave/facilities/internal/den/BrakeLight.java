package roadwave.facilities.internal.den;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.BYTE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;
import static roadwave.input.Unit.NANOSECOND;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.Application;
import roadwave.facilities.Node;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.Warning;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.mac80211p.AccessCategory;
import roadwave.mobility.VehicleState;

/**
 * The electronic emergency brake light: a DENM once a fast vehicle has braked hard for a while, updated every 100 ms
 * for as long as it does. The defaults are Artery's.
 */
@ModelName(value = "brake-light", doc = "Warns by DENM while the vehicle brakes hard.")
public record BrakeLight(
        @Setting(
                unit = METRE_PER_SECOND_SQUARED,
                orElse = "7 m/s^2",
                range = POSITIVE,
                doc = "Braking harder than this counts.")
        double decelerationMps2,

        @Setting(unit = NANOSECOND, orElse = "500 ms", range = NOT_NEGATIVE, doc = "How long it must have lasted.")
        long holdNs,

        @Setting(unit = METRE_PER_SECOND, orElse = "20 km/h", range = NOT_NEGATIVE, doc = "Only faster vehicles warn.")
        double minSpeedMps,

        @Setting(unit = METRE, orElse = "500 m", range = POSITIVE, doc = "Receivers farther away ignore the warning.")
        double radiusM,

        @Setting(unit = BYTE, orElse = "300 B", range = POSITIVE, doc = "Everything above LLC.")
        int sizeBytes,

        @Setting(doc = "Has the DENMs forwarded through an area; without it they go one hop.")
        Optional<GeoSettings> geoBroadcast)
        implements Application {

    private static final long CHECK_PERIOD_NS = 100 * Time.MILLISECOND_NS;
    private static final double VALIDITY_S = 2;

    public BrakeLight {
        Denm.requireFits(sizeBytes, geoBroadcast);
    }

    @Override
    public void start(Node node) {
        var service = new DenService(
                node,
                new Warning.Kind("brake_light", radiusM, VALIDITY_S, sizeBytes, AccessCategory.VOICE, geoBroadcast));
        var check = new Runnable() {
            private long brakingNs = -CHECK_PERIOD_NS;
            private @Nullable Warning warning;

            @Override
            public void run() {
                VehicleState own = node.state();
                brakingNs = own.accelerationMps2() < -decelerationMps2 ? brakingNs + CHECK_PERIOD_NS : -CHECK_PERIOD_NS;
                if (brakingNs < holdNs || own.speedMps() <= minSpeedMps) {
                    warning = null;
                } else {
                    warning = warning == null ? service.raise() : warning;
                    service.announce(warning, 0, 0);
                }
            }
        };
        // A phase of its own, or vehicles that brake together would warn in the same slot every time.
        double periodS = Time.toSeconds(CHECK_PERIOD_NS);
        node.after(node.random().nextDouble(periodS), () -> node.every(periodS, check));
    }
}

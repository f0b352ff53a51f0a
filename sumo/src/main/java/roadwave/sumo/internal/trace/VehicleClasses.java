package roadwave.sumo.internal.trace;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The default dimensions of SUMO's vClasses, under their former names too, and of its built-in types. */
final class VehicleClasses {
    static final Size PASSENGER = new Size(5, 1.8, 1.5);

    private static final Map<String, Size> BY_NAME = Stream.of(
                    Map.entry(
                            "passenger private taxi evehicle hov vip army authority custom1 custom2 ignoring cable_car"
                                    + " public_army public_authority default_vehtype default_taxitype",
                            PASSENGER),
                    Map.entry("delivery emergency public_emergency", new Size(6.5, 2.16, 2.86)),
                    Map.entry("truck transport", new Size(7.1, 2.4, 2.4)),
                    Map.entry("trailer", new Size(16.5, 2.55, 4)),
                    Map.entry("bus public_transport", new Size(12, 2.5, 3.4)),
                    Map.entry("coach", new Size(14, 2.6, 4)),
                    Map.entry("motorcycle", new Size(2.2, 0.9, 1.5)),
                    Map.entry("moped", new Size(2.1, 0.78, 1.7)),
                    Map.entry("bicycle default_biketype", new Size(1.6, 0.65, 1.7)),
                    Map.entry("scooter", new Size(1.2, 0.5, 1.7)),
                    Map.entry("pedestrian default_pedtype", new Size(0.215, 0.478, 1.719)),
                    Map.entry("wheelchair", new Size(0.5, 0.8, 1.5)),
                    Map.entry("tram lightrail", new Size(22, 2.4, 3.2)),
                    Map.entry("rail_urban subway cityrail", new Size(109.5, 3, 3.6)),
                    Map.entry("rail rail_slow default_railtype", new Size(135, 2.84, 3.75)),
                    Map.entry("rail_electric rail_fast", new Size(200, 2.95, 3.89)),
                    Map.entry("ship", new Size(17, 4, 4)),
                    Map.entry("container", new Size(6.096, 2.5908, 1.5)),
                    Map.entry("default_containertype", new Size(6.1, 2.4, 2.6)),
                    Map.entry("drone", new Size(0.5, 0.5, 1.5)),
                    Map.entry("aircraft", new Size(72.7, 79.8, 1.5)))
            .flatMap(entry ->
                    Pattern.compile(" ").splitAsStream(entry.getKey()).map(name -> Map.entry(name, entry.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private VehicleClasses() {}

    static Optional<Size> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name.strip().toLowerCase(Locale.ROOT)));
    }
}

package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.mobility.internal.VehicleType;

/** The vehicle types of SUMO's names: from vType files, or else the scenario's, or else SUMO's defaults for a class. */
public final class TraceTypes {
    static final String DEFAULT = "DEFAULT_VEHTYPE";
    static final String DEFAULT_PERSON = "DEFAULT_PEDTYPE";
    private static final double HANDHELD_HEIGHT_M = 1.5;
    private static final double LARGEST_M = 2000;
    private static final VehicleType PASSENGER = VehicleType.sized(5, 1.8, 1.5);
    private static final Map<String, VehicleType> BY_CLASS = Stream.of(
                    Map.entry(
                            "passenger private taxi evehicle hov vip army authority custom1 custom2 ignoring DEFAULT_VEHTYPE DEFAULT_TAXITYPE",
                            PASSENGER),
                    Map.entry("delivery emergency", VehicleType.sized(6.5, 2.16, 2.86)),
                    Map.entry("truck", VehicleType.sized(7.1, 2.4, 2.4)),
                    Map.entry("trailer", VehicleType.sized(16.5, 2.55, 4)),
                    Map.entry("bus", VehicleType.sized(12, 2.5, 3.4)),
                    Map.entry("coach", VehicleType.sized(14, 2.6, 4)),
                    Map.entry("motorcycle", VehicleType.sized(2.2, 0.9, 1.5)),
                    Map.entry("moped", VehicleType.sized(2.1, 0.78, 1.7)),
                    Map.entry("bicycle DEFAULT_BIKETYPE", VehicleType.sized(1.6, 0.65, 1.7)),
                    Map.entry("tram", VehicleType.sized(22, 2.4, 3.2)))
            .flatMap(entry ->
                    Pattern.compile(" ").splitAsStream(entry.getKey()).map(name -> Map.entry(name, entry.getValue())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Map<String, VehicleType> scenarioTypes;
    private final Map<String, VehicleType> defined = new HashMap<>();
    private final Set<String> pedestrians = new HashSet<>(Set.of(DEFAULT_PERSON));

    public TraceTypes(Map<String, VehicleType> scenarioTypes, List<Path> files) {
        this.scenarioTypes = scenarioTypes;
        files.forEach(this::read);
    }

    /** SUMO names a type that was changed for one vehicle {@code type@vehicle}. */
    public static String baseName(String name) {
        return name.indexOf('@') > 0 ? name.substring(0, name.indexOf('@')) : name;
    }

    /** Sets a type's dimensions. Engine and radio are those of the scenario's type of that name, if there is one. */
    public void define(String name, double lengthM, double widthM, double heightM) {
        VehicleType rest = scenarioTypes.getOrDefault(name, PASSENGER);
        defined.put(name, new VehicleType(lengthM, widthM, heightM, rest.engine(), rest.radio()));
    }

    public VehicleType of(String name) {
        return find(name).orElse(PASSENGER);
    }

    /** A point, with the radio of the scenario's type of that name if there is one. */
    VehicleType ofPerson(String name) {
        VehicleType rest = scenarioTypes.getOrDefault(baseName(name), PASSENGER);
        return new VehicleType(0, 0, HANDHELD_HEIGHT_M, rest.engine(), rest.radio());
    }

    boolean isKnown(String name) {
        return find(name).isPresent() || isPedestrian(name);
    }

    boolean isPedestrian(String name) {
        return pedestrians.contains(name);
    }

    private Optional<VehicleType> find(String name) {
        return Stream.of(defined, scenarioTypes, BY_CLASS)
                .map(types -> types.get(baseName(name)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private void read(Path file) {
        try (var xml = new XmlFile(file)) {
            while (xml.next()) {
                if (xml.name().equalsIgnoreCase("vType")
                        && !xml.textOr("refId", "").isEmpty()) {
                    define(xml, of(xml.text("refId")));
                } else if (xml.name().equalsIgnoreCase("vType")) {
                    define(
                            xml,
                            BY_CLASS.getOrDefault(
                                    xml.textOr("vClass", "").strip().toLowerCase(Locale.ROOT), PASSENGER));
                }
            }
        }
    }

    private void define(XmlFile xml, VehicleType usual) {
        double[] sizesM = {
            xml.numberOr("length", usual.lengthM()),
            xml.numberOr("width", usual.widthM()),
            xml.numberOr("height", usual.heightM())
        };
        if (Arrays.stream(sizesM).anyMatch(sizeM -> sizeM <= 0 || sizeM > LARGEST_M)) {
            throw xml.error("expected a length, width and height above 0 and up to " + (int) LARGEST_M + " m");
        }
        define(xml.text("id"), sizesM[0], sizesM[1], sizesM[2]);
        if (xml.textOr("vClass", "").equals("pedestrian")) {
            pedestrians.add(xml.text("id"));
        }
    }
}

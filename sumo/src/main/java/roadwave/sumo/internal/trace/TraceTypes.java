package roadwave.sumo.internal.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import roadwave.mobility.internal.VehicleType;

/** The vehicle types of SUMO's names: from vType files, or else the scenario's, or else SUMO's defaults for a class. */
public final class TraceTypes {
    static final String DEFAULT = "DEFAULT_VEHTYPE";
    static final String DEFAULT_PERSON = "DEFAULT_PEDTYPE";
    static final String DEFAULT_CONTAINER = "DEFAULT_CONTAINERTYPE";
    private static final Size HANDHELD = new Size(0, 0, 1.5);

    private final Map<String, VehicleType> scenarioTypes;
    private final Map<String, Size> defined;
    private final Set<String> pedestrians;

    public TraceTypes(Map<String, VehicleType> scenarioTypes) {
        this(scenarioTypes, new TypeFiles(List.of()));
    }

    TraceTypes(Map<String, VehicleType> scenarioTypes, TypeFiles files) {
        this.scenarioTypes = scenarioTypes;
        defined = new HashMap<>(files.sizes);
        pedestrians = files.pedestrians;
    }

    /** SUMO names a type that was changed for one vehicle {@code type@vehicle}. */
    public static String baseName(String name) {
        return name.indexOf('@') > 0 ? name.substring(0, name.indexOf('@')) : name;
    }

    /** Sets a type's dimensions. Engine and radio are those of the scenario's type of that name, if there is one. */
    public void define(String name, double lengthM, double widthM, double heightM) {
        defined.put(name, new Size(lengthM, widthM, heightM));
    }

    public VehicleType of(String name) {
        return of(baseName(name), Size.UNKNOWN);
    }

    /** For a vehicle that may have dimensions of its own. */
    VehicleType of(String name, Size own) {
        VehicleType given = scenarioTypes.get(name);
        if (given != null && !defined.containsKey(name) && own.equals(Size.UNKNOWN)) {
            return given.withUsualAntenna(name);
        }
        return sized(name, own.orElse(usualSize(name).orElse(VehicleClasses.PASSENGER)));
    }

    /** A point, with the radio of the scenario's type of that name if there is one. */
    VehicleType ofPerson(String name) {
        return sized(name, HANDHELD);
    }

    boolean isKnown(String name) {
        return usualSize(name).isPresent();
    }

    boolean isDefined(String name) {
        return defined.containsKey(name);
    }

    boolean isPedestrian(String name) {
        return pedestrians.contains(name) || name.equals(DEFAULT_PERSON);
    }

    private Optional<Size> usualSize(String name) {
        return Optional.ofNullable(defined.get(name))
                .or(() -> Optional.ofNullable(scenarioTypes.get(name))
                        .map(type -> new Size(type.lengthM(), type.widthM(), type.heightM())))
                .or(() -> VehicleClasses.find(name));
    }

    private VehicleType sized(String name, Size size) {
        VehicleType rest = scenarioTypes.getOrDefault(name, VehicleType.sized(0, 0, 0));
        return new VehicleType(size.lengthM(), size.widthM(), size.heightM(), rest.engine(), rest.radio());
    }
}

package roadwave.sumo.internal.trace;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.input.Unit;
import roadwave.input.internal.text.Field;

/** The columns of a trace, under SUMO's names first and then those of loggers and trajectory data sets. */
final class TraceFields {
    static final Field TIME = new Field(
            "time",
            Unit.SECOND,
            "timesteptime",
            "time",
            "t|timestamp|datetime|(global|gps|utc|unix|sim)time|seconds|epoch");
    static final Field FRAME = new Field("frame", Unit.NONE, "frame(id|no|nr|number|index)?");
    static final Field ID = new Field(
            "id",
            Unit.NONE,
            "vehicleid",
            "id",
            "(track|veh|object|obj|car|agent|node|device|logger)id|vehicle|logger",
            "track");
    /** To a satellite receiver this is the course, and to a data set the id. */
    static final Field TRACK = new Field("heading", Unit.DEGREE, "track");

    static final Field TYPE =
            new Field("type", Unit.NONE, "vehicletype", "type", "v?class|(agent|object|v)type|vehicleclass");
    static final Field X = new Field("x", Unit.METRE, "vehiclex", "x", planar("x") + "|(utm)?east(ing)?", "globalx");
    static final Field Y = new Field("y", Unit.METRE, "vehicley", "y", planar("y") + "|(utm)?north(ing)?", "globaly");
    static final Field LONGITUDE = new Field("longitude", Unit.DEGREE, "(gps)?(longitude|long?|lng)");
    static final Field LATITUDE = new Field("latitude", Unit.DEGREE, "(gps)?(latitude|lat)");
    static final Field Z =
            new Field("z", Unit.METRE, "vehiclez", "z", planar("z") + "|elevation|altitude|ele|elev|alt");
    static final Field HEADING = new Field(
            "heading", Unit.DEGREE, "vehicleangle", "angle", "heading|bearing|course|yaw|psi|theta|orientation");
    static final Field SPEED = new Field("speed", Unit.METRE_PER_SECOND, "vehiclespeed", "speed", "v|v?vel|velocity");
    static final Field ACCELERATION =
            new Field("acceleration", Unit.METRE_PER_SECOND_SQUARED, "vehicleacceleration", "acceleration", "accel");
    /** As often a position's accuracy, so only its unit can make it an acceleration. */
    static final Field ACC = new Field("acceleration", Unit.METRE_PER_SECOND_SQUARED, "v?acc");

    static final Field LENGTH = new Field("length", Unit.METRE, "(v|vehicle)?length");
    static final Field WIDTH = new Field("width", Unit.METRE, "(v|vehicle)?width");
    static final Field HEIGHT = new Field("height", Unit.METRE, "(v|vehicle)?height");
    static final List<String> KEYS = Stream.of(
                    TIME,
                    FRAME,
                    ID,
                    TYPE,
                    X,
                    Y,
                    LONGITUDE,
                    LATITUDE,
                    Z,
                    HEADING,
                    SPEED,
                    ACCELERATION,
                    LENGTH,
                    WIDTH,
                    HEIGHT)
            .map(Field::key)
            .toList();

    static final Field LANE = new Field("lane", Unit.NONE, "vehiclelane", "lane");
    static final Field EDGE = new Field("edge", Unit.NONE, "vehicleedge", "edge");
    static final Field POS = new Field("pos", Unit.NONE, "pos");
    static final Field CONTAINER = new Field("container_id", Unit.NONE, "containerid");

    /** SUMO's names that are read. They imply its units. */
    static final Pattern SUMO_NAME =
            Pattern.compile("(timestep)?time|(vehicle|person)?(id|type|x|y|z|angle|speed|acceleration)");
    /** Those whose damage is an error, as no other kind of column goes by them. */
    static final Pattern SUMO_MOTION = Pattern.compile("(vehicle|person)?(angle|speed|acceleration)");
    /** The rest of SUMO's output, which a position and a heading make needless. */
    static final Pattern NEEDLESS = Pattern.compile("container.*|(vehicle|person)?(pos|poslat|lane|edge|slope|signals"
            + "|distance|odometer|leaderid|leaderspeed|leadergap|speedlat|accelerationlat|vehicle|arrivaldelay|tag)");

    private TraceFields() {}

    /** As xml2csv names a person's column. */
    static Field ofPerson(String name, Unit unit) {
        return new Field("person_" + name, unit, "person" + name);
    }

    private static String planar(String axis) {
        return axis + "(cent(er|re)|pos|position|coord)|(cent(er|re)|pos|position|local|utm)" + axis;
    }
}

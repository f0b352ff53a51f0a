package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.Unit;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.Typed;

/** The rows of a trace that is a table, in the order written: SUMO's own, xml2csv's or a recording. */
final class TraceRows implements AutoCloseable {
    private static final String LONE_ID = "vehicle";
    /** Anything longer is a train only if the user says so, and otherwise a distance driven or in another unit. */
    private static final double LARGEST_UNASKED_SIZE_M = 100;

    private static final Set<String> PERSON_TYPES = Set.of("default_pedtype", "pedestrian", "person");

    private final Columns table;
    private final double frameRateHz;
    /** The columns that the trace can do without, and that the user has not named. */
    private final Map<Column, Field> dispensable = new HashMap<>();

    private final Dialect.Source source;
    private final Column clock;
    private final Place vehicle;
    private final Place person;
    private final Column length;
    private final Column width;
    private final Column height;
    private final Column lane;
    private final Column edge;
    private final Column container;
    private final boolean isInDegrees;
    private final boolean edgesMarkPersons;
    private @Nullable Row pending;

    /** A row with no sample only marks its time. */
    record Row(
            long timeNs,
            String id,
            boolean isPerson,
            @Nullable Sample sample) {}

    private record Place(
            Column id, Column type, Column x, Column y, Column z, Column heading, Column speed, Column acceleration) {
        Stream<Column> measures() {
            return Stream.of(x, y, z, heading, speed, acceleration);
        }
    }

    TraceRows(Columns table, TrajectorySettings settings, boolean edgesMarkPersons, OptionalDouble dayStartS) {
        this.table = table;
        this.edgesMarkPersons = edgesMarkPersons;
        frameRateHz = settings.frameRateHz().orElse(Double.NaN);
        clock = table.get(clockField());
        dayStartS.ifPresent(clock::startDayAt);
        source = source(table, clock);
        isInDegrees = table.isChosen(TraceFields.LONGITUDE) || !table.has(TraceFields.X);
        vehicle = new Place(
                table.get(TraceFields.ID),
                table.get(TraceFields.TYPE),
                table.get(isInDegrees ? TraceFields.LONGITUDE : TraceFields.X),
                table.get(isInDegrees ? TraceFields.LATITUDE : TraceFields.Y),
                optional(TraceFields.Z),
                optional(TraceFields.HEADING),
                optional(TraceFields.SPEED),
                optional(
                        !table.has(TraceFields.ACCELERATION) && table.hasUnit(TraceFields.ACC)
                                ? TraceFields.ACC
                                : TraceFields.ACCELERATION));
        if (!vehicle.x().isPresent() || !vehicle.y().isPresent()) {
            throw table.error("expected x with y, or longitude with latitude; name them under trace.columns");
        }
        person = new Place(
                table.get(TraceFields.ofPerson("id", Unit.NONE)),
                table.get(TraceFields.ofPerson("type", Unit.NONE)),
                table.get(TraceFields.ofPerson("x", Unit.METRE)),
                table.get(TraceFields.ofPerson("y", Unit.METRE)),
                table.get(TraceFields.ofPerson("z", Unit.METRE)),
                table.get(TraceFields.ofPerson("angle", Unit.DEGREE)),
                table.get(TraceFields.ofPerson("speed", Unit.METRE_PER_SECOND)),
                table.get(TraceFields.ofPerson("acceleration", Unit.METRE_PER_SECOND_SQUARED)));
        length = optional(TraceFields.LENGTH);
        width = besideLength(TraceFields.WIDTH);
        height = besideLength(TraceFields.HEIGHT);
        lane = isSumos() ? table.get(TraceFields.LANE) : table.absent();
        edge = isSumos() ? table.get(TraceFields.EDGE) : table.absent();
        container = table.get(TraceFields.CONTAINER);
        implyUnits();
    }

    /** What the header and the rows so far tell of the file. */
    Dialect dialect() {
        String heading = Typed.essence(vehicle.heading().name());
        return new Dialect(
                source,
                isInDegrees ? Coordinates.DEGREES : (vehicle.x().hasUnit() ? Coordinates.METRES : Coordinates.AUTO),
                Typed.essence(vehicle.x().name()).contains("cent"),
                vehicle.heading().hasUnit(),
                Stream.of("yaw", "psi", "theta").anyMatch(heading::startsWith),
                Stream.of(
                                clock,
                                vehicle.x().hasUnit() ? vehicle.y() : table.absent(),
                                vehicle.z(),
                                vehicle.speed(),
                                vehicle.acceleration(),
                                length,
                                width,
                                height)
                        .filter(column -> source == Dialect.Source.PLAIN
                                && !column.impliedUnit().isEmpty())
                        .map(column -> column.label() + " as " + column.impliedUnit())
                        .toList());
    }

    /** Null after the last. */
    @Nullable
    Row next() {
        Row row = pending;
        pending = null;
        while (row == null && table.next()) {
            if (table.isRowShort()
                    && !(vehicle.id().isPresent() && vehicle.id().text().isEmpty())) {
                throw table.error("the row has fewer cells than the header; is the file cut off?");
            }
            if (clock.isBlank()) {
                table.skip("row(s) with no time");
            } else {
                row = read(TraceTime.toNs(clock.number() / (Double.isNaN(frameRateHz) ? 1 : frameRateHz), this::error));
            }
        }
        return row;
    }

    void skipRepeat() {
        table.skip("repeated row(s)");
    }

    InputException error(String problem) {
        return table.error(problem);
    }

    List<String> notes() {
        var notes = new ArrayList<>(table.notes(
                name -> isSumos() && TraceFields.NEEDLESS.matcher(name).matches()));
        if (!vehicle.id().isPresent()) {
            notes.add("no column is an id, so all rows are one vehicle's; trace.columns.id names one");
        }
        return notes;
    }

    @Override
    public void close() {
        table.close();
    }

    private Field clockField() {
        if (Double.isNaN(frameRateHz) && (!table.has(TraceFields.TIME) || table.isChosen(TraceFields.FRAME))) {
            throw table.error("frame numbers need trace.frameRate, such as 25 Hz");
        }
        if (!Double.isNaN(frameRateHz) && !table.has(TraceFields.FRAME)) {
            throw table.error("trace.frameRate needs a column of frame numbers; name it with trace.columns.frame");
        }
        return Double.isNaN(frameRateHz) ? TraceFields.TIME : TraceFields.FRAME;
    }

    /** Without a length, a width and a height are those of a box in a picture, or the height is an altitude. */
    private Column besideLength(Field field) {
        return length.isPresent() || table.isChosen(field) ? optional(field) : table.absent();
    }

    private Column optional(Field field) {
        boolean isDispensable = !table.isChosen(field)
                && !TraceFields.SUMO_MOTION
                        .matcher(Typed.essence(table.name(field)))
                        .matches();
        try {
            Column column = table.get(field);
            if (isDispensable) {
                dispensable.put(column, field);
            }
            return column;
        } catch (InputException e) {
            // Under SUMO's names the other columns are extras, whereas a recording's must be understood.
            throw isDispensable && isSumos() ? new TraceTable.Unreadable(field, e) : e;
        }
    }

    private RuntimeException unreadable(Column column, InputException error) {
        Field field = dispensable.get(column);
        return field == null ? error : new TraceTable.Unreadable(field, error);
    }

    private static Dialect.Source source(Columns table, Column clock) {
        if (Typed.essence(clock.name()).equals("timesteptime")) {
            return Dialect.Source.SUMO;
        }
        if (!Stream.of(clock.name(), table.name(TraceFields.ID), table.name(TraceFields.X))
                .allMatch(TraceRows::isSumosName)) {
            return Dialect.Source.RECORDING;
        }
        boolean hasOwnColumns = Typed.essence(table.name(TraceFields.X)).equals("vehiclex")
                || Stream.of(TraceFields.LANE, TraceFields.EDGE, TraceFields.POS)
                        .anyMatch(table::has)
                || (isSumosName(table.name(TraceFields.HEADING)) && isSumosName(table.name(TraceFields.TYPE)));
        return hasOwnColumns ? Dialect.Source.SUMO_NAMES : Dialect.Source.PLAIN;
    }

    private boolean isSumos() {
        return source != Dialect.Source.RECORDING;
    }

    private static boolean isSumosName(String name) {
        return TraceFields.SUMO_NAME.matcher(Typed.essence(name)).matches();
    }

    /** Those of a plain table are noted together with its other conventions. */
    private void implyUnits() {
        Stream.of(Stream.of(clock, length, width, height), vehicle.measures(), person.measures())
                .flatMap(columns -> columns)
                .filter(column -> source == Dialect.Source.PLAIN || (isSumos() && isSumosName(column.name())))
                .forEach(Column::implyUnit);
        // The motion tells the unit of headings, and that has a note of its own.
        vehicle.heading().implyUnit();
        if (isInDegrees) {
            vehicle.x().implyUnit();
            vehicle.y().implyUnit();
        }
    }

    private Row read(long timeNs) {
        if (!person.id().text().isEmpty() && !person.x().isBlank()) {
            pending = new Row(timeNs, person.id().text(), true, sample(person, TraceTypes.DEFAULT_PERSON));
        }
        String id = vehicle.id().isPresent() ? vehicle.id().text() : LONE_ID;
        String type = vehicle.type().text();
        if (!container.text().isEmpty() || type.equals(TraceTypes.DEFAULT_CONTAINER)) {
            table.skip("row(s) of containers");
        } else if (!id.isEmpty()) {
            boolean isPerson = PERSON_TYPES.contains(type.toLowerCase(Locale.ROOT))
                    || (edgesMarkPersons && lane.isBlank() && !edge.isBlank());
            return new Row(
                    timeNs, id, isPerson, sample(vehicle, isPerson ? TraceTypes.DEFAULT_PERSON : TraceTypes.DEFAULT));
        } else if (!vehicle.x().isBlank()) {
            table.skip("row(s) with no id");
        }
        return new Row(timeNs, "", false, null);
    }

    private @Nullable Sample sample(Place place, String defaultType) {
        double x = place.x().number();
        double y = place.y().number();
        // A satellite receiver without a fix writes zeros.
        if (Double.isNaN(x + y) || (isInDegrees && x == 0 && y == 0)) {
            table.skip("row(s) with no position");
            return null;
        }
        String type = place.type().text();
        return new Sample(
                        type.isEmpty() ? defaultType : type,
                        x,
                        y,
                        place.z().text().startsWith("-999") ? reading(place.z()) : number(place.z()),
                        reading(place.heading()),
                        reading(place.speed()),
                        number(place.acceleration()),
                        size())
                .checked(this::error);
    }

    private double number(Column column) {
        try {
            return column.number();
        } catch (InputException e) {
            throw unreadable(column, e);
        }
    }

    /** Blank where a logger says that it has none, which SUMO never does. */
    private double reading(Column column) {
        if (column.isPlaceholder()
                && (source == Dialect.Source.RECORDING
                        || source == Dialect.Source.PLAIN
                        || !isSumosName(column.name()))) {
            table.skip("value(s) of " + Typed.quote(column.text()) + " in " + column.label() + " that mark no reading");
            return Double.NaN;
        }
        return number(column);
    }

    private Size size() {
        return length.isBlank() && width.isBlank() && height.isBlank()
                ? Size.UNKNOWN
                : new Size(sizeM(length), sizeM(width), sizeM(height));
    }

    /** Data sets give 0 where they have not measured. */
    private double sizeM(Column column) {
        double sizeM = reading(column);
        double largestM = dispensable.containsKey(column) ? LARGEST_UNASKED_SIZE_M : Size.LARGEST_M;
        if (sizeM < 0 || sizeM > largestM) {
            throw unreadable(
                    column,
                    table.error(column.label() + ": expected 0 to " + (int) largestM + " m"
                            + (largestM < Size.LARGEST_M ? ", unless trace.columns names it" : "")));
        }
        return sizeM == 0 ? Double.NaN : sizeM;
    }
}

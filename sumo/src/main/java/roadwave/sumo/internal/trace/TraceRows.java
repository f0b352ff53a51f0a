package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private static final int ROWS_SEARCHED_FOR_LANES = 100_000;
    private static final Set<String> PERSON_TYPES = Set.of("default_pedtype", "pedestrian", "person");

    private final Columns table;
    private final double frameRateHz;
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

    private TraceRows(Columns table, TrajectorySettings settings, boolean edgesMarkPersons) {
        this.table = table;
        this.edgesMarkPersons = edgesMarkPersons;
        frameRateHz = settings.frameRateHz().orElse(Double.NaN);
        clock = table.get(clockField());
        isInDegrees = table.isChosen(TraceFields.LONGITUDE) || !table.has(TraceFields.X);
        vehicle = new Place(
                table.get(TraceFields.ID),
                table.get(TraceFields.TYPE),
                table.get(isInDegrees ? TraceFields.LONGITUDE : TraceFields.X),
                table.get(isInDegrees ? TraceFields.LATITUDE : TraceFields.Y),
                table.get(TraceFields.Z),
                table.get(TraceFields.HEADING),
                table.get(TraceFields.SPEED),
                table.get(TraceFields.ACCELERATION));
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
        length = table.get(TraceFields.LENGTH);
        width = besideLength(TraceFields.WIDTH);
        height = besideLength(TraceFields.HEIGHT);
        lane = isSumos() ? table.get(TraceFields.LANE) : table.absent();
        edge = isSumos() ? table.get(TraceFields.EDGE) : table.absent();
        container = table.get(TraceFields.CONTAINER);
        implyUnits();
    }

    static TraceRows open(Path file, TrajectorySettings settings) {
        // SUMO gives a person an edge in place of a lane, but in a mesoscopic run every vehicle too.
        boolean hasLanes = false;
        try (TraceRows rows = open(file, settings, false)) {
            for (int row = 0;
                    rows.edge.isPresent() && row < ROWS_SEARCHED_FOR_LANES && !hasLanes && rows.table.next();
                    row++) {
                hasLanes = !rows.lane.isBlank();
            }
        }
        return open(file, settings, hasLanes);
    }

    private static TraceRows open(Path file, TrajectorySettings settings, boolean edgesMarkPersons) {
        Columns table = Columns.open(
                file,
                "a time, an id, and x and y or longitude and latitude, unless trace.columns names or numbers them;"
                        + " or else FCD as XML, or an ns-2 movement file",
                List.of(
                        List.of(TraceFields.TIME, TraceFields.FRAME),
                        List.of(TraceFields.X, TraceFields.LONGITUDE),
                        List.of(TraceFields.Y, TraceFields.LATITUDE)),
                new Columns.Choices(
                        settings.columns(),
                        settings.units(),
                        key -> "trace.columns." + key,
                        key -> "trace.units." + key));
        try {
            return new TraceRows(table, settings, edgesMarkPersons);
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    /** What the header tells of the file. */
    Dialect dialect() {
        String heading = Typed.essence(vehicle.heading().name());
        return new Dialect(
                Typed.essence(clock.name()).equals("timesteptime")
                        ? Dialect.Source.SUMO
                        : (isSumos() ? Dialect.Source.SUMO_NAMES : Dialect.Source.RECORDING),
                isInDegrees ? Coordinates.DEGREES : (vehicle.x().hasUnit() ? Coordinates.METRES : Coordinates.AUTO),
                Typed.essence(vehicle.x().name()).contains("cent"),
                vehicle.heading().hasUnit(),
                Stream.of("yaw", "psi", "theta").anyMatch(heading::startsWith));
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
        return length.isPresent() || table.isChosen(field) ? table.get(field) : table.absent();
    }

    private boolean isSumos() {
        return hasSumosName(clock) && hasSumosName(vehicle.id()) && hasSumosName(vehicle.x());
    }

    private static boolean hasSumosName(Column column) {
        return TraceFields.SUMO_NAME.matcher(Typed.essence(column.name())).matches();
    }

    private void implyUnits() {
        Stream.concat(Stream.of(clock), Stream.concat(vehicle.measures(), person.measures()))
                .filter(column -> isSumos() && hasSumosName(column))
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
                        place.z().number(),
                        place.heading().number(),
                        place.speed().number(),
                        place.acceleration().number(),
                        size())
                .checked(this::error);
    }

    private Size size() {
        return length.isBlank() && width.isBlank() && height.isBlank()
                ? Size.UNKNOWN
                : new Size(sizeM(length), sizeM(width), sizeM(height));
    }

    /** Data sets give 0 where they have not measured. */
    private double sizeM(Column column) {
        double sizeM = column.number();
        if (sizeM < 0 || sizeM > Size.LARGEST_M) {
            throw table.error(column.label() + ": expected 0 to " + (int) Size.LARGEST_M + " m");
        }
        return sizeM == 0 ? Double.NaN : sizeM;
    }
}

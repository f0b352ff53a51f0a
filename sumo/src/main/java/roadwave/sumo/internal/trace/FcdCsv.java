package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;
import roadwave.input.internal.text.Table;

/** SUMO's floating car data as a table, from SUMO itself or from xml2csv. A row with no vehicle only marks its step. */
final class FcdCsv implements StepSource {
    private final Table table;
    private final Function<String, InputException> error;
    private final Columns columns;
    private final Columns personColumns;
    private @Nullable Step open;

    private record Columns(int time, int id, int type, int x, int y, int angle, int speed, int acceleration) {}

    FcdCsv(Path file) {
        table = Table.open(
                file,
                "timestep_time, vehicle_id, vehicle_x and vehicle_y; or else FCD as XML, or an ns-2 movement file",
                names -> (names.contains("timesteptime") || names.contains("time"))
                        && Stream.of("id", "x", "y")
                                .allMatch(name -> names.contains(name) || names.contains("vehicle" + name)));
        error = table::error;
        try {
            columns = new Columns(
                    table.column("timestep_time", "time"),
                    column("id"),
                    column("type"),
                    column("x"),
                    column("y"),
                    column("angle"),
                    column("speed"),
                    column("acceleration"));
            personColumns = new Columns(
                    columns.time(),
                    table.column("person_id"),
                    table.column("person_type"),
                    table.column("person_x"),
                    table.column("person_y"),
                    table.column("person_angle"),
                    table.column("person_speed"),
                    table.column("person_acceleration"));
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    @Override
    public @Nullable Step next() {
        Step finished = null;
        while (finished == null && table.next()) {
            long timeNs = TraceTime.parseNs(table.text(columns.time()), error);
            if (open == null || timeNs > open.timeNs()) {
                finished = open;
                open = new Step(timeNs);
            } else if (timeNs < open.timeNs()) {
                throw table.error(TraceTime.reversed(timeNs, open.timeNs()));
            }
            if (!table.text(columns.id()).isEmpty()) {
                open.add(table.text(columns.id()), sample(columns, TraceTypes.DEFAULT), error);
            }
            if (!table.text(personColumns.id()).isEmpty()
                    && !table.text(personColumns.x()).isEmpty()) {
                open.addPerson(table.text(personColumns.id()), sample(personColumns, TraceTypes.DEFAULT_PERSON));
            }
        }
        if (finished == null) {
            finished = open;
            open = null;
        }
        return finished;
    }

    @Override
    public void close() {
        table.close();
    }

    private Sample sample(Columns columns, String defaultType) {
        if (table.isShort()) {
            throw table.error("the row has fewer cells than the header; is the file cut off?");
        }
        String type = table.text(columns.type());
        return new Sample(
                type.isEmpty() ? defaultType : type,
                table.number(columns.x()),
                table.number(columns.y()),
                table.numberOr(columns.angle(), Double.NaN),
                table.numberOr(columns.speed(), Double.NaN),
                table.numberOr(columns.acceleration(), Double.NaN));
    }

    private int column(String name) {
        return table.column("vehicle_" + name, name);
    }
}

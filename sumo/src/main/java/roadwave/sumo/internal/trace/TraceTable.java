package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import roadwave.input.InputException;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.Timestamps;
import roadwave.input.internal.text.Typed;

/** A trace that is a table, with what its header leaves open settled from its rows. */
final class TraceTable {
    private static final int ROWS_LOOKED_AT = 100_000;
    private static final int DAY_MIN = 1440;
    private static final int LEAST_PAUSE_MIN = 60;
    private static final Pattern COURSE = Pattern.compile("-?([0-2]?\\d?\\d|3[0-6]\\d)([.,]\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("[.,]0*[1-9]");

    private final Path file;
    private final TrajectorySettings settings;
    private final Map<String, String> columns;
    private final List<String> notes = new ArrayList<>();
    private boolean edgesMarkPersons;
    private OptionalDouble dayStartS = OptionalDouble.empty();

    /** A column that nobody asked for cannot be read, so the table must be read again without it. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1;

        final String key;

        Unreadable(Field field, InputException cause) {
            super(String.valueOf(cause.getMessage()), cause);
            key = field.key();
        }
    }

    TraceTable(Path file, TrajectorySettings settings, List<Unreadable> skipped) {
        this.file = file;
        this.settings = settings;
        columns = new HashMap<>(settings.columns());
        for (Unreadable column : skipped) {
            columns.put(column.key, Columns.NO_COLUMN);
            notes.add("no " + column.key + " is read, because of "
                    + String.valueOf(column.getMessage()).replace(file + ":", "line "));
        }
        settleTrack();
        try (Columns table = columns()) {
            // SUMO gives a person an edge in place of a lane, but in a mesoscopic run every vehicle too.
            for (int row = 0;
                    table.has(TraceFields.EDGE) && row < ROWS_LOOKED_AT && !edgesMarkPersons && table.next();
                    row++) {
                edgesMarkPersons = !table.get(TraceFields.LANE).isBlank();
            }
        }
        settleMidnight();
    }

    TraceRows open() {
        Columns table = columns();
        try {
            return new TraceRows(table, settings, edgesMarkPersons, dayStartS);
        } catch (InputException | Unreadable e) {
            table.close();
            throw e;
        }
    }

    List<String> notes() {
        return notes;
    }

    private Columns columns() {
        return Columns.open(
                file,
                "a time, an id, and x and y or longitude and latitude, unless trace.columns names or numbers them;"
                        + " or else FCD as XML, or an ns-2 movement file",
                List.of(
                        List.of(TraceFields.TIME, TraceFields.FRAME),
                        List.of(TraceFields.X, TraceFields.LONGITUDE),
                        List.of(TraceFields.Y, TraceFields.LATITUDE)),
                new Columns.Choices(
                        columns, settings.units(), key -> "trace.columns." + key, key -> "trace.units." + key));
    }

    private void settleTrack() {
        try (Columns table = columns()) {
            String name = table.name(TraceFields.ID);
            if (table.isChosen(TraceFields.ID) || !Typed.essence(name).matches("track(deg.*|rad.*|true)?")) {
                return;
            }
            if (table.hasUnit(TraceFields.TRACK) || holdsCourses(table)) {
                columns.put(TraceFields.ID.key(), Columns.NO_COLUMN);
                if (!table.has(TraceFields.HEADING)) {
                    columns.putIfAbsent(TraceFields.HEADING.key(), name);
                }
            }
        }
    }

    /** A course has fractions. Ids are words or large numbers, or several of them share a time. */
    private static boolean holdsCourses(Columns table) {
        Column track = table.get(TraceFields.ID);
        Column clock = table.get(table.has(TraceFields.TIME) ? TraceFields.TIME : TraceFields.FRAME);
        var tracksByTime = new HashMap<String, String>();
        var tracks = new HashSet<String>();
        boolean hasFractions = false;
        boolean shareTimes = false;
        for (int row = 0; row < ROWS_LOOKED_AT && table.next(); row++) {
            String text = track.text();
            if (track.isBlank() || track.isPlaceholder()) {
                continue;
            }
            if (!COURSE.matcher(text).matches()) {
                return false;
            }
            String other = tracksByTime.put(clock.text(), text);
            shareTimes |= other != null && !other.equals(text);
            hasFractions |= FRACTION.matcher(text).find();
            tracks.add(text);
        }
        if (!hasFractions && !shareTimes && tracks.size() > 1) {
            throw table.error(
                    track.label() + " may be an id or a course; name it as trace.columns.id or trace.columns.heading");
        }
        return hasFractions;
    }

    /** Where a vehicle drives through midnight, the recording begins after the day's longest pause. */
    private void settleMidnight() {
        var minutes = new BitSet(DAY_MIN);
        var lastS = new HashMap<String, Double>();
        var crossers = new HashSet<String>();
        try (Columns table = columns()) {
            if (settings.frameRateHz().isPresent()) {
                return;
            }
            Column clock = table.get(TraceFields.TIME);
            Column id = table.get(TraceFields.ID);
            clock.implyUnit();
            while (clock.isPresent() && table.next()) {
                if (clock.isBlank()) {
                    continue;
                }
                double timeS = clock.number() % Timestamps.DAY_S;
                if (!clock.isTimeOfDay() || timeS < 0) {
                    return;
                }
                minutes.set((int) (timeS / 60));
                Double beforeS = lastS.put(id.text(), timeS);
                boolean crosses =
                        beforeS != null && Math.abs(timeS - beforeS) > Timestamps.DAY_S - 60.0 * LEAST_PAUSE_MIN;
                if (crosses && !crossers.add(id.text())) {
                    return; // Over several days only the order of the rows tells the day.
                }
            }
        }
        int longestMin = LEAST_PAUSE_MIN;
        for (int minute = minutes.nextSetBit(0); !crossers.isEmpty() && minute >= 0; ) {
            int next = minutes.nextSetBit(minute + 1);
            if (next - minute > longestMin) {
                longestMin = next - minute;
                dayStartS = OptionalDouble.of(60.0 * next);
            }
            minute = next;
        }
    }
}

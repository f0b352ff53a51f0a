package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;

/**
 * A way to read a trace file, recognised by its content.
 *
 * @param saysGeo whether SUMO's options in its header ask for degrees
 */
record TraceFormat(Supplier<StepSource> reader, Dialect dialect, boolean saysGeo, List<String> notes) {
    private static final int HEAD_CHARS = 1 << 16;
    private static final Pattern GEO_OPTION = Pattern.compile("fcd-output\\.geo\\s+value=\"(true|1)\"");

    static TraceFormat recognise(TraceFile.Reading reading, List<TraceTable.Unreadable> skipped, boolean needsSorting) {
        String head = TextFiles.head(reading.file(), HEAD_CHARS).stripLeading();
        if (head.startsWith("PAR1")) {
            throw new InputException(reading.file(), 1, "Parquet is not read; let SUMO write .xml, .xml.gz or .csv");
        }
        boolean saysGeo = GEO_OPTION.matcher(head).find();
        if (head.startsWith("<")) {
            return new TraceFormat(
                    () -> new FcdXml(reading.file()), Dialect.SUMO, saysGeo, idleKeys(reading, false, false));
        }
        if (head.toLowerCase(Locale.ROOT).contains("$node_(")) {
            return ns2(reading);
        }
        var table = new TraceTable(reading.file(), reading.trajectories(), skipped);
        var notes = new ArrayList<>(table.notes());
        notes.addAll(idleKeys(reading, true, false));
        try (TraceRows rows = table.open()) {
            if (needsSorting) {
                return new TraceFormat(new SortedTable(rows)::open, rows.dialect(), saysGeo, notes);
            }
            rows.next(); // The first row shows how times are written.
            return new TraceFormat(() -> new TableSteps(table.open()), rows.dialect(), saysGeo, notes);
        }
    }

    StepSource open() {
        return reader.get();
    }

    private static TraceFormat ns2(TraceFile.Reading reading) {
        Ns2File file = Ns2File.scan(reading.file());
        boolean isGuessed = reading.setdest() == TraceSettings.Setdest.AUTO && file.isFromSumo();
        boolean asSamples = isGuessed || reading.setdest() == TraceSettings.Setdest.POSITION;
        var notes = new ArrayList<>(idleKeys(reading, false, true));
        notes.addAll(file.notes());
        if (isGuessed) {
            notes.add("each setdest is taken as where the node is, as SUMO writes it; trace.setdest says otherwise");
        }
        return new TraceFormat(() -> file.open(asSamples), Dialect.SUMO, false, notes);
    }

    private static List<String> idleKeys(TraceFile.Reading reading, boolean isTable, boolean isNs2) {
        TrajectorySettings given = reading.trajectories();
        var notes = new ArrayList<String>();
        if (!isTable
                && (given.columns().size() + given.units().size() > 0
                        || given.frameRateHz().isPresent())) {
            notes.add("trace.columns, trace.units and trace.frameRate have no effect: this is no table");
        }
        if (!isNs2 && reading.setdest() != TraceSettings.Setdest.AUTO) {
            notes.add("trace.setdest has no effect: this is no ns-2 file");
        }
        return notes;
    }
}

package roadwave.sumo.internal.live;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import roadwave.input.internal.text.Lines;

/** Keeps what SUMO has printed, and sums up its warnings. */
final class SumoLog {
    static final String FILE = "sumo.log";

    private static final int MOST_KINDS_NOTED = 8;
    private static final int LONGEST_WARNING = 300;
    /** What a verbose SUMO says of its port and its speed differs between repeats. */
    private static final Pattern UNREPEATABLE_LINE = Pattern.compile(
            "Performance: *| Duration: [\\d.:]+m?s| (TraCI-Duration|Real time factor|UPS[-\\w]*): .*|Step #.*"
                    + "|.*Starting server on port.*|\\w+ spent .* (answering|building).*");

    private static final Pattern TIMING = Pattern.compile(" \\(\\d+ms\\)");
    private static final Pattern PARTICULARS = Pattern.compile("'[^']*'|-?\\d[\\d.:]*");

    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    /** Warnings that differ only in their ids and numbers. */
    private record Kind(String first, long count) {}

    private SumoLog() {}

    /** Returns the notes. */
    static List<String> copy(Path printed, Writer kept) throws IOException {
        var log = new SumoLog();
        try (var lines = new Lines(printed)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!UNREPEATABLE_LINE.matcher(line).matches()) {
                    kept.write(TIMING.matcher(line).replaceAll("") + "\n");
                    log.count(line);
                }
            }
        }
        return log.notes();
    }

    /** A command that SUMO turns down is dealt with where it was given. */
    private void count(String line) {
        int warning = line.indexOf("Warning: ");
        if (warning >= 0 || (line.startsWith("Error: ") && !line.contains("Answered with error"))) {
            String text = line.substring(line.indexOf(": ", Math.max(0, warning)) + 2);
            kinds.merge(
                    PARTICULARS.matcher(text).replaceAll(""),
                    new Kind(text.length() > LONGEST_WARNING ? text.substring(0, LONGEST_WARNING) + "..." : text, 1),
                    (known, unused) -> new Kind(known.first(), known.count() + 1));
        }
    }

    private List<String> notes() {
        var notes = new ArrayList<String>();
        kinds.values().stream()
                .sorted(Comparator.comparingLong(Kind::count).reversed())
                .limit(MOST_KINDS_NOTED)
                .forEach(kind ->
                        notes.add("SUMO gave " + kind.count() + (kind.count() == 1 ? " warning" : " warnings like this")
                                + " (see " + FILE + "): " + kind.first()));
        if (kinds.size() > MOST_KINDS_NOTED) {
            notes.add("SUMO gave " + (kinds.size() - MOST_KINDS_NOTED) + " more kind(s) of warning; see " + FILE);
        }
        return notes;
    }
}

package roadwave.input.internal.packets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.input.Unit;
import roadwave.input.internal.text.Column;
import roadwave.input.internal.text.Columns;
import roadwave.input.internal.text.Field;
import roadwave.input.internal.text.Typed;

/** Reads a log's rows, and sorts them into links. A run's frames.csv and cams.csv are logs too. */
final class LogReader {
    private static final Field TIME =
            new Field("time", Unit.SECOND, "time", "rxtime|timerx|receptiontime|receivetime", "t|timestamp|datetime");
    private static final Field RECEIVED = new Field("received", Unit.NONE, "received", "delivered|success|outcome");
    private static final Field SEQUENCE =
            new Field("sequence", Unit.NONE, "sequence", "seq|(seq|sequence)(no|nr|num|number)|sn|msgcnt|msgcount");
    private static final Field GENERATED = new Field("generated", Unit.SECOND, "generated", "generationtime|gentime");
    private static final Field DISTANCE = new Field("distance", Unit.METRE, "distance", "dist|separation");
    private static final Field SENDER =
            new Field("sender", Unit.NONE, "sender", "senderid|txid|transmitter|source|src");
    private static final Field RECEIVER = new Field("receiver", Unit.NONE, "receiver", "receiverid|rxid");
    private static final Field PASS = new Field("pass", Unit.NONE, "pass");
    private static final Field EVENT = new Field("event", Unit.NONE, "event");
    private static final List<String> KEYS = Stream.of(
                    TIME, RECEIVED, SEQUENCE, GENERATED, DISTANCE, SENDER, RECEIVER, PASS, EVENT)
            .map(Field::key)
            .toList();

    private static final List<String> RECEPTIONS = List.of("received", "rx", "relayed");
    private static final Pattern YES = Pattern.compile("1([.,]0*)?|true|yes|y|ok|received");
    private static final Pattern NO = Pattern.compile("0([.,]0*)?|false|no|n|lost");
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,12}");
    private static final Pattern REST_OF_FRAMES_CSV =
            Pattern.compile("linkstate|pathlossdb|shadowingdb|rxpowerdbm|sinrdb");
    private static final double LONGEST_LOG_S = 1e9;
    private static final double LARGEST_SEQUENCE = 1e15;

    /** Beyond this a time's nanoseconds are rounding errors. */
    private static final double COARSE_FROM_S = 1e6;

    private final LogFile log;
    private final Columns table;
    private final boolean isFramesCsv;
    private final Column event;
    private final Map<PacketLog.Name, List<LogRow>> rows = new LinkedHashMap<>();
    private final Set<PacketLog.Name> unwanted = new LinkedHashSet<>();

    /** From the rows of cams.csv, by sender and sequence number. */
    private final Map<Map.Entry<String, Long>, Double> generationsS = new HashMap<>();

    private boolean hasCopies;
    private double originS = Double.NaN;

    private LogReader(LogFile log, Columns table) {
        this.log = log;
        this.table = table;
        isFramesCsv = table.name(RECEIVED).equals("outcome") && table.has(new Field("state", Unit.NONE, "linkstate"));
        event = table.has(RECEIVED) ? table.absent() : table.get(EVENT);
    }

    static PacketLog read(LogFile log, Columns.Choices choices) {
        Stream.concat(log.columns().keySet().stream(), log.units().keySet().stream())
                .filter(key -> !KEYS.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw log.error(
                            "a packet log has no " + Typed.quote(key) + "; expected one of " + String.join(", ", KEYS));
                });
        return Columns.read(
                log.file(),
                "time_s, and received or sequence; " + choices.columnSetting().apply("time")
                        + " and the like choose others",
                List.of(List.of(TIME), List.of(RECEIVED, SEQUENCE)),
                choices,
                table -> new LogReader(log, table).readAll());
    }

    private PacketLog readAll() {
        Stream.of(TIME, RECEIVED, SEQUENCE, GENERATED, DISTANCE, SENDER, RECEIVER, PASS)
                .forEach(table::get);
        while (table.next()) {
            readRow();
        }
        if (rows.isEmpty() && !unwanted.isEmpty()) {
            throw log.error("no row has the chosen sender, receiver and pass; the log has "
                    + Typed.quoteAll(unwanted.stream()
                            .map(name -> name.sender() + ">" + name.receiver() + " " + name.pass())
                            .toList()));
        }
        // A log that says when each message was generated has no gaps to guess at.
        var stretches = new Stretches(log, log.irregular() || !generationsS.isEmpty());
        List<PacketLog.Link> links = rows.entrySet().stream()
                .map(link -> new PacketLog.Link(link.getKey(), stretches.of(link.getValue())))
                .toList();
        var notes = new ArrayList<>(table.notes(
                name -> isFramesCsv && REST_OF_FRAMES_CSV.matcher(name).matches()));
        notes.addAll(stretches.notes());
        if (!table.has(RECEIVED)) {
            notes.add(
                    "the log has only receptions, so a link counts from its first to its last. Losses before and after those, and links that heard nothing, are unknown");
        } else if (log.wrap().isPresent() && !table.has(SEQUENCE)) {
            notes.add("wrap has no effect: the log has no sequence numbers");
        }
        if (rows.keySet().stream()
                        .map(name -> name.toString().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < rows.size()) {
            notes.add("some names differ only in their capitals, and count as different links");
        }
        if (hasCopies) {
            notes.add(
                    "relayed copies count as received: for the ages as in a run, but also for pdr, which in a run is the direct delivery");
        }
        if (isFramesCsv) {
            notes.add(
                    "every row of a run's frames.csv counts as a message, also a copy or one that is no CAM, and delays are not in it; cams.csv has the CAMs alone");
        }
        return new PacketLog(links, notes);
    }

    private void readRow() {
        var name = new PacketLog.Name(id(text(SENDER)), id(text(RECEIVER)), id(text(PASS)));
        String kind = Typed.essence(event.text());
        if (kind.equals("generated")) {
            generationsS.put(Map.entry(name.sender(), sequence()), timeS(TIME));
        } else if (event.isPresent() && !RECEPTIONS.contains(kind)) {
            table.skip("row(s) whose event is " + Typed.quote(event.text()) + ", not 'received'");
        } else if (isWanted(name)) {
            hasCopies |= kind.equals("relayed");
            readMessage(name);
        } else {
            unwanted.add(name);
        }
    }

    private boolean isWanted(PacketLog.Name name) {
        return log.logSender().map(LogReader::id).map(name.sender()::equals).orElse(true)
                && log.logReceiver()
                        .map(LogReader::id)
                        .map(name.receiver()::equals)
                        .orElse(true)
                && log.pass().map(LogReader::id).map(name.pass()::equals).orElse(true);
    }

    private void readMessage(PacketLog.Name name) {
        boolean isReceived = isReceived();
        long sequence = sequence();
        double generatedS = event.isPresent() && !table.has(GENERATED)
                ? generationsS.getOrDefault(Map.entry(name.sender(), sequence), Double.NaN)
                : timeS(GENERATED);
        double timeS = table.get(TIME).isBlank() && !isReceived ? generatedS : timeS(TIME);
        // To pass over such a row would turn a reception into a loss, or hide a loss.
        if (Double.isNaN(timeS)) {
            throw table.error("the row has no time; fill it in, or remove the row");
        }
        if (sequence == LogRow.UNNUMBERED && !table.has(RECEIVED)) {
            throw table.error("the row has no sequence number; fill it in, or remove the row");
        }
        for (Field field : List.of(SENDER, RECEIVER, PASS)) {
            if (table.has(field) && text(field).isEmpty()) {
                throw table.error("the row has no " + field.key() + ", so its link is unknown; fill it in");
            }
        }
        rows.computeIfAbsent(name, unused -> new ArrayList<>())
                .add(new LogRow(table.line(), sequence, new LoggedMessage(timeS, isReceived, generatedS, distanceM())));
    }

    /** Accents are the same however a system spells them. */
    private static String id(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private String text(Field field) {
        return Typed.clean(table.get(field).text());
    }

    private boolean isReceived() {
        String text = text(RECEIVED).toLowerCase(Locale.ROOT);
        if (!table.has(RECEIVED) || YES.matcher(text).matches()) {
            return true;
        }
        if (NO.matcher(text).matches() || (isFramesCsv && !text.isEmpty())) {
            return false;
        }
        throw table.error(table.get(RECEIVED).label() + ": expected 1 or 0, found " + Typed.quote(text));
    }

    private long sequence() {
        Column column = table.get(SEQUENCE);
        if (column.isBlank()) {
            return LogRow.UNNUMBERED;
        }
        double value =
                HEXADECIMAL.matcher(column.text()).matches() ? (double) Long.decode(column.text()) : column.number();
        if (value < 0 || value != Math.rint(value) || value > LARGEST_SEQUENCE) {
            throw table.error(column.label() + ": expected a whole number from 0, found " + Typed.quote(column.text()));
        }
        return (long) value;
    }

    private double timeS(Field field) {
        double timeS = table.get(field).number();
        originS = Double.isNaN(originS) ? timeS : originS;
        if (Math.abs(timeS - originS) > LONGEST_LOG_S) {
            throw table.error(table.get(field).label()
                    + " is over 30 years from the log's first time; are the clocks and units the same?");
        }
        return Math.abs(timeS) > COARSE_FROM_S ? Math.rint((timeS - originS) * 1e6) / 1e6 : timeS - originS;
    }

    private double distanceM() {
        Column column = table.get(DISTANCE);
        double distanceM = column.isPlaceholder() ? Double.NaN : column.number();
        if (distanceM < 0) {
            throw table.error(
                    column.label() + ": expected a distance of 0 or more, found " + Typed.quote(column.text()));
        }
        return distanceM;
    }
}

package roadwave.scenarios.internal.safety;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.engine.internal.Keys;
import roadwave.engine.internal.Time;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.settings.ReseedSettings;
import roadwave.scenarios.internal.study.Shard;

/**
 * The folder {@code trials}: a row for every trial ever made there. Each shard appends to a file of its own and reads
 * them all. A row is found by a hash of all that it depends on, the build included, and one that is cut or changed is
 * passed over.
 */
final class Ledger implements AutoCloseable {
    static final String FOLDER = "trials";

    private static final List<String> COLUMNS =
            List.of("id", "point", "set", "seed", "reseed", "until_s", "metric", "guide", "check");
    private static final String HEADER = String.join(",", COLUMNS);
    private static final Pattern ROW = Pattern.compile("(\\p{XDigit}{16}),.*,([-\\d.]*),([-\\d.]*),(\\p{XDigit}{8})");
    private static final long LOOK_PERIOD_NS = 200 * Time.MILLISECOND_NS;

    private final Path folder;
    private final Path ownFile;
    private final boolean isShared;
    private final Map<Long, Reading> readings = new ConcurrentHashMap<>();
    private final Map<Path, Long> readBytes = new HashMap<>();
    private final Writer out;
    private final StringWriter row = new StringWriter();
    private final CsvWriter cells = new CsvWriter(row, COLUMNS);
    private long lookedNs = System.nanoTime();

    /** What a row says beside its trial, so that a user can make it again. {@code set} is a search's KEY=VALUE. */
    record Label(int point, String set) {}

    Ledger(Path study, Optional<Shard> shard) throws IOException {
        folder = StudyFolder.makeFolder(study.resolve(FOLDER));
        ownFile = folder.resolve(shard.map(Shard::index).orElse(0) + ".csv");
        isShared = shard.isPresent();
        String head = Files.exists(ownFile) ? TextFiles.head(ownFile, HEADER.length()) : "";
        if (!HEADER.startsWith(head)) {
            throw new InputException(
                    ownFile + ": Roadwave did not write this, and needs its name. Move it, and try again");
        }
        readNewRows(file -> true);
        boolean endsInMidRow = Files.exists(ownFile) && Files.size(ownFile) > readBytes.getOrDefault(ownFile, 0L);
        out = Files.newBufferedWriter(ownFile, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        out.append(HEADER.substring(head.length()))
                .append(head.length() < HEADER.length() || endsInMidRow ? "\n" : "")
                .flush();
    }

    Optional<Reading> find(long id) {
        if (isShared && !readings.containsKey(id)) {
            lookAtOthers();
        }
        return Optional.ofNullable(readings.get(id));
    }

    synchronized void add(long id, Label label, Trial trial, Reading reading) {
        readings.put(id, reading);
        row.getBuffer().setLength(0);
        cells.text(HexFormat.of().toHexDigits(id))
                .count(label.point())
                .text(label.set())
                .count(trial.seed());
        cells.text(trial.reseed().map(ReseedSettings::flow).orElse(""));
        cells.number(trial.untilNs() == Trial.WHOLE ? Double.NaN : Time.toSeconds(trial.untilNs()), 9);
        cells.number(reading.metric()).number(reading.guide()).text("").endRow();
        String text = row.toString().stripTrailing();
        try {
            out.append(text).append(checkOf(text)).append('\n').flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private synchronized void lookAtOthers() {
        if (System.nanoTime() - lookedNs > LOOK_PERIOD_NS) {
            try {
                readNewRows(file -> !file.equals(ownFile));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            lookedNs = System.nanoTime();
        }
    }

    private void readNewRows(Predicate<Path> which) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(which)
                    .filter(each -> StudyFolder.nameOf(each).matches("\\d+\\.csv"))
                    .toList()) {
                readNewRows(file);
            }
        }
    }

    /** Leaves a last row with no end for later, since its shard may still be writing it. */
    private void readNewRows(Path file) throws IOException {
        long position = readBytes.getOrDefault(file, 0L);
        if (Files.size(file) <= position) {
            return;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(position);
            var line = new ByteArrayOutputStream();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next == '\n') {
                    take(line.toString(StandardCharsets.UTF_8));
                    position += line.size() + 1;
                    line.reset();
                } else {
                    line.write(next);
                }
            }
        }
        readBytes.put(file, position);
    }

    private void take(String line) {
        Matcher parts = ROW.matcher(line);
        if (parts.matches() && checkOf(line.substring(0, parts.start(4))).equals(parts.group(4))) {
            readings.put(
                    HexFormat.fromHexDigitsToLong(parts.group(1)),
                    new Reading(numberOf(parts.group(2)), numberOf(parts.group(3))));
        }
    }

    private static double numberOf(String cell) {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    private static String checkOf(String text) {
        return HexFormat.of().toHexDigits((int) Keys.of(text));
    }
}

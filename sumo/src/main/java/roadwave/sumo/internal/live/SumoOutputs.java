package roadwave.sumo.internal.live;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps one run's SUMO outputs apart from every other's. SUMO puts its {@code output-prefix} before the last part of
 * each output's path, wherever that is named, so a prefix that climbs to the root and down again leads them all into one
 * folder. Where two have the same name they are written in place instead, behind a unique prefix.
 */
final class SumoOutputs implements AutoCloseable {
    private static final String FOLDER = "sumo";
    private static final int DEEPEST_FOLDER = 64;
    private static final int HEADER_BYTES = 1 << 16;
    private static final Pattern UNREPEATABLE = Pattern.compile(
            "(?m)(?<=<!-- generated) on .*?(?= by )|^ *<(remote-port|output-prefix|vtk-output) value=.*\\R");

    private final SumoSetup setup;
    private final Destination destination;
    private final Path stage;
    private final Optional<String> markInPlace;

    /** A file that SUMO has written, the name that it was given, and the folder that it was meant for if that is known. */
    private record Written(Path file, String name, Optional<Path> folder) {}

    SumoOutputs(SumoSetup setup, Destination destination) {
        this.setup = setup;
        this.destination = destination;
        // SUMO would replace these two in the prefix.
        Optional<Path> near = destination
                .runFolder()
                .map(Path::toAbsolutePath)
                .filter(folder -> !folder.toString().contains("TIME")
                        && !folder.toString().contains("${"));
        try {
            stage = near.isPresent()
                    ? Files.createTempDirectory(near.get(), ".sumo")
                    : Files.createTempDirectory("roadwave-sumo").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Set<Path> named = setup.files().outputs();
        markInPlace = named.stream().map(Path::getFileName).distinct().count() < named.size()
                ? Optional.of(".roadwave-" + UUID.randomUUID() + "-")
                : Optional.empty();
    }

    String prefix() {
        return markInPlace.orElse("../".repeat(DEEPEST_FOLDER) + stage.subpath(0, stage.getNameCount()) + "/");
    }

    /** Call once SUMO has ended. */
    void keep() throws IOException {
        for (Written written : written()) {
            Optional<Path> named = namedAs(written);
            if (destination.runFolder().isPresent()) {
                copyRepeatably(
                        written, placeInRun(written, destination.runFolder().get()));
            }
            if (destination.isOnlyRun()
                    && (destination.runFolder().isEmpty()
                            || named.filter(setup.files()::isExpected).isPresent())) {
                Path folder = named.map(Path::getParent)
                        .or(written::folder)
                        .orElse(setup.options().configFolder());
                String time = LocalDateTime.now(ZoneId.systemDefault())
                        .format(DateTimeFormatter.ofPattern("yyyy-MM-dd-HH-mm-ss", Locale.ROOT));
                deliver(written.file(), folder.resolve(setup.ownPrefix().replace("TIME", time) + written.name()));
            }
            Files.delete(written.file());
        }
    }

    @Override
    public void close() {
        try {
            for (Written written : written()) {
                Files.delete(written.file());
            }
            Files.deleteIfExists(stage);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Written> written() throws IOException {
        var written = new ArrayList<Written>();
        if (markInPlace.isEmpty()) {
            list(stage).forEach(file -> written.add(new Written(file, nameOf(file), Optional.empty())));
            return written;
        }
        var folders = new TreeSet<>(
                List.of(setup.options().configFolder(), setup.settings().folder()));
        setup.files().outputs().forEach(output -> folders.add(Objects.requireNonNullElse(output.getParent(), output)));
        var seen = new HashSet<Path>();
        for (Path folder : folders) {
            for (Path file : list(folder)) {
                if (nameOf(file).startsWith(markInPlace.get()) && seen.add(file.toRealPath())) {
                    written.add(new Written(
                            file, nameOf(file).substring(markInPlace.get().length()), Optional.of(folder)));
                }
            }
        }
        return written;
    }

    /** Saved states and VTK files have a time after the name that they were given. */
    private Optional<Path> namedAs(Written written) {
        return setup.files().outputs().stream()
                .filter(output -> written.folder()
                        .map(folder -> folder.equals(output.getParent()))
                        .orElse(true))
                .filter(output ->
                        written.name().equals(nameOf(output)) || written.name().startsWith(nameOf(output) + "_"))
                .max(Comparator.comparingInt(output -> nameOf(output).length()));
    }

    /** One of several with the same name is told by the folder that it was meant for. */
    private Path placeInRun(Written written, Path runFolder) throws IOException {
        boolean hasNamesake = setup.files().outputs().stream()
                        .filter(output -> nameOf(output).equals(written.name()))
                        .count()
                > 1;
        String name = (hasNamesake ? nameOf(written.folder().orElseThrow()) + "-" : "")
                + setup.ownPrefix().replace("TIME", "").replaceFirst(".*[/\\\\]", "")
                + written.name();
        Path folder = Files.createDirectories(runFolder.resolve(FOLDER));
        Path place = folder.resolve(name);
        for (int copy = 2; Files.exists(place); copy++) {
            place = folder.resolve(copy + "-" + name);
        }
        return place;
    }

    private boolean isLog(Written written) {
        return Stream.of("log", "message-log")
                .flatMap(option -> setup.options().text(option).stream())
                .anyMatch(file -> Path.of(file).endsWith(written.name()) && !file.endsWith(".gz"));
    }

    /** Leaves the date, the port and the prefix out of a log, or of the comment with which SUMO starts an XML file. */
    private void copyRepeatably(Written written, Path to) throws IOException {
        Path from = written.file();
        if (isLog(written)) {
            try (Writer out = Files.newBufferedWriter(to)) {
                SumoLog.copy(from, out);
            }
            return;
        }
        boolean isZipped = nameOf(from).endsWith(".gz") && Files.size(from) > 0;
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(from));
                InputStream in = isZipped ? new GZIPInputStream(raw, HEADER_BYTES) : raw;
                OutputStream file = Files.newOutputStream(to);
                OutputStream out = isZipped ? new GZIPOutputStream(file, HEADER_BYTES) : file) {
            String head = new String(in.readNBytes(HEADER_BYTES), StandardCharsets.ISO_8859_1);
            int end = head.startsWith("<?xml") ? Math.max(0, head.indexOf("-->")) : 0;
            out.write((UNREPEATABLE.matcher(head.substring(0, end)).replaceAll("") + head.substring(end))
                    .getBytes(StandardCharsets.ISO_8859_1));
            in.transferTo(out);
        }
    }

    /** By a rename, so that the file is one run's whole even if several programs name it. */
    private static void deliver(Path file, Path named) throws IOException {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            try (OutputStream pipe = Files.newOutputStream(named)) {
                Files.copy(file, pipe);
            }
            return;
        }
        Path target = Files.exists(named) ? named.toRealPath() : named;
        Path whole = target.resolveSibling(".roadwave-" + UUID.randomUUID());
        try {
            Files.move(Files.copy(file, whole), target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(whole);
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}

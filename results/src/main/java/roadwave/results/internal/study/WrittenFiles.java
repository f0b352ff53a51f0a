package roadwave.results.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import roadwave.input.InputException;

/** The record of what Roadwave has written in a study's folder, outside its runs. Only the lock's holder changes it. */
final class WrittenFiles {
    static final String FILE = ".written.json";
    private static final Pattern WITHIN_FOLDER = Pattern.compile("([\\w-]+/)?[^./\\\\][^/\\\\]*");
    private static final Pattern LINKED_FIGURE = Pattern.compile("href=\"(figures/[\\w.-]+)\"");

    private final StudyFolder folder;
    /** By path within the folder. A file has two checksums while it is being replaced, and none if it predates this. */
    private final SortedMap<String, List<Checksum>> checksums = new TreeMap<>();
    /** False where files may have been written before the record began. */
    private final boolean isComplete;

    private boolean isBroken;

    WrittenFiles(StudyFolder folder) throws IOException {
        this.folder = folder;
        Optional<JsonNode> stored = read(folder);
        if (stored.isPresent()) {
            isComplete = stored.get().path("complete").asBoolean();
            stored.get().path("files").properties().stream()
                    .filter(file -> WITHIN_FOLDER.matcher(file.getKey()).matches())
                    .forEach(file -> checksums.put(
                            file.getKey(),
                            file.getValue()
                                    .valueStream()
                                    .flatMap(text -> Checksum.parse(text.asText()).stream())
                                    .toList()));
        } else {
            isBroken = FileKeeper.exists(folder.root().resolve(FILE));
            isComplete = folder.takenNames().isEmpty();
            namesFromBefore().forEach(name -> checksums.put(name, List.of()));
        }
    }

    static Optional<JsonNode> read(StudyFolder folder) {
        return Json.readWhole(folder.root().resolve(FILE), "files");
    }

    /** Moves the files of a scratch folder to the same paths in the study's, or none if one would hit a user's file. */
    void commit(Scratch fresh) throws IOException {
        var ownership = new LinkedHashMap<String, Boolean>();
        var written = new TreeMap<String, List<Checksum>>();
        for (Path file : fresh.files()) {
            String name = fresh.path().relativize(file).toString().replace('\\', '/');
            Path target = folder.root().resolve(name);
            if (!mayHaveWritten(name) && FileKeeper.exists(target) && !FileKeeper.contains(file, target)) {
                throw new InputException(
                        target + ": Roadwave did not write this, and needs its name. Move it, and try again");
            }
            StudyFolder.makeFolder(Objects.requireNonNull(target.getParent()));
            written.put(name, List.of(Checksum.of(file)));
            boolean isOwn = isOwn(name);
            if (!isOwn || !written.get(name).equals(checksums.get(name))) {
                ownership.put(name, isOwn);
            }
        }
        if (ownership.isEmpty()) {
            return;
        }
        // Whenever the process dies, the record must know both the old content and the new.
        written.forEach((name, checksum) -> {
            var both = new ArrayList<>(checksums.getOrDefault(name, List.of()));
            both.addAll(checksum);
            checksums.put(name, both);
        });
        save();
        for (Map.Entry<String, Boolean> file : ownership.entrySet()) {
            folder.keeper()
                    .place(fresh.path().resolve(file.getKey()), folder.root().resolve(file.getKey()), file.getValue());
        }
        checksums.putAll(written);
        save();
    }

    /** Deletes files that are out of date. One that has been edited is set aside, or it would pass for current. */
    void retire(Predicate<String> names) throws IOException {
        List<String> stale = checksums.keySet().stream().filter(names).toList();
        for (String name : stale) {
            Path file = folder.root().resolve(name);
            if (isOwn(name)) {
                folder.keeper().delete(file);
            } else if (FileKeeper.exists(file)) {
                folder.keeper().setAside(file);
            }
            checksums.remove(name);
        }
        if (!stale.isEmpty()) {
            save();
        }
    }

    /** False where the record is complete and lacks the name. */
    boolean mayHaveWritten(String name) {
        return !isComplete || checksums.containsKey(name);
    }

    boolean hasChecksum(String name) {
        return !checksums.getOrDefault(name, List.of()).isEmpty();
    }

    /** What is wrong with a file whose content is on record. */
    Optional<String> fault(String name) throws IOException {
        Optional<String> fault = Optional.empty();
        for (Checksum checksum : checksums.getOrDefault(name, List.of())) {
            fault = checksum.fault(folder.root().resolve(name));
            if (fault.isEmpty()) {
                break;
            }
        }
        return fault;
    }

    private boolean isOwn(String name) throws IOException {
        for (Checksum checksum : checksums.getOrDefault(name, List.of())) {
            if (checksum.owns(folder.root().resolve(name))) {
                return true;
            }
        }
        return false;
    }

    /** In a study with no record: its tables, the figures that its report shows, and its export. */
    private List<String> namesFromBefore() throws IOException {
        var names = new ArrayList<>(StudyFolder.FILE_NAMES);
        Path report = folder.root().resolve("report.html");
        if (Files.isRegularFile(report)) {
            LINKED_FIGURE
                    .matcher(Files.readString(report, StandardCharsets.ISO_8859_1))
                    .results()
                    .forEach(link -> names.add(link.group(1)));
        }
        StudyFolder.list(folder.root().resolve("omnetpp")).stream()
                .map(StudyFolder::nameOf)
                .filter(name -> name.matches("run-\\d{4,}\\.(sca|vec)"))
                .forEach(name -> names.add("omnetpp/" + name));
        names.removeIf(name -> !FileKeeper.exists(folder.root().resolve(name)));
        return names;
    }

    private void save() throws IOException {
        ObjectNode json = Json.object().put("format", Manifest.FORMAT).put("complete", isComplete);
        ObjectNode files = json.putObject("files");
        checksums.forEach(
                (name, known) -> known.stream().map(Checksum::text).distinct().forEach(files.putArray(name)::add));
        if (isBroken) {
            folder.keeper().setAside(folder.root().resolve(FILE));
            isBroken = false;
        }
        try (var scratch = Scratch.in(folder.root())) {
            Files.move(
                    Files.writeString(scratch.path().resolve(FILE), Json.text(json)),
                    folder.root().resolve(FILE),
                    StandardCopyOption.ATOMIC_MOVE);
        }
    }
}

package roadwave.results.internal.study;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import roadwave.input.InputException;

/** Where a study's files are. All but its runs are written through here, which keeps them apart from a user's own. */
public final class StudyFolder {
    public static final String SHADOWING = "shadowing.csv";
    static final List<String> FILE_NAMES =
            List.of(StudyFile.NAME, "report.html", "summary.csv", "aggregate.csv", "pooled.csv", SHADOWING);
    private static final List<String> FOLDER_NAMES = List.of("runs", "figures", "omnetpp");

    private final Path root;
    private final FileKeeper keeper;

    /** Writes a file's content. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes files into an empty folder that stands for the study's. */
    public interface Batch {
        void writeInto(Path folder) throws IOException;
    }

    public StudyFolder(Path root) {
        this.root = root;
        keeper = new FileKeeper(root);
    }

    public Path root() {
        return root;
    }

    public FileKeeper keeper() {
        return keeper;
    }

    public Path runs() {
        return root.resolve("runs");
    }

    public Path run(int number) {
        return runs().resolve(String.format(Locale.ROOT, "%04d", number));
    }

    /** Whatever lies in {@code runs}, a run or not. */
    public List<RunFolder> runEntries() throws IOException {
        return list(runs()).stream().map(RunFolder::new).toList();
    }

    /** Refuses a folder that is no study, and holds a name that a study needs. */
    public void requireUsable() throws IOException {
        if (FileKeeper.exists(root) && !Files.isDirectory(root)) {
            throw new InputException(root + ": is a file; expected a folder for the results");
        }
        List<String> taken = takenNames();
        if (!taken.isEmpty() && !isStudy()) {
            throw new InputException(root + ": is not a study of Roadwave's, and holds " + String.join(", ", taken)
                    + ", which a study would write. Choose another --out, or move them; --overwrite never touches"
                    + " other files than Roadwave's own");
        }
    }

    /** Empty if study.json is missing, broken or changed. */
    public Optional<StudyFile> findStudy() throws IOException {
        Optional<StudyFile> study = StudyFile.read(root.resolve(StudyFile.NAME));
        return study.isPresent() && new WrittenFiles(this).fault(StudyFile.NAME).isPresent() ? Optional.empty() : study;
    }

    public StudyFile readStudy() throws IOException {
        Optional<StudyFile> study = findStudy();
        if (study.isEmpty() && isStudy()) {
            throw untrustedStudy(new WrittenFiles(this).fault(StudyFile.NAME).orElse("is missing or broken"));
        }
        return study.orElseThrow(() -> new InputException(root
                + ": holds no results; expected the folder that 'roadwave run' wrote, with its " + StudyFile.NAME));
    }

    public void write(StudyFile study) throws IOException {
        replace(StudyFile.NAME, out -> out.write(study.text()));
    }

    /** A name that ends in .gz is gzipped. */
    public void replace(String name, Content content) throws IOException {
        replace(folder -> {
            try (Writer out = open(folder.resolve(name))) {
                content.writeTo(out);
            }
        });
    }

    public void replace(Batch batch) throws IOException {
        try (var scratch = Scratch.in(root)) {
            batch.writeInto(scratch.path());
            new WrittenFiles(this).commit(scratch);
        }
    }

    /** Removes the tables, figures, report and export, which must not outlast the runs that they were made from. */
    public void retireDerivedFiles() throws IOException {
        new WrittenFiles(this).retire(name -> !name.equals(StudyFile.NAME) && !name.startsWith("slurm/"));
    }

    /** Removes what killed processes have left. Only for a process that has the folder to itself. */
    public void sweep() throws IOException {
        Scratch.sweep(root);
        Scratch.sweep(runs());
    }

    InputException untrustedStudy(String fault) {
        return new InputException(root.resolve(StudyFile.NAME) + ": " + fault
                + ". The same 'roadwave run' rebuilds it, and keeps the runs");
    }

    List<String> takenNames() {
        return Stream.concat(FILE_NAMES.stream(), FOLDER_NAMES.stream())
                .filter(name -> FileKeeper.exists(root.resolve(name)))
                .toList();
    }

    private static Writer open(Path file) throws IOException {
        if (!nameOf(file).endsWith(".gz")) {
            return Files.newBufferedWriter(file);
        }
        var zipped = new GZIPOutputStream(Files.newOutputStream(file), 1 << 16) {
            {
                // On digits, the usual level takes five times as long to save a tenth.
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
        return new BufferedWriter(new OutputStreamWriter(zipped, StandardCharsets.UTF_8));
    }

    private boolean isStudy() throws IOException {
        return WrittenFiles.read(this).isPresent()
                || findStudy().isPresent()
                || !new CompactRuns(this).made().isEmpty()
                || runEntries().stream()
                        .anyMatch(run -> nameOf(run.path()).matches("\\d{4,}")
                                && run.identity().isPresent());
    }

    /** A link to a folder serves as one. */
    public static Path makeFolder(Path folder) throws IOException {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(e.getFile() + ": is no folder, and Roadwave needs its name for one. Move it", e);
        }
    }

    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    public static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}

package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder that may hold a run, whole or damaged, and a user's own files beside it. */
public record RunFolder(Path path) {
    public static final String SCENARIO = "scenario.yaml";
    /** The one folder within a run, for SUMO's outputs. */
    static final String SUMO = "sumo";

    /** Records the files of a run that has just been written. */
    public void seal(String identity, Map<String, String> inputs) throws IOException {
        var files = new TreeMap<String, Checksum>();
        for (String name : fileNames()) {
            files.put(name, Checksum.of(path.resolve(name)));
        }
        files.keySet().removeAll(List.of(StoredRun.TIMING, RunContents.FILE));
        new RunContents(identity, files, inputs).write(path);
    }

    /** Two files name it, so a run is still known when one is lost. Empty if this is no run, or too little of one. */
    public Optional<Identity> identity() {
        return RunContents.read(path)
                .flatMap(contents -> Identity.parse(contents.identity()))
                .or(() -> StoredRun.find(path).flatMap(run -> Identity.parse(run.identity())));
    }

    /** The hash of each input file by path, if the run has recorded them. */
    public Optional<Map<String, String>> inputs() {
        return RunContents.read(path).map(RunContents::inputs);
    }

    /** False where there is nothing, or only files of the user's. */
    public boolean isBegun() {
        return Stream.of(SCENARIO, StoredRun.FILE, StoredRun.TIMING, RunContents.FILE)
                .anyMatch(name -> Files.exists(path.resolve(name)));
    }

    /** Whether scenario.yaml can be trusted to say what the run is, whatever else is damaged. */
    public boolean hasWholeScenario() throws IOException {
        Checksum written = RunContents.read(path)
                .map(contents -> contents.files().get(SCENARIO))
                .orElse(null);
        return written != null
                ? new StoredScenario(path.resolve(SCENARIO)).matches(written)
                : isOfFirstRevision() && new UnsealedRun(path).hasWholeScenario();
    }

    /** The first file that is missing, cut or changed, as a clause. */
    public Optional<String> damage() throws IOException {
        RunContents contents = RunContents.read(path).orElse(null);
        if (contents != null) {
            for (Map.Entry<String, Checksum> file : contents.files().entrySet()) {
                Optional<String> fault = file.getValue().fault(path.resolve(file.getKey()));
                if (fault.isPresent() && !(file.getKey().equals(SCENARIO) && hasWholeScenario())) {
                    return Optional.of(file.getKey() + " " + fault.get());
                }
            }
        }
        StoredRun run = StoredRun.find(path).orElse(null);
        if (run == null) {
            return Optional.of(unreadable(StoredRun.FILE));
        }
        if (!hasTiming()) {
            return Optional.of(unreadable(StoredRun.TIMING));
        }
        if (contents != null) {
            return Optional.empty();
        }
        return run.version().equals(Version.FIRST)
                ? new UnsealedRun(path).damage(run)
                : Optional.of(unreadable(RunContents.FILE));
    }

    /** Whether this run, just made, has all the numbers of a whole one that is stored. */
    public boolean hasSameResultsAs(RunFolder stored) {
        return new RunComparison(stored.path, path).agrees();
    }

    /**
     * Deletes the run. A user's files stay where they are; one of the run's own that was changed is set aside.
     *
     * @return false if the whole run was set aside instead
     */
    public boolean delete(FileKeeper keeper, Version current) throws IOException {
        if (setAsideIfIrreplaceable(keeper, current)) {
            return false;
        }
        if (!Files.isSymbolicLink(path)) {
            setAsideLinkedOutputs(keeper);
            List<Path> own = ownFiles();
            for (String name : RunContents.read(path)
                    .map(contents -> List.copyOf(contents.files().keySet()))
                    .orElse(List.of(StoredRun.FILE, SCENARIO))) {
                if (!own.contains(path.resolve(name)) && FileKeeper.exists(path.resolve(name))) {
                    keeper.setAside(path.resolve(name));
                }
            }
        }
        vacate(keeper);
        return true;
    }

    /** Takes the place of whatever run is in another folder: by one rename, unless other files are there too. */
    public void moveTo(RunFolder target, FileKeeper keeper, Version current) throws IOException {
        if (!target.setAsideIfIrreplaceable(keeper, current)) {
            target.vacate(keeper);
        }
        if (Files.isSymbolicLink(path) && FileKeeper.exists(target.path)) {
            keeper.setAside(target.path);
        }
        if (!FileKeeper.exists(target.path)) {
            Files.move(path, target.path, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        // With its list of files there first, a run that has only half arrived shows as damaged.
        for (String name : fileNames().stream()
                .sorted(Comparator.comparing(name -> !name.equals(RunContents.FILE)))
                .toList()) {
            if (name.startsWith(SUMO + "/")) {
                target.makeSumoFolder(keeper);
            }
            keeper.place(path.resolve(name), target.path.resolve(name), false);
        }
        FileKeeper.deleteIfEmpty(path.resolve(SUMO));
        Files.delete(path);
    }

    /** Without checksums, damage may be someone's edit of any file; and another version's run cannot be made again. */
    private boolean setAsideIfIrreplaceable(FileKeeper keeper, Version current) throws IOException {
        boolean isSealed = RunContents.read(path).isPresent();
        boolean isRun = identity().isPresent() || hasTiming() || new UnsealedRun(path).hasWholeScenario();
        if (!isRun || Files.isSymbolicLink(path) || (isSealed && isMadeBy(current)) || damage().isEmpty()) {
            return false;
        }
        keeper.setAsideRun(path);
        return true;
    }

    private boolean isMadeBy(Version version) {
        return StoredRun.buildOf(path).equals(version.build())
                && StoredRun.find(path).stream().allMatch(run -> run.version().revision() == version.revision());
    }

    /** What a link leads to may belong to another study, so only the link goes. */
    private void vacate(FileKeeper keeper) throws IOException {
        if (Files.isSymbolicLink(path)) {
            keeper.setAside(path);
            return;
        }
        setAsideLinkedOutputs(keeper);
        for (Path file : ownFiles()) {
            keeper.delete(file);
        }
        FileKeeper.deleteIfEmpty(path.resolve(SUMO));
        FileKeeper.deleteIfEmpty(path);
    }

    private List<String> fileNames() throws IOException {
        var names = new ArrayList<String>();
        for (Path entry : StudyFolder.list(path)) {
            if (entry.endsWith(SUMO) && hasSumoFolder()) {
                StudyFolder.list(entry).forEach(file -> names.add(SUMO + "/" + StudyFolder.nameOf(file)));
            } else {
                names.add(StudyFolder.nameOf(entry));
            }
        }
        return names;
    }

    /** Outputs that the user has moved elsewhere and linked to are no longer the run's to delete. */
    private void setAsideLinkedOutputs(FileKeeper keeper) throws IOException {
        if (Files.isSymbolicLink(path.resolve(SUMO))) {
            keeper.setAside(path.resolve(SUMO));
        }
    }

    private boolean hasSumoFolder() {
        return Files.isDirectory(path.resolve(SUMO), LinkOption.NOFOLLOW_LINKS);
    }

    private void makeSumoFolder(FileKeeper keeper) throws IOException {
        if (FileKeeper.exists(path.resolve(SUMO)) && !hasSumoFolder()) {
            keeper.setAside(path.resolve(SUMO));
        }
        Files.createDirectories(path.resolve(SUMO));
    }

    /** What says which run this is comes late, so that one that is half deleted can still be told. */
    private List<Path> ownFiles() throws IOException {
        RunContents contents = RunContents.read(path).orElse(null);
        var own = new ArrayList<Path>();
        if (contents != null) {
            for (Map.Entry<String, Checksum> file : contents.files().entrySet()) {
                if (file.getValue().owns(path.resolve(file.getKey()))) {
                    own.add(path.resolve(file.getKey()));
                }
            }
        } else if (isOfFirstRevision()) {
            own.addAll(new UnsealedRun(path).files());
            own.add(path.resolve(StoredRun.FILE));
        }
        if (hasTiming()) {
            own.add(path.resolve(StoredRun.TIMING));
        }
        if (contents != null) {
            own.add(path.resolve(RunContents.FILE));
        }
        own.removeIf(file -> !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        return own;
    }

    private boolean isOfFirstRevision() {
        return identity().isPresent()
                && StoredRun.find(path).map(StoredRun::version).equals(Optional.of(Version.FIRST));
    }

    private boolean hasTiming() {
        return Json.readWhole(path.resolve(StoredRun.TIMING), "loop_s").isPresent();
    }

    String unreadable(String name) {
        return name + (Files.exists(path.resolve(name)) ? " is cut or broken" : " is missing");
    }
}

package roadwave.mobility.internal.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.input.internal.text.TextFiles;

/** Finds the code that lies beside a script, without running any. */
final class Neighbours {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";
    private static final Pattern MODULE = Pattern.compile(NAME + "(\\.py|(\\.[\\w-]+)?\\.(so|pyd))");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[^\\p{L}\\p{N}_]+");

    private final SortedSet<Path> modules = new TreeSet<>();
    private final Set<Path> entered = new HashSet<>();
    private final Set<String> importedNames = new HashSet<>();
    private final List<Path> waiting = new ArrayList<>();

    private Neighbours() {}

    /**
     * The modules and packages of the script's folder. Python can also import from a folder with no __init__.py, but
     * that may be anything, so it counts only if an import names it.
     */
    static List<Path> importableBy(Path script) {
        var search = new Neighbours();
        try {
            search.noteImports(script);
            for (Optional<Path> next = Optional.of(folderOf(script)); next.isPresent(); next = search.nextPackage()) {
                search.enter(next.get());
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(folderOf(script), e);
        }
        return search.modules.stream().filter(file -> !file.equals(script)).toList();
    }

    /** The other files of its folder with its extension. */
    static List<Path> ofSameKind(Path script) {
        int dot = nameOf(script).lastIndexOf('.');
        try {
            return list(folderOf(script)).stream()
                    .filter(file ->
                            dot > 0 && nameOf(file).endsWith(nameOf(script).substring(dot)))
                    .filter(file -> Files.isRegularFile(file) && !file.equals(script))
                    .toList();
        } catch (IOException e) {
            throw TextFiles.unreadable(folderOf(script), e);
        }
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    private Optional<Path> nextPackage() {
        return waiting.stream()
                .filter(folder -> Files.exists(folder.resolve("__init__.py")) || importedNames.contains(nameOf(folder)))
                .findFirst();
    }

    private void enter(Path folder) throws IOException {
        waiting.remove(folder);
        if (!entered.add(folder.toRealPath())) {
            return;
        }
        for (Path entry : list(folder)) {
            if (Files.isRegularFile(entry) && MODULE.matcher(nameOf(entry)).matches()) {
                modules.add(entry);
                noteImports(entry);
            } else if (Files.isDirectory(entry) && nameOf(entry).matches(NAME) && !isEnvironment(entry)) {
                waiting.add(entry);
            }
        }
    }

    private void noteImports(Path module) throws IOException {
        if (nameOf(module).endsWith(".py")) {
            new String(Files.readAllBytes(module), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.contains("import"))
                    .flatMap(BETWEEN_NAMES::splitAsStream)
                    .forEach(importedNames::add);
        }
    }

    private static boolean isEnvironment(Path folder) {
        return Files.exists(folder.resolve("pyvenv.cfg")) || Files.exists(folder.resolve("conda-meta"));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isReadable).sorted().toList();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}

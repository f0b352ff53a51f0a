package roadwave.sumo.internal.live;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;
import roadwave.input.internal.text.XmlFile;

/** The files that SUMO will read and write, as its options and, at any depth, its input files name them. */
public final class NamedFiles {
    private static final Pattern INPUT_OPTION =
            Pattern.compile(".*-files?|load-state|astar\\..*-distances|phemlight-path");
    /** Their files may name more files. */
    private static final Set<String> XML_OPTIONS =
            Set.of("net-file", "route-files", "additional-files", "weight-files", "load-state");

    private static final Pattern OUTPUT_OPTION = Pattern.compile(
            "[^.]*-output|.*\\.output|netstate-dump|(message-|error-)?log|save-state\\.(files|prefix)|device\\.\\w+\\.file");
    /** Elements that read their {@code file}. All others write it. */
    private static final Set<String> READERS = Set.of("variableSpeedSign", "rerouter", "calibrator");

    private static final Pattern NO_FILE =
            Pattern.compile("|-|stdout|stderr|nul|NUL|/dev/null|true|false|[^/\\\\]{2,}:\\d+");

    private final SumoOptions options;
    private final Set<Path> inputs = new LinkedHashSet<>();
    private final Set<Path> scanned = new HashSet<>();
    private final Map<Path, Boolean> outputs = new LinkedHashMap<>();

    public NamedFiles(SumoSettings settings) {
        options = new SumoOptions(settings);
        if (options.isOnCommandLine(SumoOptions.CONFIG)) {
            addInput(options.config());
        }
        options.values().forEach((name, value) -> {
            if (INPUT_OPTION.matcher(name).matches() && !name.equals(SumoOptions.CONFIG)) {
                existing(value.text(), value.folder())
                        .forEach(XML_OPTIONS.contains(name) ? this::scan : this::addInput);
            } else if (OUTPUT_OPTION.matcher(name).matches()) {
                Pattern.compile(",")
                        .splitAsStream(value.isOnCommandLine() ? value.text() : decoded(value.text()))
                        .forEach(file -> addOutput(file, value.folder(), value.isOnCommandLine()));
            }
        });
    }

    static boolean namesFiles(String option) {
        return INPUT_OPTION.matcher(option).matches()
                || OUTPUT_OPTION.matcher(option).matches();
    }

    SumoOptions options() {
        return options;
    }

    /** Missing ones are left to SUMO to report. */
    List<Path> inputs() {
        return List.copyOf(inputs);
    }

    List<Path> networks() {
        return Stream.ofNullable(options.values().get("net-file"))
                .flatMap(value -> existing(value.text(), value.folder()))
                .distinct()
                .toList();
    }

    /** Some are only the start of a name, and a device may make up a name that is not here. */
    Set<Path> outputs() {
        return outputs.keySet();
    }

    /** Whether an output is named on the command line or by an absolute path, as a script that reads it would. */
    boolean isExpected(Path output) {
        return outputs.getOrDefault(output, false);
    }

    /** SUMO's versions differ in what separates a list, and decode %20 in a config only. */
    private static Stream<Path> existing(String list, Path folder) {
        return Stream.of(",", "[,;\\s]")
                .flatMap(separator -> Pattern.compile(separator).splitAsStream(list))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Stream.of(name, decoded(name)))
                .distinct()
                .map(folder::resolve)
                .filter(Files::exists);
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }

    /** Of a folder, as of emission tables, every file counts. */
    private void addInput(Path path) {
        try (Stream<Path> files = Files.walk(path, 2, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(Files::isRegularFile).sorted().forEach(inputs::add);
        } catch (NoSuchFileException leftToSumo) {
            // Its own message says which option names the file.
        } catch (IOException e) {
            throw TextFiles.unreadable(path, e);
        }
    }

    private void addOutput(String name, Path folder, boolean isOnCommandLine) {
        if (!NO_FILE.matcher(name.strip()).matches()) {
            outputs.merge(
                    folder.resolve(name.strip()).normalize(),
                    isOnCommandLine || Path.of(name.strip()).isAbsolute(),
                    Boolean::logicalOr);
        }
    }

    private void scan(Path file) {
        try {
            if (!Files.isRegularFile(file) || !scanned.add(file.toRealPath())) {
                return;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
        inputs.add(file);
        try (var xml = new XmlFile(file)) {
            while (xml.next()) {
                readElement(xml, Objects.requireNonNull(file.getParent()));
            }
        } catch (InputException damaged) {
            // SUMO reads routes only as far as the run goes, and itself reports the damage that it meets.
        }
    }

    private void readElement(XmlFile xml, Path folder) {
        String element = xml.name();
        if (element.equals("include")) {
            scan(folder.resolve(xml.textOr("href", "")));
        } else if (READERS.contains(element)) {
            existing(xml.textOr("file", ""), folder).forEach(this::scan);
            addOutput(xml.textOr("output", ""), folder, false);
        } else if (element.equals("param")) {
            String key = xml.textOr("key", "");
            if (key.equals("file") || key.matches("device\\.\\w+\\.file")) {
                addOutput(xml.textOr("value", ""), key.equals("file") ? folder : options.configFolder(), false);
            }
        } else if (element.equals("edgeData") || element.equals("laneData")) {
            // SUMO looks for this one where it runs.
            Stream.of(folder, options.configFolder())
                    .flatMap(base -> existing(xml.textOr("edgesFile", ""), base))
                    .forEach(this::addInput);
            addOutput(xml.textOr("file", ""), folder, false);
        } else {
            String name = xml.textOr(element.equals("timedEvent") ? "dest" : "file", "");
            if (!name.isEmpty()) {
                addOutput(name, folder, false);
            }
        }
    }
}

package roadwave.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import roadwave.input.InputException;
import roadwave.input.internal.text.Resources;
import roadwave.input.internal.text.Typed;

/** The examples that ship in the jar. The first line of each says what it is. */
final class Examples {
    private static final String FOLDER = "roadwave/examples";

    /** By path within the folder. */
    private final SortedMap<String, String> texts = new TreeMap<>();

    Examples() throws IOException {
        Path code = Resources.home(Examples.class);
        if (Files.isDirectory(code)) {
            read(code.resolve(FOLDER));
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                read(jar.getPath(FOLDER));
            }
        }
    }

    List<String> names() {
        return texts.keySet().stream()
                .filter(file -> file.endsWith(".yaml"))
                .map(file -> file.replace(".yaml", ""))
                .toList();
    }

    /** The names, by the question that they answer. */
    Map<String, List<String>> byQuestion() {
        var groups = new LinkedHashMap<String, List<String>>();
        for (String line : text("questions.txt").lines().toList()) {
            int end = line.indexOf('?') + 1;
            groups.put(
                    line.substring(0, end), List.of(line.substring(end).strip().split(" ")));
        }
        return groups;
    }

    /** The command that takes an example. */
    String command(String name) {
        return text(name + ".yaml").contains("\nanchors:") ? "sound" : "run";
    }

    String summary(String name) {
        return text(name + ".yaml").lines().findFirst().orElse("").replaceFirst("^(#|title:) ", "");
    }

    /** Copies an example and every file that it leads to, or nothing if that would replace other content. */
    List<String> copy(String name, Path target) throws IOException {
        if (!names().contains(name)) {
            throw new InputException(
                    "there is no example " + Typed.quote(name) + "; " + Typed.suggestion(name, names()));
        }
        var files = new ArrayList<>(List.of(name + ".yaml"));
        for (int next = 0; next < files.size(); next++) {
            String text = text(files.get(next)).replaceAll("#.*|(?s:<!--.*?-->)", "");
            texts.keySet().stream()
                    .filter(file -> !files.contains(file) && text.contains(file.substring(file.lastIndexOf('/') + 1)))
                    .forEach(files::add);
        }
        for (String file : files) {
            if (Files.exists(target.resolve(file))
                    && !Arrays.equals(
                            Files.readAllBytes(target.resolve(file)), text(file).getBytes(StandardCharsets.UTF_8))) {
                throw new InputException(file
                        + ": exists already with other content, so nothing was copied; move it, or use another folder");
            }
        }
        for (String file : files) {
            Files.createDirectories(
                    Objects.requireNonNull(target.resolve(file).toAbsolutePath().getParent()));
            Files.writeString(target.resolve(file), text(file));
        }
        return files;
    }

    private String text(String file) {
        return Objects.requireNonNull(texts.get(file));
    }

    private void read(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            }
        }
    }
}

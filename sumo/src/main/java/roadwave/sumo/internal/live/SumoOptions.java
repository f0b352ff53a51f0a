package roadwave.sumo.internal.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import roadwave.input.internal.text.XmlFile;

/** SUMO's options as it will understand them: the config's, overruled by the command line's, under their main names. */
final class SumoOptions {
    static final String CONFIG = "configuration-file";

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(.+?)}");
    private static final Pattern OPTION_WORD = Pattern.compile("(--?)([A-Za-z][^=]*)(?:=(.*))?", Pattern.DOTALL);
    private static final Map<String, String> MAIN_NAMES = mainNames(
            CONFIG + " c configuration",
            "net-file n net",
            "route-files r routes",
            "additional-files a additional",
            "weight-files w weights",
            "gui-settings-file g",
            "edgedata-files data-files",
            "netstate-dump ndump netstate netstate-output",
            "summary-output summary",
            "tripinfo-output tripinfo",
            "vehroute-output vehroutes",
            "personroute-output personroutes",
            "statistic-output statistics-output",
            "log l log-file",
            "begin b",
            "end e",
            "seed srand",
            "random abs-rand",
            "no-warnings W suppress-warnings");

    private final Map<String, Value> values = new TreeMap<>();
    private final List<Typed> commandLine = new ArrayList<>();
    private final Path config;

    /** A value as it is written, and the folder to which its file names are relative. */
    record Value(String written, Path folder, boolean isOnCommandLine) {
        String text() {
            return expand(written);
        }
    }

    /** One option of the command line, with the words that give it. */
    private record Typed(String name, List<String> words) {}

    SumoOptions(SumoSettings settings) {
        readCommandLine(settings.options(), settings.folder());
        config = text(CONFIG).map(settings.folder()::resolve).orElse(settings.config());
        if (Files.isRegularFile(config)) {
            readConfig();
        }
    }

    /** Replaces {@code ${NAME}} as SUMO does, by nothing if there is no such environment variable. */
    private static String expand(String text) {
        return VARIABLE.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(System.getenv().getOrDefault(name.group(1), "")));
    }

    /** The scenario's, unless its options name another. */
    Path config() {
        return config;
    }

    Path configFolder() {
        return Objects.requireNonNull(config.getParent());
    }

    /** The environment variables in options other than file names, by their {@code ${NAME}}. */
    Map<String, String> variables() {
        var variables = new TreeMap<String, String>();
        values.forEach((name, value) -> {
            if (!NamedFiles.namesFiles(name)) {
                VARIABLE.matcher(value.written())
                        .results()
                        .forEach(use -> variables.put(use.group(), expand(use.group())));
            }
        });
        return variables;
    }

    Map<String, Value> values() {
        return values;
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name)).map(value -> value.text().strip());
    }

    boolean isOn(String name) {
        return text(name).filter(text -> text.matches("(?i)true|t|yes|on|1|x")).isPresent();
    }

    /** A number, or the seconds of a time such as 7:30:00. Empty for anything else, which SUMO will report. */
    Optional<Double> number(String name) {
        try {
            return text(name).map(text -> {
                String[] parts = text.split(":", -1);
                double sum = 0;
                for (int part = 0; part < parts.length; part++) {
                    sum = sum * (parts.length - part == 3 ? 24 : 60) + Double.parseDouble(parts[part]);
                }
                return sum;
            });
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    boolean isOnCommandLine(String name) {
        return commandLine.stream().anyMatch(option -> option.name().equals(name));
    }

    /** The command line less the given options, since SUMO refuses one that is given twice. */
    List<String> wordsWithout(Set<String> names) {
        return commandLine.stream()
                .filter(option -> !names.contains(option.name()))
                .flatMap(option -> option.words().stream())
                .toList();
    }

    private void readCommandLine(List<String> words, Path folder) {
        for (int first = 0, next = 1; first < words.size(); first = next++) {
            Matcher option = OPTION_WORD.matcher(words.get(first));
            String name = "";
            if (option.matches()) {
                // Of several letters behind one dash, only the last can take a value.
                name = mainName(option.group(2)
                        .substring(option.group(1).equals("-") ? option.group(2).length() - 1 : 0));
                String value = option.group(3);
                if (value == null) {
                    boolean hasValue = next < words.size()
                            && !OPTION_WORD.matcher(words.get(next)).matches();
                    value = hasValue ? words.get(next++) : "true";
                }
                values.put(name, new Value(value, folder, true));
            }
            commandLine.add(new Typed(name, words.subList(first, next)));
        }
    }

    private void readConfig() {
        try (var xml = new XmlFile(config)) {
            while (xml.next()) {
                String name = mainName(xml.name());
                String attribute = xml.textOr("value", xml.textOr("v", ""));
                String value = attribute.isEmpty() ? xml.content().strip() : attribute;
                if (!value.isEmpty() && !name.equals(CONFIG)) {
                    values.putIfAbsent(name, new Value(value, configFolder(), false));
                }
            }
        }
    }

    private static String mainName(String name) {
        return MAIN_NAMES.getOrDefault(name, name);
    }

    private static Map<String, String> mainNames(String... synonyms) {
        var mainNames = new HashMap<String, String>();
        for (String line : synonyms) {
            List<String> names = List.of(line.split(" ", -1));
            names.forEach(name -> mainNames.put(name, names.get(0)));
        }
        return Map.copyOf(mainNames);
    }
}

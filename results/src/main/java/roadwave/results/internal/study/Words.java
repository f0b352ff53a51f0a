package roadwave.results.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import roadwave.input.internal.text.Resources;

/** Turns names into words, and reads the tables of labels. */
final class Words {
    private static final Pattern BOUNDARY = Pattern.compile("[_.]+|(?<=[a-z])(?=[A-Z])");
    private static final Map<String, String> ACRONYMS = Stream.of(
                    "CAM", "CAMs", "DENM", "DENMs", "SINR", "SNR", "RSRP", "LDPC", "LoS", "OLoS", "3GPP")
            .collect(Collectors.toUnmodifiableMap(word -> word.toLowerCase(Locale.ROOT), word -> word));

    private Words() {}

    /** From snake or camel case. */
    static String of(String name) {
        return capitalised(BOUNDARY.splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .map(word -> ACRONYMS.getOrDefault(word, word))
                .collect(Collectors.joining(" ")));
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** As it stands within a sentence. An acronym keeps its capitals. */
    static String continuing(String label) {
        return label.matches("(?s)[A-Z][a-z]+([^A-Za-z].*)?")
                ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1)
                : label;
    }

    static String withUnit(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    /** The cells of each line, by its first. */
    static Map<String, List<String>> table(String resource) {
        return Resources.text(Words.class, resource)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(" \\| ", -1)))
                .collect(Collectors.toUnmodifiableMap(cells -> cells.get(0), cells -> cells));
    }
}

package roadwave.results.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a scenario's key reads. Its unit is that of its values. */
public final class KeyLabel {
    private static final Map<String, List<String>> KNOWN = Words.table("key-labels.txt");
    /** Their keys speak for themselves. */
    private static final Set<String> SILENT_SECTIONS = Set.of("radio", "channel", "access", "mac", "vehicleTypes");

    private KeyLabel() {}

    public static String of(String path) {
        List<String> steps = Arrays.stream(path.split("\\.", -1))
                .filter(step -> !step.matches("\\d*"))
                .toList();
        return steps.isEmpty() ? path : of(steps);
    }

    public static String of(String path, String unit) {
        return Words.withUnit(of(path), unit.replace("^2", "²"));
    }

    public static String inSentence(String path) {
        return Words.continuing(of(path));
    }

    /** Keys that would read the same keep their paths. */
    static String among(String path, List<String> all) {
        String label = of(path);
        return all.stream().filter(other -> of(other).equals(label)).count() > 1 ? path : label;
    }

    private static String of(List<String> steps) {
        int last = steps.size() - 1;
        String name = steps.get(last);
        if (last == 0) {
            return word(name);
        }
        String section = steps.get(last - 1);
        List<String> known = KNOWN.get(section + "." + name);
        if (known != null) {
            return known.get(1);
        }
        if (name.equals("model")) {
            return section.equals("channel") ? "Channel model" : word(section);
        }
        return SILENT_SECTIONS.contains(section) ? word(name) : word(section) + " " + Words.continuing(word(name));
    }

    private static String word(String step) {
        List<String> known = KNOWN.get(step);
        return known == null ? Words.of(step) : known.get(1);
    }
}

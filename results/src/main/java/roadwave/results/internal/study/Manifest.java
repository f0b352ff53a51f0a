package roadwave.results.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * study.json: what a folder's runs are, so that tables and figures can be made from the folder alone. Repetition k of
 * point i is run {@code k·points + i}, which lets more repetitions leave every number as it is.
 *
 * @param points for each sweep point, its value of each key as typed
 * @param repetitions how many runs each point has
 * @param figures the scenario's own figures
 */
public record Manifest(
        String name,
        String version,
        List<String> keys,
        List<List<String>> points,
        List<Integer> repetitions,
        List<FigureSettings> figures,
        Preface preface) {
    public static final int FORMAT = 1;
    private static final int LONGEST_HEADING = 46;
    private static final Pattern BARE = Pattern.compile("[-\\d.]+|true|false");

    public int run(int point, int repetition) {
        return repetition * points.size() + point;
    }

    /** The numbers of all runs, rising. */
    public IntStream runs() {
        return IntStream.range(0, points.size() * Collections.max(repetitions))
                .filter(run -> run / points.size() < repetitions.get(run % points.size()));
    }

    public String value(int point, String key) {
        return points.get(point).get(keys.indexOf(key));
    }

    public String keyLabel(String key) {
        return KeyLabel.among(key, keys);
    }

    public List<String> keyLabels() {
        return keys.stream().map(this::keyLabel).toList();
    }

    /** A point's values of some keys, each after its key's label, for the head of a panel. */
    public String heading(int point, List<String> shownKeys) {
        String named = shownKeys.stream()
                .map(key -> key.equals("variant") ? value(point, key) : keyLabel(key) + ": " + value(point, key))
                .collect(Collectors.joining(", "));
        return named.length() > LONGEST_HEADING ? label(point, shownKeys) : named;
    }

    /** What tells such {@linkplain #label labels} apart; empty where they say so themselves. */
    public String legendTitle(List<String> shownKeys) {
        boolean isPlain = shownKeys.equals(List.of("variant"))
                || shownKeys.stream()
                        .anyMatch(key -> BARE.matcher(value(0, key)).matches());
        return isPlain ? "" : shownKeys.stream().map(this::keyLabel).collect(Collectors.joining(", "));
    }

    public String label(int point) {
        return keys.isEmpty() ? name : label(point, keys);
    }

    /** A point's values of some keys, for a legend: with the key's last word before those that are bare numbers. */
    public String label(int point, List<String> shownKeys) {
        return shownKeys.stream()
                .map(key ->
                        (BARE.matcher(value(point, key)).matches() ? key.substring(key.lastIndexOf('.') + 1) + " " : "")
                                + value(point, key))
                .collect(Collectors.joining(", "));
    }
}

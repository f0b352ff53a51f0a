package roadwave.results.internal.study;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.List;

/**
 * study.json: what a folder's runs are, so that tables and figures can be made from the folder alone. Repetition k of
 * point i is run {@code k·points + i}, which lets more repetitions leave every number as it is.
 *
 * @param points for each sweep point, its value of each key as typed
 * @param repetitions how many runs each point has
 * @param figures the scenario's own figures
 */
public record Manifest( String name, String version, List<String> keys, List<List<String>> points, List<Integer> repetitions, List<FigureSettings> figures) {
    public static final int FORMAT = 1;

    public int run(int point, int repetition) {
        return repetition * points.size() + point;
    }

    /** The numbers of all runs, rising. */
    public IntStream runs() {
        return IntStream.range(0, points.size() * Collections.max(repetitions)).filter(run -> run / points.size() < repetitions.get(run % points.size()));
    }

    /** A sweep point for a legend: its values, with the key's last word before those that are bare numbers. */
    public String label(int point) {
        String label = IntStream.range(0, keys.size())
                .mapToObj(key -> (points.get(point).get(key).matches("[-\\d.]+|true|false") ? keys.get(key).replaceAll(".*\\.", "") + " " : "") + points.get(point).get(key))
                .collect(Collectors.joining(", "));
        return label.isEmpty() ? name : label;
    }
}

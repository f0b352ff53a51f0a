package roadwave.scenarios.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roadwave.scenarios.internal.study.SearchSettings;
import roadwave.scenarios.internal.study.ValueGrid;

/**
 * Finds the value nearest to the failing end of a range that is shown to hold. It surveys the range, comes up from that end
 * with ever more runs, since ruling a value out is cheap, and only then tests.
 *
 * <p>A place counts the values from the failing end, and an index from the least.
 */
final class BoundarySearch {
    private static final int SURVEYED_VALUES = 9;

    /** For each bound of a comparison between two values, of which there are many. */
    private static final double COMPARISON_RISK = 0.002;

    private final SearchSettings settings;
    private final ValueGrid grid;
    private final Examiner examiner;
    private final int last;
    private final int[] surveyed;
    private final List<String> notes = new ArrayList<>();
    private boolean isFlipped;
    private OptionalInt found;

    BoundarySearch(SearchSettings settings, Examiner examiner) {
        this.settings = settings;
        this.examiner = examiner;
        grid = settings.grid();
        last = grid.size() - 1;
        surveyed = IntStream.range(0, SURVEYED_VALUES)
                .map(step -> (int) Math.round((double) step * last / (SURVEYED_VALUES - 1)))
                .distinct()
                .toArray();
        IntStream.of(surveyed).forEach(this::survey);
        boolean leastFails = examiner.fails(survey(0));
        boolean mostFails = examiner.fails(survey(last));
        isFlipped = !leastFails && (mostFails || survey(last).mean() > survey(0).mean());
        found = climb();
        // The survey may have seen no event at all, and then the other end may be the failing one.
        if (found.equals(OptionalInt.of(indexOf(0))) && !examiner.holds(indexOf(last)) && !examiner.isCapped()) {
            isFlipped = !isFlipped;
            found = climb();
        }
        explain();
    }

    /** The index of the boundary value. */
    OptionalInt found() {
        return found;
    }

    List<String> notes() {
        return notes;
    }

    /** Within the last stretch that the survey has not ruled out. */
    private OptionalInt climb() {
        int[] places = IntStream.of(surveyed).map(this::indexOf).sorted().toArray();
        int end = places.length - 1;
        while (end >= 0 && failsSurvey(places[end])) {
            end--;
        }
        if (end < 0) {
            return OptionalInt.empty();
        }
        int start = end;
        while (start >= 0 && !failsSurvey(places[start])) {
            start--;
        }
        int top = places[end];
        int place = start < 0 ? 0 : places[start] + 1;
        for (int count : examiner.stages()) {
            place = firstFrom(place, top, each -> !examiner.fails(examiner.explore(indexOf(each), count)));
        }
        place = firstFrom(place, top, each -> examiner.holds(indexOf(each)));
        return place > top ? OptionalInt.empty() : OptionalInt.of(indexOf(place));
    }

    /** The first place that passes, taking all later ones to pass too; one beyond the top if none does. Near ones are tried first. */
    private static int firstFrom(int from, int top, IntPredicate passes) {
        int low = from;
        int high = top + 1;
        for (int stride = 1; low < high; stride *= 2) {
            int place = high > top ? Math.min(top, from + stride - 1) : (low + high) / 2;
            if (passes.test(place)) {
                high = place;
            } else {
                low = place + 1;
            }
        }
        return high;
    }

    private void explain() {
        if (examiner.isCapped()) {
            notes.add("maxRuns was reached, so "
                    + (found.isPresent() ? "a nearer value may hold too" : "no value was shown to hold"));
        } else if (found.isEmpty()) {
            notes.add("no value from " + grid.text(0) + " to " + grid.text(last) + " was shown to hold");
        } else if (found.getAsInt() == indexOf(0)) {
            notes.add("both ends of the range hold, so the boundary lies outside it");
        }
        noteReversal();
        allSamples()
                .filter(entry -> entry.getValue().blanks() > 0)
                .findFirst()
                .ifPresent(entry -> notes.add(settings.metric() + " is blank in some runs, as at "
                        + grid.text(entry.getKey()) + ", and such a value never holds"));
        found.ifPresent(index -> {
            Sample sample = Objects.requireNonNull(examiner.tested().get(index)).sample();
            if (examiner.assumesAnEventsSize(sample)) {
                notes.add(settings.metric() + " is 0 in every run, so its bound supposes that an exception would be"
                        + " no larger than 1; search on a share or count, such as crashed, to be sure");
            }
            if (sample.isConstant()
                    && Objects.requireNonNull(examiner.tested().get(index)).bound() == sample.mean()) {
                notes.add(settings.metric() + " is the same in all " + sample.runs()
                        + " runs there, so its bound allows for no rare exception");
            }
        });
    }

    /** A value that is clearly worse than one nearer to the failing end, or that fails beyond one that holds. */
    private void noteReversal() {
        List<Map.Entry<Integer, Sample>> samples = allSamples()
                .filter(entry -> entry.getValue().runs() > 1 && entry.getValue().blanks() == 0)
                .toList();
        for (Map.Entry<Integer, Sample> worse : samples) {
            for (Map.Entry<Integer, Sample> better : samples) {
                boolean isClear = worse.getValue().lowerBound(COMPARISON_RISK)
                                > examiner.upperBound(better.getValue(), COMPARISON_RISK)
                        || (found.equals(OptionalInt.of(better.getKey())) && examiner.fails(worse.getValue()));
                if (isClear && indexOf(worse.getKey()) > indexOf(better.getKey()) && hasFailingEnd()) {
                    notes.add(settings.metric() + " is not monotone: it is worse at " + grid.text(worse.getKey())
                            + " than at " + grid.text(better.getKey())
                            + ", so values beyond the boundary need not hold");
                    return;
                }
            }
        }
    }

    /** Where everything fails, the ends were not told apart, and a plain trend either way is no reversal. */
    private boolean hasFailingEnd() {
        return found.isPresent()
                || survey(indexOf(0)).mean() >= survey(indexOf(last)).mean();
    }

    private Stream<Map.Entry<Integer, Sample>> allSamples() {
        return Stream.concat(
                examiner.explored().entrySet().stream(),
                examiner.tested().entrySet().stream()
                        .map(entry -> Map.entry(entry.getKey(), entry.getValue().sample())));
    }

    private boolean failsSurvey(int place) {
        return examiner.fails(survey(indexOf(place)));
    }

    private Sample survey(int index) {
        return examiner.explore(index, examiner.stages().get(0));
    }

    /** Also gives the place of an index. */
    private int indexOf(int place) {
        return isFlipped ? last - place : place;
    }
}

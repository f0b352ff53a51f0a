package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import roadwave.results.internal.study.Estimate;
import roadwave.results.internal.study.MetricKind;
import roadwave.scenarios.internal.study.SearchSettings;
import roadwave.scenarios.internal.study.StudySettings;

/**
 * Decides of one value after another whether it meets a search's target.
 *
 * <p>Exploring only ever rules a value out. That one holds is shown on fresh seeds, at a few planned looks. The k-th value
 * so tested gets 1/(k·(k + 1)) of the 5 % risk, shared among its looks, so the risk of any false "holds" stays under 5 %.
 */
final class Examiner {
    private static final double RISK = 0.05;
    private static final int LEAST_RUNS = 64;
    private static final int USUAL_CAP = 20_000;
    private static final int BATCHES_PER_LOOK = 8;

    /** Fewer say too little of the rate to give up on. */
    private static final int TELLING_EVENTS = 4;

    private final MetricKind kind;
    private final int sign;
    private final double target;
    private final boolean isRare;
    private final int maxRuns;
    private final long seed;
    private final IntFunction<Trials> trialsAt;
    private final Workers workers;
    private final SortedMap<Integer, Sample> explored = new TreeMap<>();
    private final SortedMap<Integer, Verdict> tested = new TreeMap<>();
    private int runs;
    private boolean isCapped;

    /** {@code bound} is the upper one at the last look. */
    record Verdict(Sample sample, double bound, boolean holds) {}

    /** {@code trialsAt} takes the index of a value. */
    Examiner(SearchSettings settings, long seed, IntFunction<Trials> trialsAt, Workers workers) {
        this.seed = seed;
        this.trialsAt = trialsAt;
        this.workers = workers;
        sign = settings.atMost().isPresent() ? 1 : -1;
        kind = sign > 0 ? MetricKind.of(settings.metric(), List.of()) : MetricKind.SIGNED;
        target = sign * settings.atMost().orElseGet(settings.atLeast()::orElseThrow);
        isRare = (kind == MetricKind.OUTCOME || kind == MetricKind.COUNT) && target < 0.1;
        maxRuns = settings.maxRuns().orElse((int)
                Math.min(StudySettings.MOST_TRIALS, Math.max(USUAL_CAP, isRare ? 100 / target : 0)));
    }

    /** The runs at which exploring goes on in stages. The last would see about one event at the target's rate. */
    List<Integer> stages() {
        return Stream.iterate(
                        LEAST_RUNS,
                        count -> count == LEAST_RUNS || (isRare && count <= Math.min(2 / target, maxRuns)),
                        count -> 4 * count)
                .toList();
    }

    /** All values meet the same seeds here, which makes their differences plain. */
    Sample explore(int index, int count) {
        Sample sample = explored.computeIfAbsent(index, unused -> new Sample(kind));
        while (sample.runs() < count && !isCapped && !fails(sample)) {
            extend(sample, index, "explore", Math.min(count, Math.max(LEAST_RUNS, 2 * sample.runs())));
        }
        return sample;
    }

    boolean fails(Sample sample) {
        return sample.blanks() > 0 || sample.lowerBound(RISK) > target;
    }

    boolean holds(int index) {
        if (!tested.containsKey(index) && !isCapped) {
            tested.put(index, test(index, tested.size() + 1));
        }
        return tested.containsKey(index) && tested.get(index).holds();
    }

    SortedMap<Integer, Sample> explored() {
        return explored;
    }

    SortedMap<Integer, Verdict> tested() {
        return tested;
    }

    int sign() {
        return sign;
    }

    int runs() {
        return runs;
    }

    boolean isCapped() {
        return isCapped;
    }

    private Verdict test(int index, int attempt) {
        int looks = isRare ? 3 : 6;
        double risk = RISK / (attempt * (attempt + 1.0)) / looks;
        // At the first look, no event at all just passes.
        double first = isRare ? Math.ceil(StrictMath.log(risk) / StrictMath.log1p(-target)) : LEAST_RUNS;
        int last = (int) Math.min(StudySettings.MOST_TRIALS, Math.scalb(first, looks - 1));
        var sample = new Sample(kind);
        for (int look = 0; look < looks && !isCapped && !isHopeless(sample, last, risk); look++) {
            int count = (int) Math.min(last, Math.scalb(first, look));
            while (sample.runs() < count && !isCapped && !isHopeless(sample, last, risk)) {
                extend(
                        sample,
                        index,
                        "test " + attempt,
                        Math.min(count, sample.runs() + Math.max(LEAST_RUNS, count / BATCHES_PER_LOOK)));
            }
            if (sample.runs() == count && sample.upperBound(risk) <= target) {
                return new Verdict(sample, sample.upperBound(risk), true);
            }
        }
        return new Verdict(sample, Double.NaN, false);
    }

    /** Whether even the last look would fail at the rate so far. Giving up early adds no risk of a false "holds". */
    private boolean isHopeless(Sample sample, int lastLookRuns, double risk) {
        return fails(sample)
                || (isRare
                        && sample.events() >= TELLING_EVENTS
                        && Estimate.mostShare(
                                        (int) ((double) sample.events() / sample.runs() * lastLookRuns),
                                        lastLookRuns,
                                        risk)
                                > target);
    }

    private void extend(Sample sample, int index, String purpose, int count) {
        int first = sample.runs();
        isCapped = runs + count - first > maxRuns;
        if (!isCapped) {
            Trials trials = trialsAt.apply(index);
            workers.map(
                            count - first,
                            run -> trials.make(
                                    new Trial(Trial.seedOf(seed, purpose, first + run), Optional.empty(), Trial.WHOLE)))
                    .forEach(reading -> sample.add(sign * reading.metric()));
            runs += count - first;
        }
    }
}

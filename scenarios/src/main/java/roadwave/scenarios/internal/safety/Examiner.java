package roadwave.scenarios.internal.safety;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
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
    private final DoubleUnaryOperator turn;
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
        MetricKind own = MetricKind.of(settings.metric(), List.of());
        if (settings.atMost().isPresent()) {
            kind = own;
            turn = value -> value;
        } else {
            kind = own == MetricKind.SHARE ? own : MetricKind.SIGNED;
            turn = own == MetricKind.SHARE ? value -> 1 - value : value -> -value;
        }
        target = turn.applyAsDouble(settings.target());
        isRare = (kind == MetricKind.OUTCOME || kind == MetricKind.COUNT || kind == MetricKind.SHARE) && target < 0.1;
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

    /** All values meet the same seeds here, which makes their differences plain. Only events take many runs to show. */
    Sample explore(int index, int count) {
        Sample sample = explored.computeIfAbsent(index, unused -> new Sample(kind));
        while (sample.runs() < count && !isCapped && !fails(sample) && (sample.runs() == 0 || sample.isOfEvents())) {
            extend(sample, index, "explore", Math.min(count, Math.max(LEAST_RUNS, 2 * sample.runs())));
        }
        return sample;
    }

    boolean fails(Sample sample) {
        return sample.blanks() > 0 || sample.lowerBound(Estimate.TAIL) > target;
    }

    boolean holds(int index) {
        if (!tested.containsKey(index) && !isCapped) {
            tested.put(index, test(index, tested.size() + 1));
        }
        return tested.containsKey(index) && tested.get(index).holds();
    }

    double upperBound(Sample sample, double risk) {
        return sample.upperBound(risk, sample.isOfEvents() ? worstEvent() : most(Sample::spread));
    }

    /** In the metric's own terms. */
    Interval intervalOf(Sample sample, double upperBound) {
        double one = turn.applyAsDouble(sample.lowerBound(Estimate.TAIL));
        double other = turn.applyAsDouble(upperBound);
        boolean isTurned = turn.applyAsDouble(1) < turn.applyAsDouble(0);
        return new Interval(turn.applyAsDouble(sample.mean()), isTurned ? other : one, isTurned ? one : other);
    }

    SortedMap<Integer, Sample> explored() {
        return explored;
    }

    SortedMap<Integer, Verdict> tested() {
        return tested;
    }

    int runs() {
        return runs;
    }

    boolean isCapped() {
        return isCapped;
    }

    /** Whether a bound takes a size for an event of which no run has shown one. */
    boolean assumesAnEventsSize(Sample sample) {
        return kind == MetricKind.MAGNITUDE && sample.isOfEvents() && most(Sample::largest) == 0;
    }

    /** A share is at most 1. Of anything else, the worst run at any value is all there is to go by. */
    private double worstEvent() {
        double largest = most(Sample::largest);
        return kind == MetricKind.SHARE || largest == 0 ? 1 : largest;
    }

    private double most(ToDoubleFunction<Sample> measure) {
        return Stream.concat(
                        explored.values().stream(), tested.values().stream().map(Verdict::sample))
                .mapToDouble(measure)
                .reduce(0, Math::max);
    }

    private Verdict test(int index, int attempt) {
        double rate = target / worstEvent();
        boolean awaitsEvents = rate < 0.1 && explore(index, LEAST_RUNS).isOfEvents();
        int looks = awaitsEvents ? 3 : 6;
        double risk = RISK / (attempt * (attempt + 1.0)) / looks;
        // At the first look, no event at all just passes.
        double first = awaitsEvents ? Math.ceil(StrictMath.log(risk) / StrictMath.log1p(-rate)) : LEAST_RUNS;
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
            if (sample.runs() == count && upperBound(sample, risk) <= target) {
                return new Verdict(sample, upperBound(sample, risk), true);
            }
        }
        return new Verdict(sample, Double.NaN, false);
    }

    /** Whether even the last look would fail at the rate so far. Giving up early adds no risk of a false "holds". */
    private boolean isHopeless(Sample sample, int lastLookRuns, double risk) {
        return fails(sample)
                || (kind == MetricKind.OUTCOME
                        && sample.events() >= TELLING_EVENTS
                        && Estimate.mostShare((int) (sample.mean() * lastLookRuns), lastLookRuns, risk) > target);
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
                    .forEach(reading -> sample.add(turn.applyAsDouble(reading.metric())));
            runs += count - first;
        }
    }
}

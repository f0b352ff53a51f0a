package roadwave.scenarios.reference;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import roadwave.scenarios.Ran;
import roadwave.scenarios.Ran.Row;
import roadwave.scenarios.reference.Crashes.Crash;

/** Compares every metric of random runs with the reference. {@code -Dreference.seeds=500} adds seeds 1 to 500. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReferenceTest {
    /** Chosen for what happens in them: all that the last two tests demand, and some rare coincidences. */
    private static final long[] SEEDS = {
        18, 21, 59, 101, 119, 125, 140, 173, 184, 262, 285, 295, 296, 307, 310, 312, 327, 330, 334, 337, 351, 371, 400,
        749
    };

    private final List<Trial> trials = LongStream.concat(
                    LongStream.of(SEEDS), LongStream.rangeClosed(1, Long.getLong("reference.seeds", 0)))
            .mapToObj(Trial::of)
            .toList();

    record Trial(
            String yaml,
            Map<String, Double> reported,
            Map<String, Bounds> expected,
            List<Crash> loggedCrashes,
            List<Crash> possibleTouches,
            List<Crash> sureTouches,
            List<Feature> features) {

        static Trial of(long seed) {
            var scenario = new RandomScenario(seed);
            Ran run = Ran.of(scenario.yaml);
            var logs = new Logs(scenario, run);
            Map<String, Bounds> expected = Stream.of(
                            Delivery.metrics(logs),
                            DataAges.metrics(logs),
                            scenario.technology.isSidelink() ? BusySubchannels.metrics(logs) : BusyTime.metrics(logs),
                            Messages.metrics(logs),
                            Crashes.metrics(logs),
                            ClosingSpeeds.metrics(logs),
                            PlatoonMetrics.metrics(logs))
                    .flatMap(metrics -> metrics.entrySet().stream())
                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
            return new Trial(
                    scenario.yaml,
                    run.metrics(),
                    expected,
                    logs.crashes.stream().map(Trial::crash).toList(),
                    Crashes.find(logs, Lean.HIGH),
                    Crashes.find(logs, Lean.LOW),
                    Arrays.stream(Feature.values())
                            .filter(feature -> feature.isIn(logs))
                            .toList());
        }

        private static Crash crash(Row row) {
            return new Crash(Set.of(row.text("follower"), row.text("leader")), row.number("time_s"));
        }
    }

    @Test
    void theReferenceCoversEveryMetric() {
        for (Trial trial : trials) {
            assertThat(trial.reported.keySet()).as(trial.yaml).hasSameElementsAs(trial.expected.keySet());
        }
    }

    @Test
    void everyMetricAgreesWithTheReference() {
        var softly = new SoftAssertions();
        for (Trial trial : trials) {
            softly.assertThat(trial.expected.keySet().stream()
                            .filter(trial.reported::containsKey)
                            .filter(name -> !trial.expected.get(name).allow(trial.reported.get(name)))
                            .map(name ->
                                    name + " is " + trial.reported.get(name) + ", outside " + trial.expected.get(name)))
                    .as(trial.yaml)
                    .isEmpty();
        }
        softly.assertAll();
    }

    /** The platoon's metrics take their crashes from crashes.csv, since only that tells who was behind. */
    @Test
    void everyCrashIsLoggedBetweenTheFirstPossibleAndTheFirstSureTouch() {
        for (Trial trial : trials) {
            assertEachFollowsOneOf(trial.loggedCrashes, trial.possibleTouches, trial.yaml);
            assertEachFollowsOneOf(trial.sureTouches, trial.loggedCrashes, trial.yaml);
        }
    }

    @Test
    void theSeedsReachEveryFeature() {
        assertThat(trials.stream().flatMap(trial -> trial.features.stream())).contains(Feature.values());
    }

    /** Bounds that are blank, zero or wide prove little. One bin is up to 5 % of a quantile above 20 ms. */
    @Test
    void everyMetricIsPinnedDownSomewhere() {
        assertThat(trials.stream()
                        .flatMap(trial -> trial.reported.keySet().stream())
                        .distinct())
                .contains("app.hazard_warned_later_s.mean", "app.brake_light_warned_later_s.mean")
                .allMatch(name -> trials.stream()
                        .map(trial -> trial.expected.getOrDefault(name, Bounds.exactly(Double.NaN)))
                        .anyMatch(bounds -> bounds.areWithin(name.matches(".*p\\d\\d(_s)?") ? 0.05 : 0.001)));
    }

    /** To within a step of the log. */
    private static void assertEachFollowsOneOf(List<Crash> later, List<Crash> earlier, String yaml) {
        assertThat(later)
                .as(yaml)
                .allMatch(one -> earlier.stream()
                        .anyMatch(
                                other -> other.ids().equals(one.ids()) && other.timeS() <= one.timeS() + Track.STEP_S));
    }
}

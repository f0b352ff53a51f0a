package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** Rare events of whole runs against independent values. Each test prints the numbers that docs/validation.md quotes. */
@Tag("validation")
class RareEventValidationTest {
    private static final String LOSSY_PAIR = """
            vehicles: [{id: a}, {id: b, x: 20 m}]
            channel: {model: free-space}
            faults: [{model: loss, probability: 0.2}]
            """;

    /** The loss is the same at any distance, and leaves a margin of one σ. The pair's mean speed is 30 m/s. */
    private static final String SHADOWED_LINK = """
            duration: 10 s
            vehicles: [{id: a, speed: 60 m/s}]
            roadsideUnits: [{id: unit, x: 300 m, y: 10 m}]
            radio: {txPower: 10 dBm, errors: threshold}
            channel:
              {model: log-distance, referenceDistance: 10 km, referenceLoss: 100 dB, losShadowing: {sigma: 4 dB, decorrelationDistance: 15 m}}
            cam: {jitter: 0 s}
            """;

    private static final String EMERGENCY_STOP = """
            duration: 7 s
            platoons: [{size: 3, speed: 80 km/h, controller: {model: cacc, gap: 7 m}, leader: {model: braking, start: 1 s}}]
            faults: [{model: loss, probability: 0.25}]
            """;

    @TempDir
    Path folder;

    private Ran.Row answer(String scenario, long seed) throws IOException {
        Path own = Files.createTempDirectory(folder, "study");
        Scenario.parse(scenario + "\nseed: " + seed).runInto(own);
        return Ran.parse(Files.readString(own.resolve("rare-event.csv"))).get(0);
    }

    private static void print(String what, Ran.Row answer, double truth) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.3g (%.3g to %.3g) from %s runs, against %.3g%n",
                what,
                answer.number("probability"),
                answer.number("ci95_low"),
                answer.number("ci95_high"),
                answer.text("runs"),
                truth);
    }

    /**
     * A silence passes k + ½ periods if k CAMs are lost after one that arrives at least that long before the end. Two such
     * silences in one run are too rare to count.
     */
    private static double chanceOfSilence(double durationS, int lost, double startsWithACam) {
        return (10 * durationS - lost - 0.5) * startsWithACam;
    }

    @Test
    void twelveLossesInARowAgreeWithTheirMarkovChain() throws IOException {
        Ran.Row answer = answer(LOSSY_PAIR + "duration: 20 s\nrareEvent: {metric: data_age_s.max, above: 1.25}", 1);
        double truth = 2 * chanceOfSilence(20, 12, 0.8 * Math.pow(0.2, 12));
        print("12 CAMs lost in a row", answer, truth);

        assertThat(answer.number("probability")).isBetween(truth / 2, 2 * truth);
        assertThat(answer.number("runs")).isLessThanOrEqualTo(50_000);
    }

    @Test
    void aLongOutageAgreesWithAnIntegrationOfTheShadowing() throws IOException {
        int lost = 44;
        Ran.Row answer =
                answer(SHADOWED_LINK + "rareEvent: {metric: data_age_s.max, above: " + (lost + 0.5) / 10 + "}", 1);
        double truth = chanceOfSilence(10, lost, fadeAfterAReception(Math.exp(-3.0 / 15), 1, lost));
        print("An outage of 4.45 s", answer, truth);

        assertThat(answer.number("probability")).isBetween(truth / 2, 2 * truth);
        assertThat(answer.number("runs")).isLessThanOrEqualTo(50_000);
    }

    /** That an AR(1) process of unit variance is under a level once, and then above it so many times; by the midpoint rule. */
    private static double fadeAfterAReception(double rho, double level, int steps) {
        double width = 0.01;
        var innovation = new NormalDistribution(0, Math.sqrt(1 - rho * rho));
        double[] above = IntStream.range(0, 600)
                .mapToDouble(cell -> level + (cell + 0.5) * width)
                .toArray();
        // The process is reversible, so the step before the first can be taken backward.
        double[] mass = DoubleStream.of(above)
                .map(z ->
                        new NormalDistribution().density(z) * width * innovation.cumulativeProbability(level - rho * z))
                .toArray();
        for (int step = 1; step < steps; step++) {
            double[] before = mass;
            mass = DoubleStream.of(above)
                    .map(z -> width
                            * IntStream.range(0, above.length)
                                    .mapToDouble(cell -> before[cell] * innovation.density(z - rho * above[cell]))
                                    .sum())
                    .toArray();
        }
        return DoubleStream.of(mass).sum();
    }

    /** At least 34 of 40 cover, but for a chance of 0.003. */
    @Test
    void theIntervalsOfManySeedsCoverTheTruth() throws IOException {
        double truth = 2 * chanceOfSilence(2, 8, 0.8 * Math.pow(0.2, 8));
        int covering = 0;
        for (int seed = 1; seed <= 40; seed++) {
            Ran.Row answer = answer(
                    LOSSY_PAIR + "duration: 2 s\nrareEvent: {metric: data_age_s.max, above: 0.85, maxRuns: 8000}",
                    seed);
            covering += answer.number("ci95_low") <= truth && truth <= answer.number("ci95_high") ? 1 : 0;
        }
        System.out.printf(Locale.ROOT, "%d of 40 intervals cover %.3g%n", covering, truth);

        assertThat(covering).isGreaterThanOrEqualTo(34);
    }

    @Test
    void aCrashProbabilityAgreesWithPlainRepetition() throws IOException {
        Ran.Row answer = answer(EMERGENCY_STOP + "rareEvent: {metric: crashed, above: 0, maxRuns: 20000}", 1);
        var plan = new StudyPlan(ScenarioSource.parse(EMERGENCY_STOP));
        ScenarioSettings settings = plan.settings(0);
        int runs = 50_000;
        double crashes = IntStream.range(0, runs)
                .parallel()
                .mapToDouble(seed -> plan.simulation()
                        .measure(settings.withDraws(seed, Optional.empty(), List.of()), Long.MAX_VALUE)
                        .get("crashed"))
                .sum();
        print("A crash, of which " + runs + " plain runs have " + crashes, answer, crashes / runs);

        double ownError = (answer.number("ci95_high") - answer.number("ci95_low")) / 2 / 1.96;
        assertThat(crashes / runs).isBetween(3e-4, 3e-3);
        assertThat(answer.number("probability"))
                .isCloseTo(crashes / runs, within(3 * Math.hypot(ownError, Math.sqrt(crashes) / runs)));
    }
}

package roadwave.scenarios.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.scenarios.Ran;

/**
 * With the motion held, more loss never improves delivery, the deadline share or a controller's age. {@code
 * -Dreference.seeds=500} tries that many scenarios.
 */
class MoreLossTest {
    /** Sums of doubles, taken in another order. */
    private static final double ARITHMETIC = 1e-9;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("reference.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFurtherLossLeavesEverythingAsBadOrWorse(long seed) {
        var random = new SplittableRandom(-seed);
        String delay = List.of("0 ms", "20 ms", "400 ms").get(random.nextInt(3));
        String base = "{model: delay, delay: " + delay + ", jitter: " + delay + "}, {model: loss, probability: ";
        String light = base + "0.2}";
        String heavy = base + "0.6}";
        String bursts = heavy + ", {model: burst, probability: 0.3, meanDuration: 500 ms}";
        String gap = bursts
                + String.format(Locale.ROOT, ", {model: outage, from: %.2f s, senders: [p.0]}", random.nextDouble(1.4));
        String neverHeard = gap + ", {model: outage, senders: [p.0], receivers: [p.2]}";
        List<Ran> runs =
                List.of(base + "0}", light, heavy, bursts, gap, neverHeard, neverHeard + ", {model: outage}").stream()
                        .map(faults -> withMotionHeld(seed, faults))
                        .toList();

        for (int next = 1; next < runs.size(); next++) {
            assertNoBetter(runs.get(next), runs.get(next - 1));
        }
        assertThat(runs.get(0).metric("pdr")).isPositive();
        assertThat(runs.get(runs.size() - 1).metric("pdr")).isZero();
    }

    /** Without the lost CAM, the one that it overtook is the newest, and arrives later than it would have. */
    @Test
    void losingACamThatOvertookAnotherImprovesNoAge() {
        String yaml = """
                duration: 4 s
                warmup: 2.5 s
                platoons: [{size: 2, controller: {model: acc}}]
                cam: {model: periodic, rate: 10 Hz}
                """;
        String overtaken = "{model: delay, from: 1 s, to: 1.5 s, delay: 1.5 s}, {model: outage, from: 2 s}";

        assertNoBetter(
                Ran.of(yaml, "record=[vehicles]", "faults=[" + overtaken + ", {model: outage, from: 1.5 s}]"),
                Ran.of(yaml, "record=[vehicles]", "faults=[" + overtaken + "]"));
    }

    /**
     * ACC needs no CAM, and manoeuvres need the radio. No pair comes into range later than it exists, since old data is
     * then over the deadline at once, and no data only after the deadline.
     */
    private static Ran withMotionHeld(long seed, String faults) {
        return Ran.of(
                new RandomScenario(seed).yaml,
                "platoons.0.controller={model: acc, headway: 1 s}",
                "platoons.0.manoeuvres=[]",
                "metrics.range=2000 m",
                "record=[vehicles]",
                "recordInterval=1 s",
                "faults=[" + faults + "]");
    }

    private static void assertNoBetter(Ran moreLoss, Ran lessLoss) {
        assertThat(moreLoss.rows("vehicles.csv")).isNotEmpty().isEqualTo(lessLoss.rows("vehicles.csv"));
        assertThat(moreLoss.metric("pdr")).isLessThanOrEqualTo(lessLoss.metric("pdr"));
        List<String> ages = lessLoss.metrics().keySet().stream()
                .filter(name -> name.matches("(information_)?over_deadline_share|platoon\\..*_age_.*"))
                .toList();
        assertThat(ages).hasSize(14).allSatisfy(name -> {
            // Blank only where every follower was a wreck before the warm-up ended, whatever the loss.
            assertThat(Double.compare(moreLoss.metric(name) + ARITHMETIC, lessLoss.metric(name)))
                    .as("%s goes from %s to %s", name, lessLoss.metric(name), moreLoss.metric(name))
                    .isNotNegative();
            assertThat(moreLoss.metrics().get(name).isNaN())
                    .isEqualTo(lessLoss.metrics().get(name).isNaN());
        });
    }
}

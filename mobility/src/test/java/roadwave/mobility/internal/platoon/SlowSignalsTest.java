package roadwave.mobility.internal.platoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.mobility.internal.Drive;
import roadwave.mobility.internal.Drive.Sample;

/** Manoeuvres over a radio on which signals wait for a slot, and overtake each other. */
class SlowSignalsTest {
    private static final String FIVE = "duration: 30 s\nwarmup: 20 s\nplatoons: [{size: 5}]";

    @ParameterizedTest
    @CsvSource({"100 ms, 0 s, 0", "0 s, 100 ms, 0", "0 s, 100 ms, 0.3", "0 s, 400 ms, 0.3"})
    void eachManoeuvreHappensOnce(String by, String spread, double loss) {
        Drive run = Drive.of(
                """
                duration: 140 s
                platoons:
                  - size: 4
                    manoeuvres:
                      - {model: join, at: 5 s, lane: 2}
                      - {model: lane-change, at: 60 s, lane: 1}
                      - {model: leave, at: 75 s, member: 2, lane: 0}
                """, "waits=[{by: " + by + ", spread: " + spread + "}]", "losses=[{probability: " + loss + "}]");

        assertThat(run.events("joined")).hasSize(1);
        assertThat(run.events("lane change ordered")).hasSize(1);
        assertThat(run.events("left")).hasSize(1);
        assertThat(run.events("retry").isEmpty()).isEqualTo(loss == 0);
        assertThat(Drive.numbers(run.at(140), Sample::yM)).containsExactly(3.5, 3.5, 0, 3.5, 3.5);
        assertThat(run.at(140).stream().skip(1).filter(car -> car.yM() > 0))
                .allSatisfy(car -> assertThat(car.gapM()).isCloseTo(5, within(0.1)));
        assertThat(run.crashes()).isEmpty();
    }

    @Test
    void aSplitTakesNobodyAlongWhoHasJustSplitOff() {
        Drive run = Drive.of(
                FIVE,
                "platoons.0.manoeuvres=[{model: split, at: 5.05 s, member: 3}, {model: split, at: 5.15 s, member: 1}]",
                "waits=[{kinds: [new-formation], by: 100 ms}]",
                "losses=[{from: 6 s, senders: p.1, receivers: p.4}]");

        assertThat(run.events("split")).hasSize(2);
        assertThat(run.steps().stream()
                        .mapToDouble(Drive.Step::leaderAgeS)
                        .max()
                        .orElseThrow())
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"'{model: split, at: 5.05 s, member: 2}', 3.5", "'{model: leave, at: 5.05 s, member: 2, lane: 2}', 7"})
    void aMemberPartsOnlyAfterALaneOrderThatIsOnItsWay(String parting, double yM) {
        Drive run = Drive.of(
                FIVE,
                "platoons.0.manoeuvres=[{model: lane-change, at: 5 s, lane: 1}, " + parting + "]",
                "waits=[{kinds: [change-lane], by: 100 ms}]");

        assertThat(Drive.numbers(run.at(30), Sample::yM)).containsExactly(3.5, 3.5, yM, 3.5, 3.5);
    }

    @Test
    void aRepeatedRequestThatArrivesAfterItsManoeuvreBlocksNoOther() {
        Drive run = Drive.of(
                FIVE,
                "platoons.0.manoeuvres=[{model: split, at: 5 s, member: 3}, {model: split, at: 10 s, member: 1}]",
                "waits=[{kinds: ['yes'], by: 280 ms, to: 5.1 s}, {kinds: [may-i-leave], by: 100 ms, from: 5.1 s}]");

        assertThat(run.events("split")).extracting(Drive.Event::id).containsExactly("p.3", "p.1");
    }
}

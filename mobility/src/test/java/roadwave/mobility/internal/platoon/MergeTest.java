package roadwave.mobility.internal.platoon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Drive;
import roadwave.mobility.internal.Drive.Sample;

/** Merging and splitting on the built-in road. */
class MergeTest {
    private static final String TWO = """
            duration: 120 s
            platoons:
              - {size: 4, position: 1300 m}
              - {id: q, size: 4, lane: 1, manoeuvres: [{model: merge, at: 5 s, into: p}]}
            """;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aPlatoonMergesFromAnotherLaneAndThenFollowsTheNewLeader(double loss) {
        Drive run = Drive.of(
                TWO,
                "losses=[{probability: " + loss + ", to: 100 s}]",
                "platoons.0.leader={model: braking, deceleration: 6 m/s^2, start: 110 s}");
        List<Sample> merged = run.at(110);

        assertThat(run.events("merged")).hasSize(1);
        assertThat(Drive.numbers(merged, Sample::yM)).containsOnly(0);
        assertThat(Drive.numbers(merged.subList(1, 8), Sample::gapM)).containsOnly(new double[] {5}, within(0.1));
        assertThat(Drive.numbers(run.at(120), Sample::speedMps)).containsOnly(0);
        assertThat(run.crashes()).isEmpty();
    }

    @Test
    void withNoRadioTheMergeIsCalledOff() {
        Drive run = Drive.of(TWO, "duration=20 s", "losses=[{from: 4 s}]");

        assertThat(run.events("merge aborted")).hasSize(1);
        assertThat(Drive.numbers(run.track("q.0"), Sample::yM)).containsOnly(3.5);
    }

    @Test
    void afterASplitTheRearPartHasItsOwnLeader() {
        Drive run = Drive.of(
                "duration: 100 s\nwarmup: 90 s\nplatoons: [{size: 6, manoeuvres: [{model: split, at: 5 s, member: 3}]}]",
                "losses=[{from: 6 s, senders: p.0, receivers: 'p.[345]'}]");

        assertThat(Drive.numbers(run.at(100).subList(1, 6), Sample::gapM))
                .containsExactly(new double[] {5, 5, 2 + 1.2 * 100 / 3.6, 5, 5}, within(0.1));
        assertThat(run.steps()).isNotEmpty().allMatch(step -> step.leaderAgeS() < 0.5);
        assertThat(run.steps()).allMatch(step -> Math.abs(step.spacingErrorM()) < 0.1);
    }

    @Test
    void behindAStrangerTheRearPartFollowsTheMemberThatIsCutOff() {
        Drive run = Drive.of("""
                duration: 60 s
                platoons: [{size: 4, controller: {model: cacc, gap: 40 m}}]
                vehicles: [{id: s, x: 1000 m, y: 3.5 m, speed: 70 km/h, sidesteps: [{at: 0.5 s, left: -3.5 m}]}]
                """);

        assertThat(run.events("cut off")).extracting(Drive.Event::id).containsExactly("p.1");
        assertThat(Drive.numbers(run.at(60).subList(3, 5), Sample::gapM))
                .as("p.2 and p.3, after the stranger")
                .containsOnly(new double[] {40}, within(0.1));
    }

    @Test
    void aMergeNeedsAnotherPlatoon() {
        assertThatThrownBy(() -> Drive.of(TWO, "platoons.1.manoeuvres.0.into=q"))
                .hasMessageContainingAll("platoons.1.manoeuvres.0.into", "another platoon");
    }
}

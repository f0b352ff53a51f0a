package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Merging and splitting on the built-in road. */
class MergeTest {
    private static final String TWO = """
            duration: 120 s
            channel: free-space
            record: vehicles
            platoons:
              - {size: 4, position: 1300 m}
              - {id: q, size: 4, lane: 1, manoeuvres: [{model: merge, at: 5 s, into: p}]}
            """;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void aPlatoonMergesFromAnotherLaneAndThenFollowsTheNewLeader(double loss) {
        Ran run = Ran.of(
                TWO,
                "faults=[{model: loss, probability: " + loss + ", to: 100 s}]",
                "platoons.0.leader={model: braking, deceleration: 6 m/s^2, start: 110 s}");
        List<Ran.Row> merged = run.rows("vehicles.csv", "time_s", "110");

        assertThat(run.rows("platoon-log.csv", "event", "merged")).hasSize(1);
        assertThat(Ran.numbers(merged, "y_m")).containsOnly(0);
        assertThat(Ran.numbers(merged.subList(1, 8), "gap_m")).containsOnly(new double[] {5}, within(0.1));
        assertThat(Ran.numbers(run.rows("vehicles.csv", "time_s", "120"), "speed_mps"))
                .containsOnly(0);
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void withNoRadioTheMergeIsCalledOff() {
        Ran run = Ran.of(TWO, "duration=20 s", "faults=[{model: outage, from: 4 s}]");

        assertThat(run.rows("platoon-log.csv", "event", "merge aborted")).hasSize(1);
        assertThat(Ran.numbers(run.rows("vehicles.csv", "id", "q.0"), "y_m")).containsOnly(3.5);
    }

    @Test
    void afterASplitTheRearPartHasItsOwnLeader() {
        Ran run = Ran.of(
                "duration: 100 s\nwarmup: 90 s\nchannel: free-space\nrecord: vehicles\nplatoons: [{size: 6, manoeuvres: [{model: split, at: 5 s, member: 3}]}]",
                "faults=[{model: outage, from: 6 s, senders: p.0, receivers: [p.3, p.4, p.5]}]");

        assertThat(Ran.numbers(run.rows("vehicles.csv", "time_s", "100").subList(1, 6), "gap_m"))
                .containsExactly(new double[] {5, 5, 2 + 1.2 * 100 / 3.6, 5, 5}, within(0.1));
        assertThat(run.metric("platoon.leader_age_max_s")).isLessThan(0.5);
        assertThat(run.metric("platoon.spacing_error_peak_m")).isLessThan(0.1);
    }

    @Test
    void behindAStrangerTheRearPartFollowsTheMemberThatIsCutOff() {
        Ran run = Ran.of("""
                duration: 60 s
                channel: free-space
                platoons: [{size: 4, controller: {model: cacc, gap: 40 m}}]
                vehicles: [{id: s, x: 1000 m, y: 3.5 m, speed: 70 km/h, sidesteps: [{at: 0.5 s, left: -3.5 m}]}]
                """);

        assertThat(run.rows("platoon-log.csv", "event", "cut off"))
                .extracting(row -> row.text("id"))
                .containsExactly("p.1");
        assertThat(Ran.numbers(run.rows("member-series.csv", "time_s", "60").subList(2, 4), "gap_m"))
                .containsOnly(new double[] {40}, within(0.1));
    }

    @Test
    void aMergeNeedsAnotherPlatoon() {
        assertThatThrownBy(() -> Ran.of(TWO, "platoons.1.manoeuvres.0.into=q"))
                .hasMessageContainingAll("platoons.1.manoeuvres.0.into", "another platoon");
    }
}

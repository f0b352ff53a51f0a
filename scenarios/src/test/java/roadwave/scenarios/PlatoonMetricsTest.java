package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A platoon's metrics through silence, delay, manoeuvres, strangers and crashes. */
class PlatoonMetricsTest {
    private static final String FOUR = "duration: 30 s\nchannel: free-space\nplatoons: [{size: 4}]";

    @Test
    void aLeaderThatIsNeverHeardAgesFromTheStart() {
        Ran run = Ran.of(FOUR, "warmup=2 s", "faults=[{model: outage, senders: p.0, receivers: [p.2, p.3]}]");

        // Two followers of three have ages spread evenly from 2 s to 30 s.
        assertThat(run.metric("platoon.leader_age_p90_s")).isCloseTo(30 - 28 * 0.1 * 3 / 2, within(0.02));
        assertThat(run.metric("platoon.leader_information_age_max_s")).isEqualTo(30);
        assertThat(run.metric("over_deadline_share")).isCloseTo(2.0 / 12, within(1e-3));
    }

    @Test
    void aJoinerAgesFromWhenItJoined() {
        Ran run = Ran.of(
                FOUR,
                "duration=60 s",
                "platoons.0.manoeuvres=[{model: join, at: 1 s}]",
                "faults=[{model: outage, senders: p.3, receivers: p.4}]");
        double joinedS = run.rows("platoon-log.csv", "event", "follows").get(0).number("time_s");

        assertThat(run.metric("platoon.predecessor_age_max_s")).isCloseTo(60 - joinedS, within(1e-9));
    }

    @Test
    void lateCamsKeepTheFallbackOn() {
        Ran run = Ran.of(
                FOUR,
                "warmup=3 s",
                "faults=[{model: delay, delay: 2 s}]",
                "platoons.0={size: 4, controller: {model: cacc, gap: 8 m}, leader: {model: braking, start: 20 s, deceleration: 4 m/s^2}, fallback: acc}");

        assertThat(run.metric("platoon.fallback_s")).isEqualTo(3 * 27);
        assertThat(run.metric("collisions")).isZero();
        assertThat(run.metric("platoon.leader_information_age_mean_s") - run.metric("platoon.leader_age_mean_s"))
                .isBetween(2.000632, 2.002);
    }

    @Test
    void consensusFallsBackWhileItLacksTheLengthOfAMemberAhead() {
        Ran run = Ran.of(
                FOUR,
                "platoons.0={size: 4, controller: consensus, fallback: acc}",
                "faults=[{model: outage, senders: p.1, receivers: p.3, to: 5 s}]");

        assertThat(Ran.numbers(run.rows("platoon-log.csv", "id", "p.3"), "time_s"))
                .containsExactly(new double[] {0.505, 5.055}, within(0.056));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4 | {model: join, at: 5 s}",
                "6 | {model: leave, at: 5 s, member: 5}",
                "5 | {model: lane-change, at: 5 s, lane: 1}"
            })
    void aManoeuvreLeavesTheStringGainAsItIs(int size, String manoeuvre) {
        String scenario = """
                duration: 120 s
                channel: free-space
                platoons:
                  - size: 5
                    controller: {model: cacc, gap: 5 m, xi: 2, omegaN: 1}
                    leader: {model: sinusoidal, amplitude: 1 km/h, frequency: 0.1 Hz, start: 80 s}
                """;

        assertThat(Ran.of(scenario, "platoons.0.size=" + size, "platoons.0.manoeuvres=[" + manoeuvre + "]")
                        .metric("platoon.string_gain"))
                .isCloseTo(Ran.of(scenario).metric("platoon.string_gain"), within(0.005));
    }

    @Test
    void aLeaverCountsNoLongerOnceItHasLeft() {
        Ran run = Ran.of(
                FOUR,
                "warmup=15 s",
                "platoons.0.manoeuvres=[{model: leave, at: 1 s, member: 3}]",
                "vehicles=[{id: parked, x: 1700 m, y: 3.5 m}]");

        assertThat(run.rows("member-series.csv", "id", "p.3")).anyMatch(row -> row.number("acceleration_mps2") < -1);
        assertThat(run.metric("platoon.jerk_peak_mps3")).isLessThan(1e-6);
        assertThat(run.metric("platoon.min_time_to_collision_s")).isNaN();
    }

    @Test
    void behindAStrangerTheSpacingErrorIsStillToThePredecessor() {
        Ran run = Ran.of(
                FOUR,
                "record=vehicles",
                "platoons.0={size: 2, controller: {model: cacc, gap: 60 m}}",
                "vehicles=[{id: s, x: 975 m, y: 3.5 m, speed: 90 km/h, sidesteps: [{at: 0 s, left: -3.5 m}]}]");
        double[] lastXM = Ran.numbers(run.rows("vehicles.csv", "time_s", "30"), "x_m");
        double cutOffS = run.rows("platoon-log.csv", "event", "cut off").get(0).number("time_s");

        assertThat(run.metric("platoon.spacing_error_peak_m"))
                .isCloseTo(lastXM[1] - 4 - lastXM[2] - 60, within(1e-3))
                .isGreaterThan(50);
        assertThat(run.metric("platoon.out_of_place_s")).isCloseTo(30 - cutOffS, within(1e-6));
    }

    @Test
    void wrecksCountAsCrashesButNoLongerAsControllers() {
        Ran run = Ran.of(
                FOUR,
                "warmup=15 s",
                "platoons.0={size: 4, leader: braking, fallback: acc}",
                "faults=[{model: outage, from: 4.7 s, to: 9 s}]");

        assertThat(Stream.of("collisions", "crashed", "min_gap_m", "platoon.min_gap_m", "platoon.fallback_s")
                        .map(run::metric))
                .containsExactly(3.0, 1.0, 0.0, 0.0, 0.0);
        assertThat(run.metric("platoon.spacing_error_rms_m")).isNaN();
    }

    @Test
    void aPileUpHasNoStringGainAndNoJerkOfImpact() {
        Ran run = Ran.of(FOUR, "platoons.0.leader=braking", "faults=[{model: outage, from: 2 s}]");

        assertThat(run.metric("collisions")).isEqualTo(3);
        assertThat(run.metric("platoon.string_gain")).isNaN();
        assertThat(run.metric("platoon.jerk_peak_mps3")).isLessThan(1);
    }

    @Test
    void aLaneChangeThatIsOrderedSaysWhetherItWasMade() {
        Ran run = Ran.of("""
                duration: 30 s
                record: vehicles
                platoons:
                  - {size: 4, manoeuvres: [{model: lane-change, at: 5 s, lane: 1}]}
                  - {id: q, lane: 2, size: 4, position: 998 m, manoeuvres: [{model: lane-change, at: 5 s, lane: 1}]}
                """);

        assertThat(run.rows("platoon-log.csv", "event", "lane change waits")).isNotEmpty();
        assertThat(run.rows("vehicles.csv", "time_s", "30")).hasSize(8).allSatisfy(member -> {
            List<Ran.Row> log = run.rows("platoon-log.csv", "id", member.text("id"));
            assertThat(log.get(log.size() - 1).text("event"))
                    .isEqualTo(member.number("y_m") == 3.5 ? "lane changed" : "lane change waits");
        });
    }

    @Test
    void followersThatHearNothingHaveNoStringGainAndDrawANote() {
        Ran run = Ran.of(
                FOUR,
                "platoons.0.leader=sinusoidal",
                "platoons.0.controller={model: cacc, gap: 20 m}",
                "faults=[outage]");

        assertThat(run.metric("platoon.string_gain")).isNaN();
        assertThat(run.result.notes()).anyMatch(note -> note.contains("older than metrics.deadline"));
    }

    @Test
    void onlyAManoeuvreThatFailsOrIsUnfinishedDrawsANote() {
        String join = "platoons.0.manoeuvres=[{model: join, at: 1 s}]";

        assertThat(Ran.of(FOUR, join, "duration=60 s").result.notes()).isEmpty();
        assertThat(Ran.of(FOUR, join, "duration=9 s").result.notes()).anyMatch(note -> note.contains("manoeuvre"));
        assertThat(Ran.of(FOUR, join, "faults=[{model: outage, receivers: p.4}]")
                        .result
                        .notes())
                .anyMatch(note -> note.contains("manoeuvre"));
    }
}

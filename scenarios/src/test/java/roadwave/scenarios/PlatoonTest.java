package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Platoons over the simulated radio, as the recorders see them. */
class PlatoonTest {
    private static final String EIGHT = "duration: 60 s\nchannel: free-space\nplatoons: [{size: 8}]";

    @TempDir
    Path folder;

    /** The gains are those of ACC's transfer function at 0.2 Hz. */
    @ParameterizedTest
    @CsvSource({"0.3, 1.184", "1.2, 0.697"})
    void theStringGainIsTheRatioOfAccelerations(double headwayS, double gain) {
        Ran run = Ran.of(
                EIGHT,
                "duration=200 s",
                "warmup=100 s",
                "platoons.0.size=3",
                "platoons.0.controller={model: acc, headway: " + headwayS + " s}",
                "platoons.0.leader={model: sinusoidal, amplitude: 1 km/h, frequency: 0.2 Hz}");

        assertThat(run.rows("members.csv", "id", "p.2").get(0).number("string_gain"))
                .isCloseTo(gain, withinPercentage(3));
        assertThat(run.metric("platoon.string_gain")).isCloseTo(gain, withinPercentage(3));
    }

    @Test
    void aLeadersProfileHandsItsNotesToTheRun() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "Time (s);Speed (km/h)\n0;72\n5;\n9;80\n");
        Ran run = Ran.of(EIGHT, "duration=1 s", "platoons.0.leader={model: profile, file: '" + log + "'}");

        assertThat(run.result.notes()).singleElement().asString().contains("skipped 1 row(s)", "line 3");
    }

    @Test
    void caccAtFiveMetresSurvivesHardBrakingOnlyWithItsRadio() {
        String braking =
                "duration: 15 s\nrecord: vehicles\nplatoons: [{size: 8, controller: {model: cacc, gap: 5 m}, leader: {model: braking, deceleration: 8 m/s^2}}]";
        Ran blackout = Ran.of(braking, "faults=[{model: outage, from: 4 s}]");
        Ran.Row crash = blackout.rows("crashes.csv").get(0);

        assertThat(Ran.of(braking).metric("collisions")).isZero();
        assertThat(List.of(crash.text("follower"), crash.text("leader"))).containsExactly("p.1", "p.0");
        // The follower hardly reacts, so the leader closes the gap by its own lagged braking: 5 m in about 1.55 s.
        assertThat(crash.number("time_s")).isCloseTo(6.55, within(0.05));
        assertThat(crash.number("closing_speed_mps")).isCloseTo(8.5, within(0.4));
        assertThat(blackout.rows("vehicles.csv")).hasSize(8 * 151).noneMatch(row -> row.number("gap_m") < 0);
    }

    @Test
    void aFallbackSwitchesAfterItsTimeOutAndReturns() {
        Ran run = Ran.of(
                EIGHT,
                "platoons.0.fallback={model: acc, after: 500 ms}",
                "faults=[{model: outage, from: 5 s, to: 8 s}]");
        List<Ran.Row> log = run.rows("platoon-log.csv", "id", "p.3");

        assertThat(log).extracting(row -> row.text("event")).containsExactly("fallback", "return");
        assertThat(Ran.numbers(log, "time_s")).containsExactly(new double[] {5.455, 8.055}, within(0.056));
        assertThat(run.rows("members.csv", "id", "p.3").get(0).number("fallback_s"))
                .isCloseTo(log.get(1).number("time_s") - log.get(0).number("time_s"), within(1e-6));
    }

    @Test
    void predictionAndSlottingHelpAndANoisyRadarShakes() {
        String swinging = "platoons.0={leader: sinusoidal, controller: flatbed}";
        Ran plain = Ran.of(EIGHT, swinging);
        double[] startsS = Ran.numbers(
                Ran.of(
                                EIGHT,
                                "duration=2 s",
                                "platoons.0.size=4",
                                "platoons.0.slotted=true",
                                "cam.jitter=0 s",
                                "record=frames")
                        .rows("frames.csv"),
                "time_s");
        double[] lastS =
                Arrays.stream(startsS).distinct().filter(timeS -> timeS > 1).toArray();

        assertThat(Ran.of(EIGHT, swinging, "platoons.0.prediction=true").metric("platoon.spacing_error_rms_m"))
                .isLessThan(plain.metric("platoon.spacing_error_rms_m"));
        assertThat(IntStream.range(1, lastS.length)
                        .mapToDouble(frame -> lastS[frame] - lastS[frame - 1])
                        .toArray())
                .containsOnly(new double[] {0.025}, within(0.001));
        assertThat(Ran.of(EIGHT, "platoons.0.size=2", "platoons.0.radar={gapNoise: 0.5 m, delay: 100 ms}")
                        .metric("platoon.jerk_rms_mps3"))
                .isCloseTo(0.04 * 0.5 / 0.51, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.6"})
    void manoeuvresCompleteDespiteLoss(String loss) {
        Ran run = Ran.of(
                Ran.EXAMPLES.resolve("manoeuvres.yaml"),
                "faults.0.probability=" + loss,
                "mac.retries=0",
                "record=vehicles");
        List<String> events = run.rows("platoon-log.csv").stream()
                .map(row -> row.text("event"))
                .toList();
        List<Ran.Row> atEnd = run.rows("vehicles.csv", "time_s", "150");

        assertThat(events).containsSubsequence("joined", "lane change ordered", "left");

        assertThat(Ran.numbers(atEnd, "y_m")).containsExactly(3.5, 3.5, 0, 3.5, 3.5);
        assertThat(Ran.numbers(List.of(atEnd.get(1), atEnd.get(3), atEnd.get(4)), "gap_m"))
                .containsOnly(new double[] {5}, within(0.05));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void manoeuvresAbortCleanlyInABlackout() {
        Ran run = Ran.of(
                Ran.EXAMPLES.resolve("manoeuvres.yaml"), "faults=[{model: outage, from: 1 s}]", "record=vehicles");

        assertThat(run.rows("platoon-log.csv"))
                .extracting(row -> row.text("event"))
                .containsSubsequence("retry", "join aborted", "lane change aborted", "leave aborted");
        assertThat(Ran.numbers(run.rows("vehicles.csv", "time_s", "150"), "y_m"))
                .containsExactly(0, 0, 0, 0, 7);
        assertThat(run.metric("collisions")).isZero();
    }
}

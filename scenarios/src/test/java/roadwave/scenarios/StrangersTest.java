package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The road's vehicles among those of a trace, and crashes as recorded. The leader starts at x = 1000 m, at 25 m/s. */
class StrangersTest {
    private static final String ONE =
            "duration: 12 s\ncam: none\nrecord: vehicles\nplatoons: [{size: 1, speed: 25 m/s}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'x: 1100 m, y: 0 m, heading: 0 deg', p.0, 25", "'x: 896 m, speed: 45 m/s', s, 20"})
    void aCrashIsLoggedAndLeavesNoGap(String stranger, String follower, double closingMps) {
        Ran run = Ran.of(ONE, "vehicles=[{id: s, " + stranger + "}]");

        assertThat(run.rows("crashes.csv", "follower", follower)).hasSize(1);
        assertThat(run.column("crashes.csv", "closing_speed_mps"))
                .containsExactly(new double[] {closingMps}, within(0.01));
        assertThat(run.metric("min_gap_m")).isZero();
    }

    @Test
    void aVehicleOfATraceCanBeHit() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,id,x,y,angle,speed\n0,t,1300,0,270,30\n12,t,940,0,270,30\n");

        assertThat(Ran.of(ONE, "trace='" + trace + "'").column("crashes.csv", "time_s"))
                .containsExactly(new double[] {300 / 55.0}, within(0.0011));
    }

    @Test
    void aDriverBrakesForAVehicleOfATraceAsForAListedOne() throws IOException {
        Path trace = Files.writeString(
                folder.resolve("t.csv"), "time,id,x,y,angle,speed,type\n0,t,1100,0,90,10,car\n12,t,1220,0,90,10,car\n");
        Ran traced = Ran.of(ONE, "trace='" + trace + "'");

        // It is first seen one step of the road later, in which the gap closes by 1.5 m.
        assertThat(traced.metric("min_gap_m"))
                .isCloseTo(
                        Ran.of(ONE, "vehicles=[{id: t, x: 1100 m, speed: 10 m/s}]")
                                .metric("min_gap_m"),
                        within(1.5));
        assertThat(traced.metric("collisions")).isZero();
    }
}

package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamTimingTest {
    private static final String PAIR = "duration: 100 s\nchannel: free-space\nrecord: messages\n" + Ran.parked(2, 10);

    private static double[] generatedS(Ran run) {
        return run.rows("cams.csv", "event", "generated").stream()
                .filter(row -> row.text("sender").equals("v0"))
                .mapToDouble(row -> row.number("time_s"))
                .toArray();
    }

    @Test
    void eachCamFallsEvenlyWithinHalfTheJitterOfItsInstant() {
        double[] timesS = generatedS(Ran.of(PAIR, "cam.phase=20 ms"));
        double[] offsetsS = IntStream.range(0, timesS.length)
                .mapToDouble(cam -> timesS[cam] - 0.02 - 0.1 * cam)
                .toArray();

        assertThat(offsetsS).hasSize(1000).containsOnly(new double[] {0}, within(0.5e-3));
        assertThat(new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovTest(new UniformRealDistribution(-0.5e-3, 0.5e-3), offsetsS))
                .isGreaterThan(0.001);
    }

    @Test
    void stationsOfOnePhaseCollideAlwaysWithoutJitterAndSeldomWithIt() {
        Ran jittered = Ran.of(PAIR, "cam.phase=20 ms");
        // Both must start in one slot of 13 us, out of the 77 in the window.
        double sameSlot = 13.0 / 1000;

        assertThat(Ran.of(PAIR, "cam={phase: 20 ms, jitter: 0 s}").metric("pdr"))
                .isZero();
        assertThat(jittered.metric("pdr")).isCloseTo(1 - sameSlot, within(4 * Math.sqrt(sameSlot / 1000)));
    }

    @ParameterizedTest
    @CsvSource({"'{rate: 10 Hz}', reactive, 10", "etsi, reactive, 10", "'{rate: 5 kHz, size: 1 B}', none, 5000"})
    void jitterCostsNoCams(String cam, String dcc, int perSecond) {
        Ran run = Ran.of("duration: 3 s\nwarmup: 1 s\nvehicles: [{id: a, speed: 41 m/s}]", "cam=" + cam, "dcc=" + dcc);

        assertThat(run.metric("cams_sent") + run.metric("cams_dropped")).isCloseTo(2 * perSecond, within(1.0));
    }
}

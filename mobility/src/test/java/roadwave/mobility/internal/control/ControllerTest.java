package roadwave.mobility.internal.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.mobility.internal.Drive;
import roadwave.mobility.internal.Drive.Sample;

class ControllerTest {
    private static final String EIGHT = "duration: 60 s\nplatoons: [{size: 8}]";

    @TempDir
    Path folder;

    /** From 100 s on. */
    private static double settledRmsMps2(Drive run, String id) {
        return Math.sqrt(run.track(id).stream()
                .filter(sample -> sample.timeS() > 100)
                .mapToDouble(sample -> sample.accelerationMps2() * sample.accelerationMps2())
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"acc, 26", "cacc, 5", "ploeg, 12", "consensus, 31", "flatbed, 5"})
    void aPlatoonThatSlowsToTwentySettlesAtItsSteadyGap(String controller, double gapM) {
        Drive run = Drive.of(
                EIGHT,
                "duration=200 s",
                "platoons.0.size=12",
                "platoons.0.controller=" + controller,
                "platoons.0.leader={model: steps, steps: [{at: 5 s, speed: 20 m/s}]}");

        assertThat(Drive.numbers(run.at(200).subList(1, 12), Sample::gapM))
                .containsOnly(new double[] {gapM}, within(0.02));
        assertThat(run.crashes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.1",
        "0.3, 0.2",
        "0.6, 0.1",
        "0.6, 0.2",
        "0.9, 0.05",
        "1.2, 0.05",
        "1.2, 0.2",
        "2.0, 0.1",
        "2.0, 0.4"
    })
    void accGainMatchesItsTransferFunction(double headwayS, double frequencyHz) {
        Drive run = Drive.of(
                EIGHT,
                "duration=200 s",
                "platoons.0.size=3",
                "platoons.0.controller={model: acc, headway: " + headwayS + " s}",
                "platoons.0.leader={model: sinusoidal, amplitude: 1 km/h, frequency: " + frequencyHz + " Hz}");
        var s = new Complex(0, 2 * Math.PI * frequencyHz);
        double gain = s.add(0.1)
                .divide(s.pow(3)
                        .multiply(headwayS * 0.5)
                        .add(s.pow(2).multiply(headwayS))
                        .add(s.multiply(1 + 0.1 * headwayS))
                        .add(0.1))
                .abs();
        double first = settledRmsMps2(run, "p.1") / settledRmsMps2(run, "p.0");
        double second = settledRmsMps2(run, "p.2") / settledRmsMps2(run, "p.1");

        assertThat(second).isCloseTo(gain, withinPercentage(3));
        assertThat(Math.max(first, second) > 1).as("amplifies").isEqualTo(headwayS < 2 * 0.5);
    }

    @Test
    void aTruckKeepsToItsOwnLimits() {
        Drive run = Drive.of(
                EIGHT,
                "platoons.0.type=[car, truck]",
                "vehicleTypes.truck.maxDeceleration=3 m/s^2",
                "platoons.0.controller.gap=80 m",
                "platoons.0.size=2",
                "platoons.0.leader=braking");

        assertThat(Arrays.stream(Drive.numbers(run.track("p.1"), Sample::accelerationMps2))
                        .min())
                .hasValueCloseTo(-3.0, within(5e-5));
    }

    @Test
    void theLeaderFollowsAMeasuredProfile() throws IOException {
        Path log = Files.writeString(
                folder.resolve("log.csv"), "Drive 3\nTime (s);Speed (km/h)\n100;72\n110;72\n115;\n130;108\n");
        Drive run = Drive.of(EIGHT, "platoons.0.leader={model: profile, file: '" + log + "'}");

        assertThat(IntStream.of(0, 20, 60)
                        .mapToDouble(time -> run.at(time).get(0).speedMps())
                        .toArray())
                .containsExactly(new double[] {20, 25, 30}, within(0.05));
        assertThat(run.settings().driving().platoons().get(0).leader().notes())
                .singleElement()
                .asString()
                .contains("skipped 1 row(s)", "line 5");
    }
}

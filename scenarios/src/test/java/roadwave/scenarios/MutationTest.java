package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.input.InputException;
import roadwave.phy.internal.fit.Campaign;
import roadwave.phy.internal.fit.ChannelFit;

/** Damaged input gives a result or an input error, and never another exception or a hang. */
@Tag("validation")
class MutationTest {
    private static final List<String> TOKENS = List.of(
            "", "-", "0", "9", "1e300", "1e-300", "NaN", ",", ";", ":", "\"", "\n", " ", "[", "}", "&a", "*a", "<", ">",
            "\u0000", "\uFFFF", "é", ".");
    private static final String SCENARIO = """
            duration: 1 s
            road: {length: 900 m, lanes: 2, wander: 0.2 m}
            vehicles: [{id: a, x: 5 m, speed: 3 m/s, sidesteps: [{at: 1 s, left: 2 m}]}]
            platoons: [{size: 3, position: 200 m, controller: {model: ploeg, kp: 0.3}, leader: {model: steps, steps: [{at: 1 s, speed: 5 m/s}]}}]
            traffic: {density: 9 /km, truckShare: 0.1}
            radio: {txPower: 5 mW, errors: {model: table, points: [{level: 5 dB, errorRate: 0.5}]}}
            channel: {model: log-distance, exponent: 2.5, fading: {model: nakagami, m: 2}, losShadowing: {sigma: 3 dB}}
            faults: [{model: burst, probability: 0.1, meanDuration: 1 s}, {model: delay, delay: 5 ms}]
            metrics: {range: 500 m}
            sweep: {cam.rate: {from: 5 Hz, to: 9 Hz, step: 4 Hz}}
            """;
    private static final String PAIR = "duration: 1 s\n" + Ran.parked(2, 100);

    @TempDir
    Path folder;

    static Stream<Arguments> inputs() {
        return Stream.of(
                Arguments.of("extends: input", SCENARIO),
                Arguments.of("duration: 7 s\ntrace: input", TraceTest.XML),
                Arguments.of("duration: 7 s\ntrace: input", TraceTest.CSV),
                Arguments.of("duration: 7 s\ntrace: input", TraceTest.NS2),
                Arguments.of("trace: {file: clean.csv, vehicleTypes: input}", TraceTest.TYPES),
                Arguments.of(PAIR + "buildings: input", TraceTest.POLYGONS),
                Arguments.of(
                        PAIR + "vehicleTypes: {car: {antennaPattern: input}}",
                        "azimuth_deg,gain_db\n0,3\n90,-1.5\n270,0\n"),
                Arguments.of(
                        "duration: 2 s\nplatoons: [{size: 2, leader: {model: profile, file: input}}]",
                        "time_s,speed_mps\n0,10\n0.5,11.5\n2,9\n"));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMutatedFileRunsOrIsRefused(String scenario, String valid) throws IOException {
        Files.writeString(folder.resolve("clean.csv"), TraceTest.CSV);
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario);
        assertSurvivesMutations(valid, () -> Ran.of(file));
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void mutatedMeasurementsAreFittedOrRefused() throws IOException {
        String valid = IntStream.range(1, 60)
                .mapToObj(row -> row + "," + 10 * row + ",los," + (row % 9 == 0 ? "" : -50 - row / 2 - row % 5))
                .collect(Collectors.joining("\n", "time_s,distance_m,link_state,rx_power_dbm\n", "\n"));
        var campaign = new Campaign(
                OptionalDouble.of(20), OptionalDouble.of(-85), OptionalDouble.of(10), 10, Map.of(), Map.of());
        assertSurvivesMutations(
                valid,
                () -> assertThat(ChannelFit.yaml(folder.resolve("input"), campaign)
                                .replaceAll("'.*'", ""))
                        .doesNotContain("NaN", "Infinity"));
    }

    private void assertSurvivesMutations(String valid, Runnable reader) throws IOException {
        Files.writeString(folder.resolve("input"), valid);
        reader.run();
        var random = new Random(Long.getLong("mutation.seed", 1));
        for (int attempt = 0; attempt < Integer.getInteger("mutation.count", 300); attempt++) {
            var text = new StringBuilder(valid);
            for (int edit = random.nextInt(2); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                                at,
                                at + (random.nextInt(20) == 0 ? random.nextInt(text.length()) : random.nextInt(3)),
                                TOKENS.get(random.nextInt(TOKENS.size())))
                        .append(' ');
            }
            Files.writeString(folder.resolve("input"), text);
            Throwable failure = catchThrowable(reader::run);

            if (failure != null) {
                assertThat(failure).as(text.toString()).isInstanceOf(InputException.class);
            }
        }
    }
}

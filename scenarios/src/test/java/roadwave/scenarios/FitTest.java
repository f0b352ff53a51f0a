package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.internal.Binder;
import roadwave.phy.internal.channel.ChannelSettings;
import roadwave.phy.internal.fit.Campaign;
import roadwave.phy.internal.fit.ChannelFit;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.scenarios.internal.settings.ScenarioSettings;

class FitTest {
    /** Two pairs drift apart to beyond the sensitivity, far from each other; a truck stays between the second. */
    private static final String DRIVE = """
            duration: 3000 s
            record: frames
            cam: {rate: 2 Hz}
            radio: {txPower: 10 dBm, interferenceRadius: 3 km}
            vehicles:
              - {id: a, speed: 25 m/s}
              - {id: b, x: 20 m, speed: 25.3 m/s}
              - {id: c, y: 9 km, speed: 25 m/s}
              - {id: t, y: 9 km, x: 20 m, speed: 25 m/s, type: truck, radio: false}
              - {id: d, y: 9 km, x: 30 m, speed: 25.3 m/s}
            channel:
              {model: log-distance, referenceDistance: 10 m, referenceLoss: 65 dB, exponent: 2.1, olosReferenceLoss: 62 dB, olosExponent: 2.8,
               losShadowing: {sigma: 4 dB, decorrelationDistance: 30 m}, olosShadowing: {sigma: 6 dB, decorrelationDistance: 60 m}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recoversTheChannelFromFramesOfWhichHalfAreLost(boolean blanked) throws IOException {
        Ran run = Ran.of(DRIVE);
        String measured = run.rows("frames.csv").stream()
                .map(row -> String.join(
                        ",",
                        row.text("time_s"),
                        row.text("sender"),
                        row.text("receiver"),
                        row.text("distance_m"),
                        row.text("link_state"),
                        row.number("rx_power_dbm") < -94 ? "" : row.text("rx_power_dbm")))
                .collect(Collectors.joining("\n", "time_s,sender,receiver,distance_m,link_state,rx_power_dbm\n", "\n"));
        var campaign = new Campaign(
                blanked ? OptionalDouble.of(10) : OptionalDouble.empty(),
                OptionalDouble.of(-94),
                OptionalDouble.of(25.15),
                10,
                Map.of(),
                Map.of());
        String block = ChannelFit.yaml(
                Files.writeString(folder.resolve("m.csv"), blanked ? measured : run.text("frames.csv")), campaign);
        ChannelSettings fitted = Binder.parse(block, ScenarioSettings.class).channel();
        var loss = (LogDistance) fitted.pathLoss();

        assertThat(run.metric("pdr")).isLessThan(0.5);
        // Three standard errors of the some 600 and 300 independent samples that are received.
        assertThat(loss.exponent()).isCloseTo(2.1, within(0.15));
        assertThat(loss.olosExponent().orElseThrow()).isCloseTo(2.8, within(0.3));
        assertThat(loss.referenceLossDb().orElseThrow()).isCloseTo(65, within(2.2));
        assertThat(fitted.sigmaDb(false)).isCloseTo(4, withinPercentage(9));
        assertThat(fitted.sigmaDb(true)).isCloseTo(6, withinPercentage(12));
        assertThat(fitted.losShadowing().decorrelationDistanceM().orElseThrow()).isCloseTo(30, withinPercentage(18));
        assertThat(fitted.olosShadowing().decorrelationDistanceM().orElseThrow())
                .isCloseTo(60, withinPercentage(25));
    }
}

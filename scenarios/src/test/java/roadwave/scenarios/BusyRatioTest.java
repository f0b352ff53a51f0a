package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ETSI's busy ratio, and the congestion control that acts on it. */
class BusyRatioTest {
    private static final double AIRTIME_S = 632e-6;
    private static final double LATENCY_S = 4e-6;

    private record Signal(double fromS, double toS, double powerMw) {}

    /** In free space the other car arrives at −90 dBm from 1280 m, and at −83.4 dBm from 600 m. */
    @ParameterizedTest
    @CsvSource({
        "1280, -94, -85, 2, 1",
        "1280, -85, -85, 1, 1",
        "1280, -85, -95, 2, 1",
        "600, -70, -65, 1, 2",
    })
    void countsFromMinus85DbmWhateverTheReceiver(int xM, int sensitivityDbm, int ccaDbm, int sensed, int counted) {
        Ran run = Ran.of(
                Ran.parked(2, xM) + "duration: 20 s\nchannel: free-space\nmetrics: {range: 100 m}",
                "radio={sensitivity: %d dBm, ccaThreshold: %d dBm}".formatted(sensitivityDbm, ccaDbm));

        // The latency, and a frame more or less in 200.
        assertThat(run.metric("cbr")).isCloseTo(sensed * 10 * AIRTIME_S, within(1.1e-4));
        assertThat(run.metric("cbr_etsi")).isCloseTo(counted * 10 * AIRTIME_S, within(1.1e-4));
    }

    @ParameterizedTest
    @CsvSource({"-94, -85", "-94, -65", "-80, -92"})
    void equalsTheSumOfTheLoggedPowersAtEachVehicle(int sensitivityDbm, int ccaDbm) {
        Ran run = Ran.of(
                Ran.parked(16, 110) + "duration: 300 ms\nwarmup: 50 ms\nrecord: [frames]\ncam: {rate: 100 Hz}",
                "channel.fading=nakagami",
                "radio={sensitivity: %d dBm, ccaThreshold: %d dBm}".formatted(sensitivityDbm, ccaDbm));
        List<Ran.Row> frames = run.rows("frames.csv");

        assertThat(run.rows("cbr-by-vehicle.csv")).hasSize(16).allSatisfy(vehicle -> {
            assertThat(vehicle.number("measured_s")).isEqualTo(0.25);
            assertThat(vehicle.number("cbr_etsi"))
                    .isCloseTo(loadedS(signalsAt(vehicle.text("id"), frames), 0.05, 0.3) / 0.25, within(1e-6));
        });
        assertThat(mean(run.column("cbr-by-vehicle.csv", "cbr_etsi"))).isCloseTo(run.metric("cbr_etsi"), within(1e-6));
        assertThat(mean(run.column("cbr-by-vehicle.csv", "cbr"))).isCloseTo(run.metric("cbr"), within(1e-6));
        double[] rows = run.column("cbr.csv", "cbr_etsi");
        assertThat(0.4 * rows[0] + 0.4 * rows[1] + 0.2 * rows[2]).isCloseTo(run.metric("cbr_etsi"), within(1e-6));
    }

    @Test
    void congestionControlIgnoresFramesUnderTheThreshold() {
        // All arrive at −90 dBm from the 1 m of the reference distance on, so every radio locks on to every frame.
        Ran run = Ran.of(Ran.parked(20, 5) + """
                duration: 3 s
                warmup: 1 s
                cam: {size: 1500 B}
                dcc: reactive
                channel: {model: log-distance, exponent: 0, referenceLoss: 110 dB}
                """);

        assertThat(run.metric("cbr")).isGreaterThan(0.35);
        assertThat(run.metric("cams_sent")).isCloseTo(20 * 20, within(20.0));
    }

    /** A radio's own frame counts as a signal of infinite power. */
    private static List<Signal> signalsAt(String id, List<Ran.Row> frames) {
        var signals = new ArrayList<Signal>();
        for (Ran.Row frame : frames) {
            double startS = frame.number("time_s");
            double powerDbm = frame.number("rx_power_dbm");
            if (frame.text("sender").equals(id)) {
                signals.add(new Signal(startS, startS + AIRTIME_S, Double.POSITIVE_INFINITY));
            } else if (frame.text("receiver").equals(id) && powerDbm >= -105) {
                signals.add(new Signal(startS + LATENCY_S, startS + AIRTIME_S, Math.pow(10, powerDbm / 10)));
            }
        }
        return signals.stream().distinct().toList();
    }

    private static double loadedS(List<Signal> signals, double fromS, double toS) {
        var edgesS = new TreeSet<>(List.of(toS));
        signals.forEach(signal -> edgesS.addAll(List.of(signal.fromS(), signal.toS())));
        double loadedS = 0;
        double lastS = fromS;
        for (double edgeS : edgesS.subSet(fromS, false, toS, true)) {
            double middleS = (lastS + edgeS) / 2;
            double totalMw = signals.stream()
                    .filter(signal -> signal.fromS() <= middleS && middleS < signal.toS())
                    .mapToDouble(Signal::powerMw)
                    .sum();
            loadedS += totalMw >= Math.pow(10, -8.5) ? edgeS - lastS : 0;
            lastS = edgeS;
        }
        return loadedS;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}

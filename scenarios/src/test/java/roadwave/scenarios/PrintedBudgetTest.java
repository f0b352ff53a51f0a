package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** What {@code check} prints against what runs give. */
class PrintedBudgetTest {
    private static final String HALF = "half the CAMs arrive at (\\d+) m";
    private static final int FRAMES = 4000;
    /** Four standard errors of the run, the printed figure's own 0.003, and half a metre on the steepest curve. */
    private static final double TOLERANCE = 4 * 0.5 / Math.sqrt(FRAMES) + 0.003 + 0.02;

    private static final String PAIR = """
            duration: 200 s
            vehicles: [{id: a, speed: 30 m/s}, {id: b, x: 10 m, speed: 30 m/s}]
            metrics: {range: 5 km}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "channel: free-space",
                "channel: free-space\naccess: ieee80211bd\nradio: {sensitivity: -97 dBm, detectionSinr: 1 dB}",
                "channel: free-space\naccess: {model: ieee80211bd, mcs: 8}",
                "channel: free-space\naccess: {model: ieee80211bd, repetitions: 2}\nradio: {bitrate: 12 Mbit/s}",
                "channel: free-space\nradio: {errors: wilab, sensitivity: -99 dBm, detectionSinr: -1 dB}",
                "channel: free-space\nradio: {bitrate: 18 Mbit/s}",
                "channel: two-ray\nradio: {bitrate: 27 Mbit/s}\ncam: {sizes: [{size: 50 B, weight: 3}, {size: 2000 B}]}",
                "channel: {shadowing: independent}\nvehicleTypes: {car: {txPower: 5 dBm, bitrate: 12 Mbit/s}}",
                "channel: {model: abbas, shadowing: independent, fading: rayleigh}\nradio: {errors: threshold, bitrate: 3 Mbit/s}",
                "channel: {model: winner-b1, shadowing: none, fading: rician}",
                "channel: {model: free-space, fading: {model: nakagami, m: 3, beyond: [{distance: 99 m, m: 0.4}, {distance: 4 km, m: 5}]}}",
                "channel: free-space\nradio: {errors: {model: table, over: eb-n0, points: [{level: 5 dB, errorRate: 1}, {level: 20 dB, errorRate: 0}]}}",
                "channel: {model: 3gpp-highway, shadowing: independent, obstruction: {model: 3gpp-blockage, blockers: probability, truckShare: 0.3, hold: 1 ms}}\nvehicleTypes: {car: {antennaHeight: 1.6 m}}",
            })
    void halfTheCamsArriveAtThePrintedDistance(String keys) {
        double distanceM = printed(PAIR + keys, HALF);

        assertThat(Ran.of(PAIR + keys, "vehicles.1.x=" + distanceM + " m").metric("pdr"))
                .isCloseTo(0.5, within(TOLERANCE));
    }

    @Test
    void theObstructedDistanceHoldsBehindAVehicle() {
        String scenario = PAIR.replace("}]", "}, {id: c, x: 50 m, speed: 30 m/s, radio: false}]")
                + "channel: {shadowing: independent}";
        double distanceM = printed(scenario, "OLoS.*" + HALF);

        assertThat(Ran.of(scenario, "vehicles.1.x=" + distanceM + " m").metric("pdr"))
                .isCloseTo(0.5, within(TOLERANCE));
    }

    @Test
    void antennaPatternsCountAheadAndBehind(@TempDir Path folder) throws IOException {
        Path pattern = Files.writeString(folder.resolve("gain.csv"), "azimuth_deg,gain_db\n0,2\n90,9\n180,-7\n270,9\n");
        String scenario = PAIR + "channel: free-space\nvehicleTypes: {car: {antennaPattern: '" + pattern + "'}}";

        assertThat(Ran.of(scenario, "vehicles.1.x=" + printed(scenario, HALF) + " m")
                        .metric("pdr"))
                .isCloseTo(0.5, within(TOLERANCE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{errors: threshold}", "{sensitivity: -80 dBm}", "{interferenceRadius: 700 m}"})
    void aHardLimitIsPrintedToTheMetre(String radio) {
        String scenario = PAIR + "channel: free-space\nradio: " + radio;
        double distanceM = printed(scenario, HALF);

        assertThat(Ran.of(scenario, "duration=2 s", "vehicles.1.x=" + (distanceM - 1) + " m")
                        .metric("pdr"))
                .isGreaterThan(0.9);
        assertThat(Ran.of(scenario, "duration=2 s", "vehicles.1.x=" + (distanceM + 1) + " m")
                        .metric("pdr"))
                .isZero();
    }

    @Test
    void theMeanAirtimeIsThatOfTheSizesAndTheTypeInUse() {
        String scenario = """
                duration: 400 s
                vehicles: [{id: a, type: truck}]
                vehicleTypes: {truck: {bitrate: 3 Mbit/s}}
                cam: {sizes: [{size: 100 B, weight: 3}, {size: 700 B}]}
                """;

        // The airtimes are 1600 µs apart, so their standard deviation is 693 µs.
        assertThat(Ran.of(scenario).metric("cbr") / 10 * 1e6)
                .isCloseTo(printed(scenario, "on air for (\\d+) us"), within(4 * 693 / Math.sqrt(FRAMES)));
    }

    @Test
    void theTrafficHasThePrintedCountAtAnyTime() {
        String scenario = "duration: 3 s\nrecord: [vehicles]\ncam: none\nplatoons: [{size: 2, controller: acc}]\n"
                + "traffic: {density: 31 /km, aroundPlatoons: 300 m}";

        assertThat(Ran.of(scenario).rows("vehicles.csv", "time_s", "2.5"))
                .hasSize(2 + (int) printed(scenario, "Traffic: (\\d+) vehicles"));
    }

    private static double printed(String scenario, String regex) {
        var plan = new StudyPlan(ScenarioSource.parse(scenario));
        Matcher found = Pattern.compile(regex)
                .matcher(String.join("\n", plan.simulation().describe(plan.settings(0))));
        assertThat(found.find()).isTrue();
        return Double.parseDouble(found.group(1));
    }
}

package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hall's channel as frames.csv shows it, against the published parameters. */
class IndustrialHallTest {
    private static final String HALL = """
            channel: industrial-hall
            radio: {frequency: 3.75 GHz, txPower: 0 dBm}
            metrics: {range: 30 m}
            record: frames
            cam: {rate: 10 Hz, jitter: 0 s}
            vehicleTypes: {agv: {length: 1 m, width: 1 m, height: 1 m, antennaHeight: 1.35 m}}
            vehicles: [{id: v, type: agv, x: 3 m, y: 1 m, speed: 5 m/s}]
            """ + anchors(12);

    private static final double STEP_M = 0.5;
    private static final double DRIVEN_M = 2000;

    /** Each anchor's rows, in order. The statistics do not depend on the place, so the drive may leave the hall. */
    private static final List<List<Ran.Row>> DRIVE = byReceiver(Ran.of(HALL, "duration=400 s"));

    @ParameterizedTest
    @CsvSource({"los, 44.24, 0.86", "olos, 48.78, 0.95"})
    void theLossFollowsItsSlopeOverTheDirectDistance(String state, double atOneMetreDb, double exponent) {
        List<Ran.Row> rows = inState(state);

        assertThat(rows).anyMatch(row -> row.number("distance_m") < 2.65).allSatisfy(row -> {
            double directM = Math.hypot(Math.max(2.65, row.number("distance_m")), 2.65);
            // The error of the path tables.
            assertThat(row.number("path_loss_db"))
                    .isCloseTo(atOneMetreDb + 10 * exponent * Math.log10(directM), within(0.003));
        });
    }

    @Test
    void statesAreEvenAndEachAnchorFlipsAtARateOfItsOwn() {
        int anchors = 100;
        List<List<Ran.Row>> links = byReceiver(Ran.of(
                HALL.replace(anchors(12), anchors(anchors)),
                "duration=100 s",
                "channel={model: industrial-hall, shadowing: none, fading: none}"));
        double[] flipsPerM = links.stream()
                .mapToDouble(rows -> {
                    double share = mean(rows, 1, (a, b) -> a.text("link_state").equals(b.text("link_state")) ? 0 : 1);
                    return -Math.log(1 - 2 * share) / (2 * STEP_M);
                })
                .toArray();
        // The uniform rates' variance, and that of counting flips over 500 m.
        double spread = Math.sqrt(0.18 * 0.18 / 12 + 0.13 / 500);

        assertThat(StatUtils.mean(flipsPerM)).isCloseTo(0.13, within(4 * spread / Math.sqrt(anchors)));
        assertThat(Math.sqrt(StatUtils.variance(flipsPerM)))
                .isCloseTo(spread, within(4 * spread / Math.sqrt(2 * anchors)));
        assertThat(links.stream()
                                .flatMap(List::stream)
                                .filter(row -> isIn(row, "los"))
                                .count()
                        / (anchors * 1000.0))
                .isCloseTo(0.5, within(4 * 0.5 / Math.sqrt(anchors * 500 * 0.1)));
    }

    @ParameterizedTest
    @CsvSource({"los, 2.13", "olos, 3.25"})
    void shadowingHasItsSpreadAndForgetsWithinMetres(String state, double sigmaDb) {
        // A sample for each 2.5 m in the state, and the correlated anchors count as half as many.
        double error = 4 / Math.sqrt(6 * DRIVEN_M / 2 / 2.5);
        for (int lag : new int[] {0, 1, 2, 6}) {
            double covariance = DRIVE.stream()
                    .mapToDouble(rows -> mean(rows, lag, (a, b) -> product(a, b, state)))
                    .average()
                    .orElseThrow();

            assertThat(covariance / (sigmaDb * sigmaDb)).isCloseTo(Math.exp(-0.815 * STEP_M * lag), within(error));
        }
    }

    @ParameterizedTest
    @CsvSource({"los, 2.13, 0.065, 0.26", "olos, 3.25, 0.25, 0.24"})
    void anchorsShareTheirShadowing(String state, double sigmaDb, double mean, double spread) {
        var pairs = new SummaryStatistics();
        for (int one = 0; one < DRIVE.size(); one++) {
            for (List<Ran.Row> other : DRIVE.subList(0, one)) {
                List<Ran.Row> own = DRIVE.get(one);
                pairs.addValue(IntStream.range(0, own.size())
                                .mapToDouble(frame -> product(own.get(frame), other.get(frame), state))
                                .filter(Double::isFinite)
                                .average()
                                .orElseThrow()
                        / (sigmaDb * sigmaDb));
            }
        }

        assertThat(pairs.getMean()).isCloseTo(mean, within(4 * spread / Math.sqrt(66)));
        assertThat(pairs.getStandardDeviation()).isCloseTo(spread, within(4 * spread / Math.sqrt(2 * 66)));
    }

    @ParameterizedTest
    @CsvSource({"los, 1.44", "olos, 0.74"})
    void fadingHasTheVarianceOfItsStatesK(String state, double k) {
        // After 3 m in a state, K is within a tenth of the way to its own.
        double[] gains = DRIVE.stream()
                .flatMapToDouble(rows -> IntStream.range(6, rows.size())
                        .filter(frame ->
                                rows.subList(frame - 6, frame + 1).stream().allMatch(row -> isIn(row, state)))
                        .mapToDouble(frame -> fade(rows.get(frame))))
                .toArray();
        double variance = (1 + 2 * k) / ((1 + k) * (1 + k));

        assertThat(StatUtils.mean(gains)).isCloseTo(1, within(4 / Math.sqrt(gains.length)));
        // A Rayleigh power's squared deviation has a variance of 8, and a Rician one's less.
        assertThat(StatUtils.variance(gains)).isCloseTo(variance, within(4 * variance * Math.sqrt(8.0 / gains.length)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.75, 7.5})
    void fadingFollowsTheVehiclesOwnWayInWavelengths(double frequencyGhz) {
        double stepM = 0.2998 / frequencyGhz / 20;
        List<List<Ran.Row>> links = byReceiver(Ran.of(
                HALL,
                "duration=100 s",
                "radio.frequency=" + frequencyGhz + " GHz",
                "vehicles.0.speed=" + 10 * stepM + " m/s",
                "channel.obstruction=none"));
        double[] changes = links.stream()
                .mapToDouble(rows -> mean(rows, 1, (a, b) -> Math.pow(fade(a) - fade(b), 2)))
                .toArray();
        // The direct path's angle is uniform, so it too gives J0 on average: the power's covariance is the variance
        // times J0².
        double expected = 2 * (1 + 2 * 1.44) / (2.44 * 2.44) * (1 - Math.pow(BesselJ.value(0, Math.PI / 10), 2));

        assertThat(StatUtils.mean(changes))
                .isCloseTo(expected, within(4 * Math.sqrt(StatUtils.variance(changes) / changes.length)));
    }

    @Test
    void everyKindOfLinkIsReciprocal() {
        Ran run = Ran.of(
                HALL,
                "duration=1 s",
                "roadsideUnits.0.sendsCams=true",
                "roadsideUnits.1.sendsCams=true",
                "vehicles=[{id: v, x: 8 m}, {id: w, x: 20 m}]");
        var powers = run.rows("frames.csv").stream()
                .collect(Collectors.groupingBy(
                        row -> Set.of(row.text("sender"), row.text("receiver")),
                        Collectors.mapping(row -> row.text("rx_power_dbm"), Collectors.toSet())));

        assertThat(powers)
                .hasSize(6 + 4 * 10)
                .allSatisfy((pair, seen) -> assertThat(seen).hasSize(1));
    }

    @Test
    void theWorldIsTheSameAtAnyRateAndPowerAndOnAnyThreads() {
        String[] dense = {"duration=10 s", "cam.phase=0 s"};
        Ran run = Ran.of(HALL, dense);
        List<Ran.Row> sparse = Ran.of(HALL, "duration=10 s", "cam.phase=0 s", "cam.rate=2 Hz", "radio.txPower=7 dBm")
                .rows("frames.csv", "receiver", "a0");
        List<Ran.Row> rows = run.rows("frames.csv", "receiver", "a0");

        // Frames start up to a slot apart, so one may fall into the next centimetre of the shadowing.
        assertThat(IntStream.range(0, sparse.size())
                        .filter(frame -> Stream.of("link_state", "shadowing_db")
                                .allMatch(column -> sparse.get(frame)
                                        .text(column)
                                        .equals(rows.get(5 * frame).text(column))))
                        .count())
                .isGreaterThanOrEqualTo(sparse.size() - 1);
        assertThat(Ran.helped(2, HALL, dense).text("frames.csv")).isEqualTo(run.text("frames.csv"));
        assertThat(Ran.of(HALL, "duration=20 s", "radio.txPower=-30 dBm", "record=[]")
                        .metrics())
                .isEqualTo(
                        Ran.of(HALL, "duration=20 s", "radio.txPower=-30 dBm").metrics());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{model: industrial-hall, smoothing: 1 m}|does not apply to industrial-hall",
                "{obstruction: hall-states}|needs the model industrial-hall",
                "{fading: hall-rician}|needs the model industrial-hall"
            })
    void whatCannotApplyIsRefused(String channel, String message) {
        assertThatThrownBy(() -> Ran.of(HALL, "duration=1 s", "channel=" + channel))
                .hasMessageContaining(message);
    }

    private static String anchors(int count) {
        return IntStream.range(0, count)
                .mapToObj(anchor -> "{id: a%d, x: %d m, y: %d m, antennaHeight: 4 m}"
                        .formatted(anchor, 5 + anchor / 2 * 4, anchor % 2 * 12))
                .collect(Collectors.joining(", ", "roadsideUnits: [", "]\n"));
    }

    private static List<List<Ran.Row>> byReceiver(Ran run) {
        return List.copyOf(run.rows("frames.csv").stream()
                .collect(Collectors.groupingBy(row -> row.text("receiver")))
                .values());
    }

    private static List<Ran.Row> inState(String state) {
        return DRIVE.stream()
                .flatMap(List::stream)
                .filter(row -> isIn(row, state))
                .toList();
    }

    private static boolean isIn(Ran.Row row, String state) {
        return row.text("link_state").equals(state);
    }

    private static double product(Ran.Row a, Ran.Row b, String state) {
        return isIn(a, state) && isIn(b, state) ? a.number("shadowing_db") * b.number("shadowing_db") : Double.NaN;
    }

    private static double fade(Ran.Row row) {
        return Math.pow(
                10, (row.number("rx_power_dbm") + row.number("path_loss_db") + row.number("shadowing_db")) / 10);
    }

    /** Over the rows that lie so far apart, but for those that give NaN. */
    private static double mean(List<Ran.Row> rows, int lag, ToDoubleBiFunction<Ran.Row, Ran.Row> value) {
        return IntStream.range(lag, rows.size())
                .mapToDouble(frame -> value.applyAsDouble(rows.get(frame - lag), rows.get(frame)))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
    }
}

package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.report.internal.figure.Axis;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.report.internal.figure.LineFigure;
import roadwave.report.internal.figure.Series;

/** Comparisons with other simulators' results. Each prints the numbers that docs/validation.md quotes. */
@Tag("validation")
class RadioValidationTest {
    private static final String PEER = """
            warmup: 0.2 s
            vehicleTypes: {car: {antennaHeight: 1.5 m}}
            radio: {txPower: 20 dBm, sensitivity: -85 dBm, noiseFloor: -97 dBm, interferenceFloor: -105 dBm}
            channel: {model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB, fading: nakagami}
            """;
    private static final String SEPULCRE = """
            duration: 1.2 s
            warmup: 0.2 s
            vehicleTypes: {car: {antennaHeight: 1.5 m}}
            channel: {model: winner-b1, shadowing: independent, obstruction: none}
            mac: {overhead: 30 B, accessCategory: voice} # Not published; Veins' beacons have this priority by default.
            metrics: {range: 512.5 m, binWidth: 12.5 m}
            radio:
              sensitivity: -85 dBm
              ccaThreshold: -85 dBm
              noiseFloor: -95 dBm
              detectionSinr: -100 dB # Their receiver locks on to any frame above the sensing threshold.
              errors:
                model: table
                over: eb-n0
                points: [{level: 5 dB, errorRate: 1}, {level: 10 dB, errorRate: 0.4}, {level: 15 dB, errorRate: 0.015}, {level: 20 dB, errorRate: 0.004},
                         {level: 25 dB, errorRate: 0.003}, {level: 30 dB, errorRate: 0.002}, {level: 35 dB, errorRate: 0.001}]
            """;

    @Test
    void agreesWithNs3AtThreeLoads() throws IOException {
        var series = new ArrayList<Series>();
        for (JsonNode load : new ObjectMapper()
                .readTree(Ran.SHARED.resolve("reference/ns3-highway.json").toFile())) {
            int count = load.get("vehicles").asInt();
            String vehicles = IntStream.range(0, count)
                    .mapToObj(car -> "{id: v%d, x: %s m, y: %s m, heading: %d deg, speed: 30 m/s}"
                            .formatted(car, car * 5000.0 / count, car % 6 * 3.5, car % 6 < 3 ? 90 : 270))
                    .toList()
                    .toString();
            List<Ran> runs = seeds(32, PEER + "duration: " + load.get("seconds") + " s\nvehicles: " + vehicles);
            double[] ours = Deliveries.pooled(runs, 20, bin -> bin);
            double[] theirs = load.get("pdr")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .toArray();
            double cbr = runs.stream()
                    .mapToDouble(run -> run.metric("cbr"))
                    .average()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "ns-3, %d vehicles: largest difference %.4f; busy ratio %.4f against %s%n",
                    count,
                    Deliveries.errors(ours, theirs).getMax(),
                    cbr,
                    load.get("cbr"));

            assertThat(ours).containsExactly(theirs, within(0.04));
            assertThat(cbr).isCloseTo(load.get("cbr").asDouble(), within(0.02));
            int look = series.size() / 2;
            series.add(new Series("Roadwave, " + count + " vehicles", look, Series.Drawn.LINE, points(ours)));
            series.add(new Series("ns-3, " + count + " vehicles", look, Series.Drawn.MARKERS, points(theirs)));
        }
        new FigureFiles(Files.createDirectories(Path.of("target/validation")))
                .draw(new LineFigure(
                        "ns3",
                        "",
                        new Axis("Distance (m)", "distance_m", Axis.Scale.FROM_ZERO),
                        new Axis("Delivery ratio", "pdr", Axis.Scale.SHARE),
                        series));
    }

    static Stream<Arguments> sepulcre() throws IOException {
        Map<String, List<Ran.Row>> curves =
                Ran.parse(Files.readString(Ran.SHARED.resolve("reference/sepulcre-pdr.csv"))).stream()
                        .collect(Collectors.groupingBy(
                                row -> Stream.of("density_veh_per_m", "rate_mbps", "beacon_hz", "tx_dbm", "size_bytes")
                                        .map(row::text)
                                        .collect(Collectors.joining(" ")),
                                TreeMap::new,
                                Collectors.toList()));
        assertThat(curves).hasSize(22);
        return curves.entrySet().stream().map(curve -> Arguments.of(curve.getKey(), curve.getValue()));
    }

    /** The road is long enough that its ends, where the load is lower, hold few of the pairs. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("sepulcre")
    void agreesWithSepulcreEtAl(String name, List<Ran.Row> curve) {
        Ran.Row setup = curve.get(0);
        var random = new Random(1);
        String vehicles = IntStream.range(0, (int) (setup.number("density_veh_per_m") * 15_000))
                .mapToObj(car ->
                        "{id: v%d, x: %s m, y: %d m}".formatted(car, random.nextInt(150_000) / 10.0, car % 4 * 4))
                .toList()
                .toString();
        List<Ran> runs = seeds(
                3,
                SEPULCRE + "vehicles: " + vehicles,
                "radio.txPower=" + setup.text("tx_dbm") + " dBm",
                "radio.bitrate=" + setup.text("rate_mbps") + " Mbit/s",
                "cam={rate: " + setup.text("beacon_hz") + " Hz, size: " + setup.text("size_bytes") + " B}");
        DoubleSummaryStatistics errors =
                Deliveries.errors(Deliveries.pooled(runs, 21, bin -> (bin + 1) / 2), Ran.numbers(curve, "pdr"));
        System.out.printf(
                Locale.ROOT,
                "Sepulcre %s: mean error %.4f, largest %.4f, busy ratio %.3f%n",
                name,
                errors.getAverage(),
                errors.getMax(),
                runs.get(0).metric("cbr"));

        assertThat(errors.getAverage()).isLessThanOrEqualTo(0.03);
    }

    private static List<Ran> seeds(int count, String scenario, String... changes) {
        return IntStream.rangeClosed(1, count)
                .parallel()
                .mapToObj(seed -> Ran.of("seed: " + seed + "\n" + scenario, changes))
                .toList();
    }

    private static List<Series.Point> points(double[] byBin) {
        return IntStream.range(0, byBin.length)
                .mapToObj(bin -> new Series.Point(25 + 50 * bin, byBin[bin]))
                .toList();
    }
}

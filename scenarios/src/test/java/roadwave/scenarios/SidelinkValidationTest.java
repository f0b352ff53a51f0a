package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.NetworkListener;
import roadwave.facilities.internal.station.Network;
import roadwave.mobility.internal.Fleet;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Access;
import roadwave.scenarios.internal.wiring.RunObserver;

/** LTE-V2X and NR-V2X beside other simulators' results. Each test prints the numbers that docs/validation.md quotes. */
@Tag("validation")
class SidelinkValidationTest {
    /** The power holds both antennas' 3 dBi. Under 19.67 m their path loss is up to 5 dB higher, at an SNR of over 50 dB. */
    private static final String WILAB = """
            radio: {txPower: 29 dBm}
            channel: {model: log-distance, exponent: 4, referenceDistance: 1 m, referenceLoss: 20.06 dB}
            cam: {size: 300 B, jitter: 0 s}
            access: {model: lte-v2x, subchannelSize: 25, inBandEmission: false, errors: {model: threshold, sinr: 5 dB}}
            metrics: {range: 450 m, binWidth: 50 m}
            """;

    private static final String SEPULCRE = """
            duration: 7 s
            warmup: 4 s
            vehicleTypes: {car: {antennaHeight: 1.5 m}}
            channel: {model: winner-b1, environmentHeight: 0 m, shadowing: independent, obstruction: none}
            access: {model: lte-v2x, keep: 0, inBandEmission: false, sensitivity: -90.5 dBm}
            metrics: {range: 487.5 m, binWidth: 12.5 m}
            """;

    /** For each reception with one before it on its link: the time since that was received, and since it was generated. */
    private static final class Tails implements RunObserver {
        private final List<Ran.Row> reference;
        private final double spacingM;
        private final long warmupNs;
        private final int[] rangesM;
        private final long[] limitsNs;
        private final long[] samples;
        private final long[] gaps;
        private final long[] peakAges;

        Tails(List<Ran.Row> reference, double spacingM, long warmupNs) {
            this.reference = reference;
            this.spacingM = spacingM;
            this.warmupNs = warmupNs;
            rangesM = reference.stream()
                    .mapToInt(row -> (int) row.number("range_m"))
                    .toArray();
            limitsNs = reference.stream()
                    .mapToLong(row -> (long) row.number("over_ms") * Time.MILLISECOND_NS)
                    .toArray();
            samples = new long[reference.size()];
            gaps = new long[reference.size()];
            peakAges = new long[reference.size()];
        }

        @Override
        public void watch(Scheduler scheduler, Fleet fleet, Network network, Access access) {
            int count = (int) (2000 / spacingM);
            long[][] receivedNs = new long[count][count];
            long[][] generatedNs = new long[count][count];
            network.addListener(new NetworkListener() {
                @Override
                public void camReceived(Cam cam, int[] receiverSlots, int receivers) {
                    int from = cam.sender().slot();
                    long nowNs = scheduler.nowNs();
                    for (int to : Arrays.copyOf(receiverSlots, receivers)) {
                        if (nowNs >= warmupNs && receivedNs[from][to] > 0) {
                            double distanceM = Math.abs(cam.sender().xM(nowNs)
                                    - access.transceiver(to).vehicle().xM(nowNs));
                            add(distanceM, nowNs - receivedNs[from][to], nowNs - generatedNs[from][to]);
                        }
                        receivedNs[from][to] = nowNs;
                        generatedNs[from][to] = cam.generatedNs();
                    }
                }
            });
        }

        private void add(double distanceM, long gapNs, long peakAgeNs) {
            for (int row = 0; row < samples.length; row++) {
                if (distanceM < rangesM[row]) {
                    samples[row]++;
                    gaps[row] += gapNs > limitsNs[row] ? 1 : 0;
                    peakAges[row] += peakAgeNs > limitsNs[row] ? 1 : 0;
                }
            }
        }

        /** The relative differences, pooled over runs, of the shares that the reference has above 0.001. */
        static DoubleSummaryStatistics differences(List<Tails> runs) {
            var differences = new DoubleSummaryStatistics();
            List<Ran.Row> reference = runs.get(0).reference;
            for (int index = 0; index < reference.size(); index++) {
                int row = index;
                double samples =
                        runs.stream().mapToLong(run -> run.samples[row]).sum();
                Map.of(
                                "gap_share",
                                        runs.stream()
                                                .mapToLong(run -> run.gaps[row])
                                                .sum(),
                                "peak_age_share",
                                        runs.stream()
                                                .mapToLong(run -> run.peakAges[row])
                                                .sum())
                        .forEach((column, count) -> {
                            if (reference.get(row).number(column) > 0.001) {
                                differences.accept(
                                        count / samples / reference.get(row).number(column) - 1);
                            }
                        });
            }
            return differences;
        }
    }

    @ParameterizedTest
    @CsvSource({"lte, 50, 0", "lte, 100, 0", "lte, 100, 0.8", "nr, 100, 0", "nr, 100, 0.8", "nr, 200, 0"})
    void agreesWithWilabV2Xsim(String technology, String density, String keep) throws IOException {
        Predicate<Ran.Row> isThis = row -> Stream.of("technology", "vehicles_per_km", "keep")
                .map(row::text)
                .toList()
                .equals(List.of(technology, density, keep));
        double[] theirs =
                Ran.numbers(reference("wilab-pdr").stream().filter(isThis).toList(), "pdr");
        List<Ran.Row> theirTails =
                reference("wilab-tails").stream().filter(isThis).toList();
        double spacingM = 1000 / Double.parseDouble(density);
        int warmupS = keep.equals("0") ? 5 : 15;
        List<Tails> tails = Stream.generate(() -> new Tails(theirTails, spacingM, warmupS * Time.SECOND_NS))
                .limit(5)
                .toList();
        List<Ran> runs = IntStream.range(0, tails.size())
                .parallel()
                .mapToObj(run -> Ran.watched(
                        tails.get(run),
                        WILAB + Ran.parked((int) (2000 / spacingM), spacingM),
                        "seed=" + (run + 1),
                        "warmup=" + warmupS + " s",
                        "duration=" + (warmupS + 20) + " s",
                        "access.model=" + technology + "-v2x",
                        "access.keep=" + keep,
                        "access.sensingFloor=-101.44 dBm"))
                .toList();
        double[] ours = Arrays.copyOf(Deliveries.pooled(runs, 9, bin -> bin), theirs.length);
        DoubleSummaryStatistics tailDifferences = Tails.differences(tails);
        System.out.printf(
                Locale.ROOT,
                "WiLabV2Xsim %s %s /km keep %s: largest difference %.4f; %d tail shares from %+.0f %% to %+.0f %%%n",
                technology,
                density,
                keep,
                Deliveries.errors(ours, theirs).getMax(),
                tailDifferences.getCount(),
                100 * tailDifferences.getMin(),
                100 * tailDifferences.getMax());

        assertThat(ours).hasSize(8).containsExactly(theirs, within(0.02));
        assertThat(tailDifferences.getMin()).isBetween(-0.25, 0.25);
        assertThat(tailDifferences.getMax()).isBetween(-0.25, 0.25);
    }

    /**
     * The authors' pdr counts a message whose SCI was lost as delivered, and ours does not. On their most loaded curve
     * that alone is 0.025, so this one is held to their pdr less those losses. All others are held to it as they plot it.
     */
    @Test
    void agreesWithGonzalezMartinEtAl() throws IOException {
        Map<String, List<Ran.Row>> curves = reference("sepulcre-pdr").stream()
                // There their losses under the sensing threshold fall short of their own closed form.
                .filter(row -> row.number("distance_m") < 500)
                .collect(Collectors.groupingBy(
                        row -> Stream.of("vehicles_per_km", "rate_hz", "tx_power_dbm", "subchannels")
                                .map(row::text)
                                .collect(Collectors.joining(" ")),
                        TreeMap::new,
                        Collectors.toList()));
        assertThat(curves).hasSize(8);

        double[] meanErrors = curves.entrySet().parallelStream()
                .mapToDouble(curve -> {
                    double[] ours = deliveryAsIn(curve.getValue().get(0));
                    DoubleSummaryStatistics plotted = Deliveries.errors(ours, Ran.numbers(curve.getValue(), "pdr"));
                    DoubleSummaryStatistics net = Deliveries.errors(
                            ours,
                            curve.getValue().stream()
                                    .mapToDouble(row -> row.number("pdr") - row.number("loss_sci"))
                                    .toArray());
                    System.out.printf(
                            Locale.ROOT,
                            "Gonzalez-Martin %s: mean error %.4f, largest %.4f; less lost SCIs %.4f%n",
                            curve.getKey(),
                            plotted.getAverage(),
                            plotted.getMax(),
                            net.getAverage());

                    assertThat(plotted.getMax()).as(curve.getKey()).isLessThanOrEqualTo(0.07);
                    assertThat((curve.getKey().equals("300 10 20 2") ? net : plotted).getAverage())
                            .as(curve.getKey())
                            .isLessThanOrEqualTo(0.03);
                    return plotted.getAverage();
                })
                .toArray();
        assertThat(Arrays.stream(meanErrors).average().orElseThrow()).isLessThanOrEqualTo(0.03);
    }

    /**
     * Their table of errors stands for the coding, so the MCS only has to fit 190 B into a subchannel. The noise figure
     * gives their noise, and the RSRP threshold is their sensing threshold.
     */
    private static double[] deliveryAsIn(Ran.Row setup) {
        boolean hasFour = setup.text("subchannels").equals("4");
        int blocks = hasFour ? 10 : 25;
        double[] errorRates = hasFour
                ? new double[] {1, 1, 0.9, 0.7, 0.4, 0.13, 0.045, 0.017, 0.007, 0.001, 0.001, 0.001}
                : new double[] {1, 0.9, 0.7, 0.3, 0.09, 0.02, 0.002, 0.001, 0.001, 0.001, 0.001, 0.001};
        String points = IntStream.range(0, errorRates.length)
                .mapToObj(point -> "{level: " + (2 * point - 2) + " dB, errorRate: " + errorRates[point] + "}, ")
                .collect(Collectors.joining());
        int count = (int) setup.number("vehicles_per_km") * 5;
        Ran run = Ran.of(
                SEPULCRE + Ran.parked(count, 5000.0 / count),
                "radio.txPower=" + setup.text("tx_power_dbm") + " dBm",
                "cam={size: 190 B, rate: " + setup.text("rate_hz") + " Hz}",
                "access.subchannels=" + setup.text("subchannels"),
                "access.subchannelSize=" + blocks,
                "access.mcs=12",
                "access.noiseFigure=" + ((hasFour ? -102.0 : -101.2) + 121.42 - Decibels.of(blocks)) + " dB",
                "access.rsrpThreshold=" + (-90.5 - Decibels.of(12 * blocks)) + " dBm",
                "access.errors={model: table, points: [" + points + "{level: 20.01 dB, errorRate: 0.0001}]}");
        return Deliveries.pooled(List.of(run), 20, bin -> (bin + 1) / 2);
    }

    private static List<Ran.Row> reference(String name) throws IOException {
        return Ran.parse(Files.readString(Ran.SHARED.resolve("reference/sidelink-" + name + ".csv")));
    }
}

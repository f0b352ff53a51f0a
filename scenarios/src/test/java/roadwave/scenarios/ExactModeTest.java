package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The default against {@code radio.exact}, in the same world. The bounds are those of docs/performance.md, and each test
 * prints what it measured.
 */
class ExactModeTest {
    private static final double DELIVERY_BOUND = 0.01;
    private static final double BUSY_RATIO_BOUND = 0.005;
    private static final double AGE_BOUND = 0.05;

    /** 360 radios on a road of several radii, where the power is low enough. */
    private static final String CROWD = """
            warmup: 0.5 s
            road: {length: 6 km}
            traffic: {density: 60 /km, truckShare: 0.15}
            metrics: {range: 600 m, binWidth: 100 m}
            """;

    private static final String PLATOON = """
            duration: 120 s
            warmup: 2 s
            traffic: {density: 20 /km, truckShare: 0.15, aroundPlatoons: 400 m, reservedLanes: [0]}
            platoons: [{size: 6, controller: {model: cacc, gap: 20 m}, leader: {model: sinusoidal, start: 2 s}}]
            metrics: {range: 300 m}
            """;

    /** Runs of the same seeds, without and with a change. */
    private record Paired(List<Ran> usual, List<Ran> reference) {
        static Paired of(int seeds, String scenario, String... changes) {
            List<Ran> runs = IntStream.range(0, 2 * seeds)
                    .parallel()
                    .mapToObj(run ->
                            Ran.of("seed: " + (1 + run / 2) + "\n" + scenario, run % 2 == 0 ? new String[0] : changes))
                    .toList();
            return new Paired(everyOther(runs, 0), everyOther(runs, 1));
        }

        private static List<Ran> everyOther(List<Ran> runs, int first) {
            return IntStream.range(0, runs.size() / 2)
                    .mapToObj(seed -> runs.get(2 * seed + first))
                    .toList();
        }

        SummaryStatistics differences(ToDoubleFunction<Ran> value) {
            var differences = new SummaryStatistics();
            for (int seed = 0; seed < usual.size(); seed++) {
                differences.addValue(value.applyAsDouble(usual.get(seed)) - value.applyAsDouble(reference.get(seed)));
            }
            return differences;
        }

        double largestBinDifference() {
            return Math.abs(worstBin().getMean());
        }

        /** The differences in the bin where their mean is largest, of those that have links. */
        SummaryStatistics worstBin() {
            double[] offered = reference.get(0).column("pdr.csv", "offered");
            return IntStream.range(0, offered.length)
                    .filter(bin -> offered[bin] > 0)
                    .mapToObj(bin -> differences(run -> run.column("pdr.csv", "pdr")[bin]))
                    .max(Comparator.comparingDouble(bin -> Math.abs(bin.getMean())))
                    .orElseThrow();
        }

        void assertDeliveryWithinBound(String name) {
            SummaryStatistics bin = worstBin();
            System.out.printf(
                    Locale.ROOT,
                    "%s: delivery off by %.4f, and by %.4f from seed to seed%n",
                    name,
                    bin.getMean(),
                    bin.getStandardDeviation());

            assertThat(Math.abs(bin.getMean())).isLessThanOrEqualTo(DELIVERY_BOUND);
        }

        double largestDifference(String... metrics) {
            return Arrays.stream(metrics)
                    .mapToDouble(metric ->
                            Math.abs(differences(run -> run.metric(metric)).getMean()))
                    .max()
                    .orElseThrow();
        }

        double largestRelativeDifference(String... metrics) {
            return Arrays.stream(metrics)
                    .mapToDouble(metric -> largestDifference(metric) / mean(metric))
                    .max()
                    .orElseThrow();
        }

        double mean(String metric) {
            return reference.stream()
                    .mapToDouble(run -> run.metric(metric))
                    .average()
                    .orElseThrow();
        }

        void assertWithinBounds(String name) {
            double delivery = largestBinDifference();
            double busyRatio = largestDifference("cbr", "cbr_etsi");
            double ages = largestRelativeDifference("data_age_s.p90", "data_age_s.p99", "conditional_data_age_s.p90");
            System.out.printf(
                    Locale.ROOT,
                    "%s: delivery %.4f, busy ratio %.4f, age tails %.3f%n",
                    name,
                    delivery,
                    busyRatio,
                    ages);

            assertThat(delivery).isPositive().isLessThanOrEqualTo(DELIVERY_BOUND);
            assertThat(busyRatio).isLessThanOrEqualTo(BUSY_RATIO_BOUND);
            assertThat(ages).isLessThanOrEqualTo(AGE_BOUND);
        }
    }

    @Test
    void aBriefCrowdStaysWithinTheBounds() {
        Paired.of(2, CROWD + "duration: 2 s\nradio: {txPower: 8 dBm}", "radio.exact=true")
                .assertWithinBounds("brief crowd");
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 | model: lund-highway
            10 | shadowing: independent
            10 | smoothing: 30 m, olosShadowing: {second: {decorrelationDistance: 10 m, weight: 0.3}}
            10 | obstruction: fresnel
            10 | fading: {model: rayleigh, paths: 8}
            10 | fading: {model: rician, paths: 8}
            5  | obstruction: knife-edge
            10 | model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB
            10 | model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB, fading: nakagami
            0  | model: free-space
            5  | model: two-ray
            15 | model: abbas
            5  | model: 3gpp-highway
            5  | model: 3gpp-highway, obstruction: {model: 3gpp-blockage, blockers: probability}
            20 | model: winner-b1
            """)
    void everyChannelStaysWithinTheBounds(int txPowerDbm, String channel) {
        String scenario =
                CROWD + "duration: 3.5 s\nradio: {txPower: " + txPowerDbm + " dBm}\nchannel: {" + channel + "}";

        Paired.of(2, scenario, "radio.exact=true").assertWithinBounds(channel);
    }

    /** Long enough for the shadowing to turn over several times, and for oncoming pairs to cross the whole band. */
    @Tag("validation")
    @Test
    void noBiasBuildsUpInALongRun() {
        Paired.of(1, CROWD + "duration: 40 s\nradio: {txPower: 16 dBm}", "radio.exact=true")
                .assertWithinBounds("40 s");
    }

    @Tag("validation")
    @Test
    void aVeryLargeRunStaysWithinTheBounds() {
        Paired runs = Paired.of(
                1,
                "duration: 0.6 s\nwarmup: 0.1 s\nroad: {length: 35 km}\ntraffic: {density: 60 /km, truckShare: 0.15}",
                "radio.exact=true");

        runs.assertWithinBounds("2,100 vehicles");
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"10, 60", "30, 60", "40, 15", "10, 120"})
    void weakInterferenceCounts(int lengthKm, int densityPerKm) {
        String scenario = """
                duration: 1.2 s
                warmup: 0.2 s
                road: {length: %d km}
                traffic: {density: %d /km}
                channel: {model: log-distance, exponent: 2.73, referenceDistance: 10 m, referenceLoss: 59.53 dB}
                metrics: {binWidth: 100 m}
                """.formatted(lengthKm, densityPerKm);
        double delivery = Paired.of(4, scenario, "radio={interferenceFloor: -130 dBm, interferenceRadius: 20 km}")
                .largestBinDifference();
        System.out.printf(Locale.ROOT, "%d km at %d/km: delivery %.4f%n", lengthKm, densityPerKm, delivery);

        assertThat(delivery).isLessThanOrEqualTo(DELIVERY_BOUND);
    }

    /**
     * A jam of 240 cars, and far from it the links from 4 cars to 20 roadside units. The interference radius is 3.6 km, and
     * 6.6 km under the sidelink.
     */
    private static String jam(int carsM, int unitsM, int speedMps) {
        return jam(carsM, unitsM, speedMps, 0);
    }

    private static String jam(int carsM, int unitsM, int speedMps, int asideM) {
        String cars = IntStream.range(0, 244)
                .mapToObj(car -> "{id: c%d, x: %d m, y: %s m, speed: %d m/s}"
                        .formatted(
                                car,
                                car < 240 ? car / 6 * 7 : carsM + (car - 240) * 7,
                                car < 240 ? car % 6 * 3.5 : asideM,
                                speedMps))
                .collect(Collectors.joining(", "));
        String units = IntStream.range(0, 20)
                .mapToObj(unit -> "{id: u%d, x: %d m, y: %d m}".formatted(unit, unitsM + unit, asideM - 10 - unit))
                .collect(Collectors.joining(", "));
        return "metrics: {binWidth: 100 m}\nvehicles: [" + cars + "]\nroadsideUnits: [" + units + "]\n";
    }

    /** With no shadowing the two modes differ by no draw, and the radius is 5 km. */
    @Test
    void aJamCountsAtReceiversBeyondItsReachWhoseSenderIsWithinIt() {
        Paired.of(4, jam(4500, 5300, 0) + "duration: 0.5 s\nchannel: {shadowing: none}", "radio.exact=true")
                .assertDeliveryWithinBound("brief jam");
    }

    /** The jam's own cars hide the lone one on its road, but not those on the other. */
    @Test
    void aJamCountsOnAnotherRoadThanThatOfItsOutermostLink() {
        Paired.of(
                        4,
                        jam(5600, 6560, 0, 2000).replace("vehicles: [", "vehicles: [{id: lone, x: 5400 m}, ")
                                + "duration: 0.5 s\nchannel: {shadowing: none}",
                        "radio.exact=true")
                .assertDeliveryWithinBound("other road");
    }

    /** Beyond its reach the jam meets other draws of shadowing, which last. So it takes many seeds, and not long runs. */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"3200, 4050, 0, 40", "3950, 3100, 0, 4", "3200, 4050, 5, 40", "7600, 8450, 0, 10"})
    void aJamCountsOnceAtEitherEndOfALink(int carsM, int unitsM, int speedMps, int seeds) {
        Paired.of(seeds, jam(carsM, unitsM, speedMps) + "duration: 0.5 s", "radio.exact=true")
                .assertDeliveryWithinBound("jam, %d to %d m at %d m/s".formatted(carsM, unitsM, speedMps));
    }

    /**
     * Runs part ways at the first choice of resources that differs, so there are seeds enough for a standard error of a
     * third of the bound. On the sparse road most resources hold only faint signals, which LTE ranks.
     */
    @Tag("validation")
    @ParameterizedTest
    @CsvSource({"lte-v2x, 6, 60, 8, 4", "nr-v2x, 6, 60, 8, 14", "lte-v2x, 30, 12, 20, 30", "nr-v2x, 30, 12, 20, 12"})
    void theSidelinkStaysWithinTheBoundOnARoad(
            String access, int lengthKm, int densityPerKm, int txPowerDbm, int seeds) {
        String scenario = """
                duration: 4 s
                warmup: 2 s
                access: %s
                road: {length: %d km}
                traffic: {density: %d /km, truckShare: 0.15}
                radio: {txPower: %d dBm}
                metrics: {binWidth: 100 m}
                """.formatted(access, lengthKm, densityPerKm, txPowerDbm);

        Paired.of(seeds, scenario, "radio.exact=true").assertDeliveryWithinBound(access + ", " + lengthKm + " km");
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"lte-v2x", "nr-v2x"})
    void theSidelinkStaysWithinTheBoundNearAJam(String access) {
        Paired.of(8, jam(6200, 7050, 0) + "duration: 2 s\nwarmup: 1 s\naccess: " + access, "radio.exact=true")
                .assertDeliveryWithinBound(access + ", jam");
    }

    /** Runs part ways at the first frame that fares differently, so each metric is judged by its own scatter. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "radio: {txPower: 3 dBm}",
                "radio: {txPower: 3 dBm}\nchannel: {shadowing: independent}",
                "radio: {txPower: 3 dBm}\nchannel: {fading: nakagami, smoothing: 20 m}",
                "radio: {txPower: 3 dBm}\nchannel: {model: abbas}",
                "radio: {txPower: -3 dBm}\nchannel: {model: 3gpp-highway}"
            })
    void aPlatoonDrivesAlike(String change) {
        int seeds = 8;
        Paired runs = Paired.of(seeds, PLATOON + change, "radio.exact=true");
        for (String metric : List.of("platoon.leader_age_p90_s", "platoon.min_gap_m", "platoon.spacing_error_peak_m")) {
            SummaryStatistics differences = runs.differences(run -> run.metric(metric));
            // Student's t for 7 degrees of freedom, at one in a thousand.
            double scatter = 5.4 * differences.getStandardDeviation() / Math.sqrt(seeds);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %.4f, off by %.4f ± %.4f%n",
                    change.replace('\n', ' '),
                    metric,
                    runs.mean(metric),
                    differences.getMean(),
                    scatter);

            assertThat(Math.abs(differences.getMean())).as(metric).isLessThanOrEqualTo(scatter);
        }
    }
}

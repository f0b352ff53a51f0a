package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.VehicleType;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.geometry.Buildings;

class LossTest {
    private static final String NO_LOSS = "model: log-distance, exponent: 0, referenceLoss: 0 dB, ";

    @ParameterizedTest
    @ValueSource(strings = {"lund-highway", "two-ray", "abbas", "winner-b1"})
    void theTableKeepsEveryDip(String model) {
        var bench = new Bench("model: " + model + ", shadowing: none");
        Vehicle a = bench.car("a", 0, 0, 0);
        Vehicle b = bench.fleet.add("b", "truck", Bench.TRUCK, Equipment.ONBOARD, Motion.along(0, 0, 90, 0, 0));
        for (double xM = 7; xM < 1490; xM *= 1.00005) {
            bench.fleet.move(b, Motion.along(xM, 0, 90, 0, 0));
            Links links = bench.send(a, 0);
            double exactDb = bench.settings
                    .pathLoss()
                    .lossDb(new PathLossModel.Link(links.distanceM(0), 1.5, 4, Bench.FREQUENCY_HZ, false));

            assertThat(links.pathLossDb(0)).isCloseTo(exactDb, within(0.003));
        }
    }

    @Test
    void linksBehindOneBlockerChangeStateTogether() {
        var bench = new Bench("");
        Vehicle a = bench.car("a", 0, 0, 0);
        bench.car("b", 200, 0.5, 0);
        bench.car("c", 200, -0.5, 0);
        bench.fleet.add("crossing", "truck", Bench.TRUCK, Equipment.NONE, Motion.along(20, -15, 0, 10, 0));

        assertThat(bench.series(
                        a,
                        1,
                        4,
                        links -> links.state(0).ordinal() + links.state(1).ordinal()))
                .containsExactly(0, 2, 2, 0);
    }

    /** Between 2.5 m masts 100 m apart, 60 % of the first Fresnel zone reaches 0.68 m down. */
    @ParameterizedTest
    @CsvSource({"1.5, LOS", "1.80, LOS", "1.85, OLOS", "4, OLOS"})
    void onlyARoofInTheFresnelZoneObstructs(double roofM, LinkState state) {
        var bench = new Bench("obstruction: fresnel");
        List<Vehicle> masts = Stream.of(0, 100)
                .map(xM -> bench.fleet.add(
                        "m" + xM,
                        "mast",
                        VehicleType.sized(4, 2, 2.5),
                        Equipment.ONBOARD,
                        Motion.along(xM, 0, 90, 0, 0)))
                .toList();
        bench.blocker(VehicleType.sized(4, 2, roofM), 50, 0);

        assertThat(bench.send(masts.get(0), 1).state(0)).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 6.03", "2.5, 15.46", "0.5, 0"})
    void aKnifeEdgeCostsItsDiffractionLoss(double roofM, double lossDb) {
        var bench = new Bench(NO_LOSS + "obstruction: knife-edge");
        bench.car("b", 100, 0, 0);
        bench.blocker(VehicleType.sized(4, 2, roofM), 50, 0);

        assertThat(bench.send(bench.car("a", 0, 0, 0), 1).pathLossDb(0)).isCloseTo(lossDb, within(0.005));
    }

    @Test
    void twoEdgesAddTheirLossesAndTheSpacingTerm() {
        var bench = new Bench(NO_LOSS + "obstruction: knife-edge");
        bench.car("b", 150, 0, 0);
        Stream.of(50, 100).forEach(xM -> bench.blocker(VehicleType.sized(4, 2, 3.5), xM, 0));

        // Each edge is 1 m above the line between its neighbours; the spacing term is 10 log(4/3).
        assertThat(bench.send(bench.car("a", 0, 0, 0), 1).pathLossDb(0)).isCloseTo(2 * 15.46 + 1.249, within(0.011));
    }

    @Test
    void threeGppBlockageHasItsMeanAndSpread() {
        var bench = new Bench(NO_LOSS + "obstruction: 3gpp-blockage");
        bench.car("b", 1000, 0, 0);
        bench.blocker(Bench.TRUCK, 500, 0);
        double[] lossesDb = bench.series(bench.car("a", 0, 0, 0), 1, 10_000, links -> links.pathLossDb(0));

        assertThat(StatUtils.mean(lossesDb)).isCloseTo(9 + 45 - 41, within(4 * 4.5 / 100));
        assertThat(Math.sqrt(StatUtils.variance(lossesDb))).isCloseTo(4.5, within(4 * 4.5 / 141));
    }

    @Test
    void threeGppBlockersCanBeDrawnByDistance() {
        var bench = new Bench(NO_LOSS + "obstruction: {model: 3gpp-blockage, blockers: probability}");
        bench.car("b", 200, 0, 0);

        assertThat(StatUtils.mean(bench.series(
                        bench.car("a", 0, 0, 0), 1, 10_000, links -> links.state(0) == LinkState.LOS ? 1 : 0)))
                .isCloseTo(0.7034, within(4 * 0.46 / 100));
    }

    @ParameterizedTest
    @CsvSource({"100, 0, -4", "0, -100, 1", "100, 100, -4.5"})
    void antennaGainsOfBothEndsFollowTheAzimuth(double xM, double yM, double gainDb) {
        var pattern = new TreeMap<>(Map.of(0.0, 6.0, 90.0, 0.0, 180.0, -10.0, 270.0, 1.0, 315.0, 0.5));
        var bench = new Bench(NO_LOSS + "obstruction: none", Buildings.NONE, new Antennas(Map.of("car", pattern)));
        bench.car("b", xM, yM, 0);

        assertThat(Decibels.of(bench.send(bench.car("a", 0, 0, 0), 1).powerMw(0)))
                .isCloseTo(gainDb, within(1e-9));
    }
}

package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;

class ShadowingTest {
    private static final double SPEED_MPS = 20;

    @ParameterizedTest
    @CsvSource({
        "false, 3.12, 73.5, 1",
        "false, 3.12, 73.5, 7",
        "false, 3.12, 73.5, 40",
        "true, 5.52, 177.6, 1",
        "true, 5.52, 177.6, 40"
    })
    void hasTheRightSpreadAndMemoryAtAnySamplingRate(
            boolean obstructed, double sigmaDb, double decorrelationM, int samplesPerDecorrelation) {
        var bench = new Bench("");
        Vehicle a = bench.car("a", 0, 0, SPEED_MPS);
        bench.car("b", 200, 0, SPEED_MPS);
        if (obstructed) {
            bench.blocker(Bench.CAR, 100, SPEED_MPS);
        }
        int decorrelations = 10_000;
        double[] values = bench.series(
                a,
                decorrelationM / SPEED_MPS / samplesPerDecorrelation,
                decorrelations * samplesPerDecorrelation,
                links -> links.shadowingDb(0));
        double variance = Bench.meanProduct(values, values, 0);
        double fourErrors = 4 / Math.sqrt(decorrelations);

        assertThat(Math.sqrt(variance) / sigmaDb).isCloseTo(1, within(fourErrors));
        assertThat(Bench.meanProduct(values, values, samplesPerDecorrelation) / variance)
                .isCloseTo(Math.exp(-1), within(fourErrors));
        assertThat(Bench.meanProduct(values, values, 2 * samplesPerDecorrelation) / variance)
                .isCloseTo(Math.exp(-2), within(fourErrors));
    }

    @Test
    void amongManyVehiclesEachLinkKeepsItsOwnMemory() {
        var bench = new Bench("obstruction: none");
        // Half stand still, so a pair's distance driven is the mean of 0 and 147 m.
        List<Vehicle> cars = IntStream.range(0, 40)
                .mapToObj(car -> bench.car("v" + car, 0, 4 * car, 0))
                .toList();
        int steps = 400;
        double[][] byReceiver = new double[cars.size()][steps];
        for (int step = 0; step < steps; step++) {
            bench.fleet.move(cars.get(0), Motion.along(0, 0, 90, 147, 0));
            cars.subList(1, cars.size()).forEach(other -> bench.send(other, 0.02));
            Links links = bench.send(cars.get(0), 0.22);
            for (int link = 0; link < links.count(); link++) {
                byReceiver[links.receiverSlot(link)][step] = links.shadowingDb(link) / 3.12;
            }
        }
        double fourErrors = 4 * 1.4 / Math.sqrt(steps * 38);

        assertThat(IntStream.range(1, 40)
                        .mapToDouble(car -> Bench.meanProduct(byReceiver[car], byReceiver[car], 1))
                        .average()
                        .orElseThrow())
                .isCloseTo(Math.exp(-1), within(fourErrors));
        assertThat(IntStream.range(2, 40)
                        .mapToDouble(car -> Bench.meanProduct(byReceiver[car], byReceiver[car - 1], 0))
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(fourErrors));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "fading: rician", "obstruction: knife-edge", "model: 3gpp-highway"})
    void bothDirectionsAgree(String keys) {
        var bench = new Bench(keys);
        Vehicle a = bench.car("a", 0, 0, 20);
        Vehicle b = bench.car("b", 300, 0, 21);
        bench.blocker(Bench.TRUCK, 100, 20);
        for (int frame = 0; frame < 100; frame++) {
            double forthMw = bench.send(a, 0.37).powerMw(0);
            assertThat(bench.send(b, 0).powerMw(0)).isCloseTo(forthMw, withinPercentage(1e-3));
        }
    }

    @Test
    void aParkedPairKeepsItsValueThroughAChangeOfState() {
        var bench = new Bench("");
        Vehicle a = bench.car("a", 0, 0, 0);
        bench.car("b", 100, 0, 0);
        double clearDb = bench.send(a, 1).shadowingDb(0);
        bench.blocker(Bench.CAR, 50, 0);

        assertThat(clearDb).isNotZero();
        assertThat(bench.send(a, 1000).shadowingDb(0)).isCloseTo(clearDb * 5.52 / 3.12, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shadowing: independent                                               | 0
            losShadowing: {second: {decorrelationDistance: 7.35 m, weight: 0.4}} | 0.2207
            """)
    void otherKindsHaveTheirOwnCorrelationAfterOneDecorrelationDistance(String keys, double expected) {
        var bench = new Bench(keys);
        bench.car("b", 200, 0, SPEED_MPS);
        double[] values = bench.series(
                bench.car("a", 0, 0, SPEED_MPS), 73.5 / SPEED_MPS, 40_000, links -> links.shadowingDb(0) / 3.12);

        assertThat(Bench.meanProduct(values, values, 0)).isCloseTo(1, within(4 * 1.5 / 200));
        assertThat(Bench.meanProduct(values, values, 1)).isCloseTo(expected, within(4 * 1.2 / 200));
    }

    @Test
    void smoothingMovesTheLossLinearlyOverItsDistance() {
        var bench = new Bench("shadowing: none, smoothing: 100 m");
        Vehicle a = bench.car("a", 0, 0, SPEED_MPS);
        bench.car("b", 500, 0, SPEED_MPS);
        double clearDb = bench.send(a, 1 - 1e-9).pathLossDb(0);
        bench.blocker(Bench.CAR, 250, SPEED_MPS);
        double blockedDb = 59.53 + 27.3 * Math.log10(50);

        for (int second = 1; second <= 7; second++) {
            assertThat(bench.send(a, 1).pathLossDb(0))
                    .isCloseTo(clearDb + Math.min(1, second / 5.0) * (blockedDb - clearDb), within(0.003));
        }
    }

    /** Outages are as short as the model says only if the process stays as rough between two steps of the grid. */
    @ParameterizedTest
    @CsvSource({
        "73.5, 0.0125, false",
        "73.5, 0.05, false",
        "8.5, 0.0125, false",
        "8.5, 0.05, false",
        "2, 0.0125, false",
        "0.05, 0.003125, false",
        "73.5, 0.001, true"
    })
    void changesAsTheModelSaysWithinAStep(double decorrelationM, double lagS, boolean isExact) {
        var bench = Bench.unbounded("losShadowing: {decorrelationDistance: " + decorrelationM + " m}", isExact);
        bench.car("b", 200, 0, SPEED_MPS);
        int samples = 100_000;
        double[] values = bench.series(bench.car("a", 0, 0, SPEED_MPS), lagS, samples, links -> links.shadowingDb(0));
        double meanSquaredChange = IntStream.range(1, samples)
                .mapToDouble(sample -> Math.pow((values[sample] - values[sample - 1]) / 3.12, 2))
                .average()
                .orElseThrow();

        // A squared normal has the variance 2, and neighbouring changes add up to half as much again.
        assertThat(meanSquaredChange / (2 - 2 * Math.exp(-SPEED_MPS * lagS / decorrelationM)))
                .isCloseTo(1, within(4 * Math.sqrt(3.0 / samples)));
    }

    @ParameterizedTest
    @CsvSource({"false, 3.12, 73.5", "true, 5.52, 177.6"})
    void aPairTooFarApartToFollowHasTheSameStatistics(boolean obstructed, double sigmaDb, double decorrelationM) {
        var bench = Bench.unbounded("", false);
        Vehicle a = bench.car("a", 0, 0, 200);
        bench.car("b", 9000, 0, 200);
        if (obstructed) {
            bench.blocker(Bench.CAR, 100, 200);
        }
        int decorrelations = 10_000;
        double[] values = bench.series(a, decorrelationM / 200 / 4, 4 * decorrelations, links -> links.shadowingDb(0));
        double variance = Bench.meanProduct(values, values, 0);
        double fourErrors = 4 / Math.sqrt(decorrelations);

        assertThat(Math.sqrt(variance) / sigmaDb).isCloseTo(1, within(fourErrors));
        assertThat(Bench.meanProduct(values, values, 1) / variance).isCloseTo(Math.exp(-0.25), within(fourErrors));
        assertThat(Bench.meanProduct(values, values, 4) / variance).isCloseTo(Math.exp(-1), within(fourErrors));
    }

    /** A part is 1/128 of d_c at most, over which the process moves by 3.12·√(2/128) = 0.39 dB. */
    @Test
    void theExactModeGivesALatecomerTheSameWorld() {
        List<Bench> benches = List.of(Bench.unbounded("", false), Bench.unbounded("", true));
        List<Vehicle> senders =
                benches.stream().map(bench -> bench.car("a", 0, 0, SPEED_MPS)).toList();
        for (int car = 1; car <= 30; car++) {
            double[] latestDb = new double[2];
            for (int mode = 0; mode < 2; mode++) {
                Bench bench = benches.get(mode);
                bench.send(senders.get(mode), 7.03);
                Vehicle latecomer = bench.car("v" + car, 140 * car, 50, SPEED_MPS);
                latestDb[mode] = bench.send(senders.get(mode), 0.2).shadowingDb(0);
                bench.fleet.remove(latecomer);
            }
            assertThat(latestDb[0]).isCloseTo(latestDb[1], within(4 * Math.sqrt(2) * 0.39));
        }
    }

    @Test
    void oneProcessRunsThroughEveryChangeOfStateAtThatStatesPace() {
        var bench = new Bench("");
        Vehicle a = bench.car("a", 0, 0, SPEED_MPS);
        bench.car("b", 200, 0, SPEED_MPS);
        Vehicle weaver = bench.blocker(Bench.CAR, 100, SPEED_MPS);
        int steps = 40_000;
        double[] squaredChanges = new double[2];
        double z = bench.send(a, 0).shadowingDb(0) / 5.52;
        for (int step = 1; step <= steps; step++) {
            int state = step % 2;
            bench.scheduler.runUntil(step * PairProcess.Moment.STEP_NS - 1);
            bench.fleet.move(weaver, Motion.along(100 + 2 * step, state == 1 ? 10 : 0, 90, SPEED_MPS, 0));
            double next = bench.send(a, 1e-9).shadowingDb(0) / (state == 1 ? 3.12 : 5.52);
            squaredChanges[state] += (next - z) * (next - z) / (steps / 2.0);
            z = next;
        }
        double fourErrors = 4 * Math.sqrt(2 / (steps / 2.0));

        assertThat(squaredChanges[0] / (2 - 2 * Math.exp(-2 / 73.5))).isCloseTo(1, within(fourErrors));
        assertThat(squaredChanges[1] / (2 - 2 * Math.exp(-2 / 177.6))).isCloseTo(1, within(fourErrors));
    }
}

package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Outlines;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.Waves;
import roadwave.phy.internal.geometry.Buildings;

/** The short cuts that a channel takes among many vehicles, against one that takes none. */
class CrowdTest {
    private static final double RADIUS_M = 3500;

    /** A two-way road on which vehicles overtake, come and go, with a few roadside units. */
    private static final class Road {
        final Bench bench;
        final List<Vehicle> vehicles = new ArrayList<>();
        private final SplittableRandom random = new SplittableRandom(5);
        private final double lengthM;
        private int entered;

        Road(Bench bench, int count) {
            this.bench = bench;
            lengthM = count / 0.06;
            IntStream.range(0, count).forEach(unused -> enter());
        }

        /** Half a step passes, in which one vehicle takes the place of another. */
        void drive() {
            bench.scheduler.runUntil(bench.scheduler.nowNs() + PairProcess.Moment.STEP_NS / 2 + 1_000_000);
            bench.fleet.remove(vehicles.remove(10 + random.nextInt(vehicles.size() - 10)));
            enter();
        }

        private void enter() {
            int lane = random.nextInt(6);
            boolean isUnit = entered % 25 == 3;
            vehicles.add(bench.fleet.add(
                    "v" + entered++,
                    "t",
                    random.nextInt(7) == 0 ? Bench.TRUCK : Bench.CAR,
                    isUnit ? Equipment.ROADSIDE : Equipment.ONBOARD,
                    Motion.along(
                            random.nextDouble(lengthM),
                            isUnit ? -8 : 3.5 * lane,
                            lane < 3 ? 90 : 270,
                            isUnit ? 0 : random.nextDouble(22, 36),
                            0)));
        }
    }

    private static Bench within(String keys, double radiusM, double decodableMw) {
        return new Bench(keys, new Channel.Use(Bench.FREQUENCY_HZ, new Reach(radiusM, false), 0, decodableMw, false));
    }

    private static Map<String, Double> byReceiver(Links links, IntToDoubleFunction value) {
        var values = new HashMap<String, Double>();
        for (int link = 0; link < links.count(); link++) {
            values.put(links.receiver(link).vehicle().id(), value.applyAsDouble(link));
        }
        return values;
    }

    /** What a frame brings to a radio beyond its links, while it is alone on air. */
    private static double farMw(Bench bench, Signals frame, Vehicle receiver) {
        Signals there = bench.start(receiver);
        double summedMw = there.farMw();
        bench.channel.end(there);
        return summedMw
                + IntStream.range(frame.linkCount, frame.count)
                        .filter(signal -> frame.slots[signal] == receiver.slot())
                        .mapToDouble(signal -> frame.powersMw[signal])
                        .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "smoothing: 30 m", "olosShadowing: {second: {decorrelationDistance: 9 m, weight: 0.3}}"})
    void aLinkMeetsTheSameShadowingWhateverTheReachAndWhoeverElseSends(String keys) {
        var quiet = new Road(within(keys, 700, Bench.DECODABLE_MW * 100), 500);
        var busy = new Road(within(keys, 6000, Bench.DECODABLE_MW / 100), 500);
        for (int round = 1; round <= 40; round++) {
            quiet.drive();
            busy.drive();
            busy.vehicles.subList(0, 20).forEach(sender -> busy.bench.send(sender, 0));
            if (round % 4 == 0) {
                Links few = quiet.bench.send(quiet.vehicles.get(round / 4 - 1), 0);
                Links many = busy.bench.send(busy.vehicles.get(round / 4 - 1), 0);

                assertThat(many.count()).isGreaterThan(2 * few.count());
                assertThat(byReceiver(many, many::shadowingDb)).containsAllEntriesOf(byReceiver(few, few::shadowingDb));
            }
        }
    }

    @Test
    void bothEndsOfEveryLinkAgree() {
        var road = new Road(Bench.unbounded("", false), 400);
        IntStream.range(0, 7).forEach(unused -> road.drive());
        var byEnds = new HashMap<String, Map<String, Double>>();
        for (Vehicle sender : road.vehicles) {
            Links links = road.bench.send(sender, 0);
            byEnds.put(sender.id(), byReceiver(links, links::shadowingDb));
        }

        byEnds.forEach((sender, row) -> row.forEach(
                (receiver, db) -> assertThat(byEnds.get(receiver).get(sender)).isEqualTo(db)));
    }

    @Test
    void noLinkThatCouldBeDecodedLagsBehindItsFrame() {
        var road = new Road(within("", RADIUS_M, Bench.DECODABLE_MW), 700);
        int lagging = 0;
        for (int round = 0; round < 30; round++) {
            road.drive();
            for (Vehicle sender : road.vehicles.subList(0, 100)) {
                Signals signals = road.bench.start(sender);
                double[] usedMw = signals.powersMw;
                Links links = road.bench.channel.links();
                road.bench.channel.end(signals);
                for (int link = 0; link < links.count(); link++) {
                    if (usedMw[link] != links.powerMw(link)) {
                        lagging++;
                        assertThat(Math.max(usedMw[link], links.powerMw(link))).isLessThan(Bench.DECODABLE_MW);
                    }
                }
            }
        }
        assertThat(lagging).isPositive();
    }

    /** At the steps both have the same draws, so a pair that the band had lost or mixed up would stand out by whole dB. */
    @Test
    void theBandKeepsEachPairsProcessAsTheOrderChanges() {
        var fast = new Road(within("", 1000, 0), 600);
        var exact = new Road(Bench.unbounded("", true), 600);
        for (int round = 0; round < 60; round++) {
            fast.drive();
            exact.drive();
        }
        double untilStepS = 0.1 - fast.bench.scheduler.nowNs() % PairProcess.Moment.STEP_NS / 1e9;
        var differencesDb = new DoubleSummaryStatistics();
        for (int sender = 0; sender < 10; sender++) {
            Links links = fast.bench.send(fast.vehicles.get(sender), sender == 0 ? untilStepS : 0);
            Links all = exact.bench.send(exact.vehicles.get(sender), sender == 0 ? untilStepS : 0);
            Map<String, Double> exactDb = byReceiver(all, all::shadowingDb);
            byReceiver(links, links::shadowingDb).forEach((id, db) -> {
                if (Integer.parseInt(id.substring(1)) < 600) {
                    differencesDb.accept(Math.abs(db - exactDb.get(id)));
                }
            });
        }

        assertThat(differencesDb.getCount()).isGreaterThan(500);
        assertThat(differencesDb.getMax()).isLessThan(0.001);
    }

    /** The far field counts what the exact channel brings from beyond the reach, within the sampling error of both. */
    @ParameterizedTest
    @ValueSource(strings = {"", "model: log-distance, exponent: 2.73", "model: free-space, fading: nakagami"})
    void theFarFieldHasTheMeanOfTheLinksThatItStandsFor(String keys) {
        var fast = new Road(within(keys, 1500, 0), 700);
        var exact = new Road(Bench.unbounded(keys, false), 700);
        var differencesMw = new SummaryStatistics();
        double exactSumMw = 0;
        for (int sender = 0; sender < fast.vehicles.size(); sender++) {
            Signals source = fast.bench.start(fast.vehicles.get(sender));
            Links near = fast.bench.channel.links();
            Map<String, Double> singly = byReceiver(near, near::powerMw);
            Links all = exact.bench.send(exact.vehicles.get(sender), 0);
            Map<String, Double> exactMw = byReceiver(all, all::powerMw);
            double differenceMw = 0;
            for (Vehicle receiver : fast.vehicles.subList(0, 30)) {
                double wantedMw = singly.containsKey(receiver.id()) ? 0 : exactMw.getOrDefault(receiver.id(), 0.0);
                differenceMw += farMw(fast.bench, source, receiver) - wantedMw;
                exactSumMw += wantedMw;
            }
            differencesMw.addValue(differenceMw);
            fast.bench.channel.end(source);
        }
        double fourErrorsMw = 4 * differencesMw.getStandardDeviation() * Math.sqrt(differencesMw.getN());

        assertThat(fourErrorsMw).isLessThan(exactSumMw / 2);
        assertThat(differencesMw.getSum()).isCloseTo(0, Offset.offset(fourErrorsMw + 1e-4 * exactSumMw));
    }

    /** Two roads 1.2 km apart, so that radios which are next in rank need not be near each other. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1200})
    void eachFarRadioMeetsAFrameOnceAndAtItsOwnDistance(int apartM) {
        Bench bench = within("model: free-space", 1500, 0);
        List<Vehicle> cars = IntStream.range(0, 1000)
                .mapToObj(car -> bench.car("v" + car, 10 * (car - 500), car % 2 * apartM, 0))
                .toList();
        Signals frame = bench.start(cars.get(500));
        for (int car = 0; car < cars.size(); car++) {
            double distanceM = Math.hypot(10 * (car - 500), car % 2 * apartM);
            double friisMw = Math.pow(Waves.wavelengthM(Bench.FREQUENCY_HZ) / (4 * Math.PI * distanceM), 2);
            int slot = cars.get(car).slot();
            if (car != 500) {
                double linkMw = IntStream.range(0, frame.linkCount)
                        .filter(signal -> frame.slots[signal] == slot)
                        .mapToDouble(signal -> frame.powersMw[signal])
                        .sum();

                assertThat(Decibels.of((linkMw + farMw(bench, frame, cars.get(car))) / friisMw))
                        .as("at %.0f m", distanceM)
                        .isCloseTo(0, Offset.offset(0.5));
            }
        }
    }

    /** In the fringe, and beyond it. */
    @ParameterizedTest
    @ValueSource(ints = {2000, 6000})
    void aBuildingHidesAFarFrameFromThoseBehindItAndFromNobodyElse(int distanceM) {
        var wall = new Outlines();
        wall.addCorner(-1000, 100);
        wall.addCorner(20_000, 100);
        wall.addCorner(20_000, 300);
        wall.addCorner(-1000, 300);
        wall.close();
        var use = new Channel.Use(Bench.FREQUENCY_HZ, new Reach(1500, false), 0, Bench.DECODABLE_MW, false);
        var bench = new Bench("model: free-space", use, new Buildings(wall, 9, 0.4), Antennas.ISOTROPIC);
        IntStream.range(0, 400).forEach(car -> bench.car("hidden" + car, 20 * car, 500, 0));
        Vehicle far = bench.car("far", 0, 0, 0);
        Vehicle open = bench.car("open", distanceM, 0, 0);
        Vehicle behind = bench.car("behind", distanceM + 10, 400, 0);
        Signals frame = bench.start(far);
        double friisMw = Math.pow(Waves.wavelengthM(Bench.FREQUENCY_HZ) / (4 * Math.PI * distanceM), 2);

        assertThat(farMw(bench, frame, open) / friisMw).isCloseTo(1, Offset.offset(0.002));
        assertThat(farMw(bench, frame, behind) / friisMw).isLessThan(1e-6);
    }
}

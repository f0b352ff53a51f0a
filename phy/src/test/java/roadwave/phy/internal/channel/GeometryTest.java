package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Outlines;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.LinkState;
import roadwave.phy.internal.geometry.Buildings;

/** The specialised searches against JTS and a scan of every vehicle. */
class GeometryTest {
    private final GeometryFactory factory = new GeometryFactory();
    private final SplittableRandom random = new SplittableRandom(3);

    @ParameterizedTest
    @CsvSource({
        "east-west, 12, 600",
        "east-west, 60, 240",
        "east-west, 300, 60",
        "north-south, 12, 600",
        "north-south, 60, 240",
        "diagonal, 60, 240",
        "diagonal, 300, 60",
        "ring, 60, 240",
        "town, 60, 240",
        "town, 200, 30"
    })
    void linksAndTheirStatesAreExactOnAnyRoad(String road, int count, int frames) {
        var bench = new Bench("");
        var vehicles = new ArrayList<Vehicle>();
        var states = new EnumMap<LinkState, Integer>(LinkState.class);
        for (int frame = 0; frame < frames; frame++) {
            while (vehicles.size() < count) {
                vehicles.add(bench.fleet.add(
                        "v" + random.nextLong(),
                        "t",
                        random.nextInt(4) == 0 ? Bench.TRUCK : Bench.CAR,
                        vehicles.size() < 5 || random.nextBoolean() ? Equipment.ONBOARD : Equipment.NONE,
                        place(road)));
            }
            Vehicle sender = vehicles.get(frame % 5);
            Links links = bench.send(sender, 0.03);
            Map<Vehicle, LinkState> found = IntStream.range(0, links.count())
                    .boxed()
                    .collect(Collectors.toMap(link -> links.receiver(link).vehicle(), links::state));

            assertThat(found).isEqualTo(scan(sender, vehicles, bench.scheduler.nowNs()));
            found.values().forEach(state -> states.merge(state, 1, Integer::sum));
            bench.fleet.move(vehicles.get(5 + random.nextInt(count - 5)), place(road));
            if (frame % 7 == 0) {
                bench.fleet.remove(vehicles.remove(5 + random.nextInt(count - 5)));
            }
        }
        assertThat(states).containsKeys(LinkState.LOS, LinkState.OLOS);
    }

    @Test
    void buildingsCostTheirWallsAndTheWayInside() {
        List<Polygon> town = IntStream.range(0, 64)
                .mapToObj(house -> (Polygon) AffineTransformation.rotationInstance(random.nextDouble(6))
                        .translate(house % 8 * 70, house / 8 * 70)
                        .transform(box(-20, 20, -15, 15).difference(box(0, 30, -5, 5))))
                .toList();
        var outlines = new Outlines();
        for (Polygon house : town) {
            List.of(house.getCoordinates()).forEach(corner -> outlines.addCorner(corner.x, corner.y));
            outlines.close();
        }
        var bench = new Bench(
                "model: log-distance, exponent: 0, referenceLoss: 0 dB",
                new Buildings(outlines, 9, 0.4),
                Antennas.ISOTROPIC);
        List<Vehicle> cars = IntStream.range(0, 25)
                .mapToObj(car -> bench.car("v" + car, random.nextDouble(500), random.nextDouble(500), 0))
                .toList();
        int cutShort = 0;
        for (Vehicle sender : cars) {
            Signals used = bench.start(sender);
            Links links = bench.channel.links();
            assertThat(links.count()).isEqualTo(24);
            for (int link = 0; link < links.count(); link++) {
                LineString line = line(sender, links.receiver(link).vehicle(), 0);
                double lossDb = town.stream()
                        .mapToDouble(house ->
                                9 * house.getBoundary().intersection(line).getNumPoints()
                                        + 0.4 * house.intersection(line).getLength())
                        .sum();

                assertThat(links.pathLossDb(link)).isCloseTo(lossDb, within(1e-6));
                if (used.powersMw[link] != links.powerMw(link)) {
                    cutShort++;
                    assertThat(used.powersMw[link]).isLessThan(Bench.DECODABLE_MW * 1e-4);
                }
                assertThat(links.state(link) == LinkState.NLOS).isEqualTo(lossDb > 0);
            }
        }
        assertThat(cutShort).isPositive();
    }

    private Motion place(String road) {
        int lane = random.nextInt(6);
        double speedMps = random.nextDouble(40);
        double turn = random.nextDouble(2 * Math.PI);
        if (road.equals("ring")) {
            return Motion.along(
                    -7e5 + (400 + 3.5 * lane) * Math.sin(turn),
                    5e6 + (400 + 3.5 * lane) * Math.cos(turn),
                    Math.toDegrees(turn) + 90,
                    speedMps,
                    0);
        }
        if (road.equals("town")) {
            return Motion.along(
                    random.nextDouble(-300, 300), random.nextDouble(-300, 300), Math.toDegrees(turn), speedMps, 0);
        }
        double headingDeg =
                Map.of("east-west", 90, "north-south", 0, "diagonal", 37).get(road);
        double alongM = random.nextDouble(-2000, 2000);
        double east = Headings.unitX(headingDeg);
        double north = Headings.unitY(headingDeg);
        return Motion.along(
                alongM * east - 3.5 * lane * north,
                55 + alongM * north + 3.5 * lane * east,
                headingDeg + (lane < 3 ? 0 : 180),
                speedMps,
                0);
    }

    private Map<Vehicle, LinkState> scan(Vehicle sender, List<Vehicle> vehicles, long nowNs) {
        Map<Vehicle, Geometry> footprints =
                vehicles.stream().collect(Collectors.toMap(vehicle -> vehicle, vehicle -> footprint(vehicle, nowNs)));
        var states = new HashMap<Vehicle, LinkState>();
        for (Vehicle receiver : vehicles) {
            LineString line = line(sender, receiver, nowNs);
            if (receiver != sender && receiver.hasRadio() && line.getLength() <= 1500) {
                boolean isCrossed = vehicles.stream()
                        .anyMatch(third -> third != sender
                                && third != receiver
                                && footprints.get(third).intersects(line));
                states.put(receiver, isCrossed ? LinkState.OLOS : LinkState.LOS);
            }
        }
        return states;
    }

    private LineString line(Vehicle from, Vehicle to, long nowNs) {
        return factory.createLineString(new Coordinate[] {
            footprint(from, nowNs).getEnvelopeInternal().centre(),
            footprint(to, nowNs).getEnvelopeInternal().centre()
        });
    }

    private Geometry footprint(Vehicle vehicle, long nowNs) {
        double halfWidthM = vehicle.type().widthM() / 2;
        return AffineTransformation.rotationInstance(
                        -Math.toRadians(vehicle.motion().headingDeg()))
                .translate(vehicle.xM(nowNs), vehicle.yM(nowNs))
                .transform(box(-halfWidthM, halfWidthM, -vehicle.type().lengthM(), 0));
    }

    private Geometry box(double fromX, double toX, double fromY, double toY) {
        return factory.toGeometry(new Envelope(fromX, toX, fromY, toY));
    }
}

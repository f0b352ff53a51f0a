package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Multi-hop warnings along a line of parked cars, whose radios reach 255 m and no farther. */
class GeoBroadcastTest {
    private static final String QUIET = "duration: 3 s\nchannel: free-space\ncam: none\n";
    private static final String FIXED_RANGE = QUIET + "radio: {txPower: 20 dBm, sensitivity: -76 dBm}\n";
    private static final String WARNING = """
            applications:
              - {model: hazard-warning, origin: v0, start: 1 s, duration: 0 s, radius: 5 km, geoBroadcast: {}}
            """;

    /** Two cars on each side are in range. */
    private static final String LINE = FIXED_RANGE + WARNING + Ran.parked(13, 100);

    private static final String GEO = "applications.0.geoBroadcast.";
    private static final String SIMPLE = GEO + "forwarding=simple";

    /** 40 µs of preamble, and 8 µs for each 48 bits of 300 B, 16 B of header, 38 B of the MAC's, and 22 bits. */
    private static final double AIRTIME_S = 40e-6 + 8e-6 * Math.ceil((8 * (300 + 16 + 38) + 22) / 48.0);

    private static final double SLOT_S = 13e-6;
    private static final double AIFS_S = 32e-6 + 3 * SLOT_S;

    @TempDir
    Path folder;

    private static double geo(Ran run, String metric) {
        return run.metric("geo.hazard." + metric);
    }

    @Test
    void contentionJumpsToTheFarthestCarInRange() {
        Ran run = Ran.of(LINE);
        List<Ran.Row> cars = run.rows("geo-by-distance.csv");
        double waitS = 0.1 - 0.099 * 200 / 1000;

        assertThat(cars).hasSize(12);
        for (int car = 1; car <= 12; car++) {
            int hops = (car + 1) / 2;
            assertThat(cars.get(car - 1).number("from_m")).isEqualTo(100.0 * car);
            assertThat(cars.get(car - 1).number("hops_mean")).isEqualTo(hops);
            // Each finds the medium idle, and sends at the next slot boundary.
            assertThat(cars.get(car - 1).number("latency_mean_s") - (hops - 1) * waitS - hops * AIRTIME_S)
                    .isBetween(-1e-9, hops * SLOT_S);
        }
        assertThat(geo(run, "copies_per_packet"))
                .as("the source, and every second car")
                .isEqualTo(7);
        assertThat(geo(run, "reached_share")).isEqualTo(1);
    }

    @Test
    void simpleForwardingTakesAFrameAndABackoffForEachHop() {
        Ran run = Ran.of(
                FIXED_RANGE + WARNING + Ran.parked(11, 200),
                SIMPLE,
                "duration=11 s",
                "applications.0.duration=10 s",
                "applications.0.interval=50 ms");
        List<Ran.Row> cars = run.rows("geo-by-distance.csv");
        // A backoff is uniform over 0 to 7 slots.
        double hopS = AIFS_S + 3.5 * SLOT_S + AIRTIME_S;
        double deviationS = SLOT_S * Math.sqrt(63 / 12.0);

        assertThat(geo(run, "packets.count")).isEqualTo(200);
        for (int car = 1; car <= 10; car++) {
            assertThat(cars.get(car - 1).number("hops_mean")).isEqualTo(car);
            assertThat(cars.get(car - 1).number("latency_mean_s") - cars.get(0).number("latency_mean_s"))
                    .isCloseTo((car - 1) * hopS, within(4 * deviationS * Math.sqrt((car - 1) / 200.0)));
        }
        assertThat(geo(run, "copies_per_packet"))
                .as("the last car has the tenth hop")
                .isEqualTo(10);
        assertThat(run.metric("app.hazard_latency_s.count"))
                .as("repeats warn nobody anew")
                .isEqualTo(10);
    }

    @Test
    void theHopLimitTheLifetimeAndTheValidityEndIt() {
        assertThat(geo(Ran.of(LINE, GEO + "hopLimit=3"), "reached_share")).isEqualTo(0.5);
        for (String limit : List.of(GEO + "lifetime=100 ms", "applications.0.validity=100 ms")) {
            assertThat(Ran.of(LINE, limit).metrics())
                    .containsEntry("geo.hazard.reached_share", 4 / 12.0)
                    .containsEntry("geo.hazard.copies_per_packet", 2.0);
        }
    }

    @Test
    void stationsForwardWithoutTheApplication() {
        assertThat(Ran.of(LINE, "applications.0.nodes=[v0, v12]").metrics())
                .containsEntry("geo.hazard.in_area.count", 12.0)
                .containsEntry("app.hazard_in_area.count", 1.0)
                .containsEntry("app.hazard_in_area.warned_share", 1.0);
    }

    @Test
    void onlyThoseInTheAreaForward() {
        String[] ahead = {GEO + "shape=rectangle", "applications.0.radius=300 m", GEO + "offset=500 m"};
        Ran near = Ran.of(LINE, ahead);
        ahead[2] = GEO + "offset=600 m";
        Ran far = Ran.of(LINE, ahead);

        assertThat(near.column("geo-by-distance.csv", "from_m")).containsExactly(200, 300, 400, 500, 600, 700, 800);
        assertThat(geo(near, "reached_share")).isEqualTo(1);
        assertThat(far.metrics())
                .containsEntry("geo.hazard.reached_share", 0.0)
                .containsEntry("geo.hazard.copies_per_packet", 1.0);
        assertThat(geo(far, "latency_s.mean")).isNaN();
        assertThat(far.result.notes()).anyMatch(note -> note.contains("outside the area"));
    }

    @Test
    void anEmptyAreaHasNoShare() {
        Ran run = Ran.of(LINE, "applications.0.radius=50 m");

        assertThat(geo(run, "packets.count")).isEqualTo(1);
        assertThat(geo(run, "reached_share")).isNaN();
    }

    @Test
    void aPacketOfTheWarmUpIsLeftOutWhole() {
        Ran run = Ran.of(LINE, "warmup=1.1 s", "applications.0.duration=1 s");

        assertThat(run.column("geo-packets.csv", "time_s")).containsExactly(1.5);
        assertThat(geo(run, "copies_per_packet")).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"faults=[]", "faults=[{model: delay, delay: 300 ms}]"})
    void aPacketThatTheEndCutsOffHasNotFailed(String faults) {
        Ran run = Ran.of(LINE, "duration=1.2 s", faults);

        assertThat(run.metrics())
                .containsEntry("geo.hazard.unfinished.count", 1.0)
                .containsEntry("geo.hazard.packets.count", 0.0);
        assertThat(geo(run, "reached_share")).isNaN();
        assertThat(run.metric("app.hazard_in_area.warned_share")).isNaN();
        assertThat(run.result.notes()).anyMatch(note -> note.contains("was being forwarded"));
    }

    @Test
    void theNearerCarStandsInForOneThatHearsNothing() {
        Ran run = Ran.of(LINE, "faults=[{model: outage, receivers: v2}]");

        assertThat(geo(run, "reached_share")).isEqualTo(11 / 12.0);
        assertThat(geo(run, "hops.max")).as("by v1, v3 and so on to v11").isEqualTo(7);
    }

    @Test
    void aForwarderThatLeavesTakesItsCopyAlong() throws IOException {
        var trace = new StringBuilder("time,id,x,y\n");
        for (int step = 0; step <= 60; step++) {
            for (int car = 0; car < 4; car++) {
                // v2 leaves while it waits, and v3 comes after the source has sent.
                if ((car != 2 || step <= 20) && (car != 3 || step >= 21)) {
                    trace.append(step / 20.0 + ",v" + car + "," + 100 * car + ",0\n");
                }
            }
        }
        Ran run = Ran.of(
                FIXED_RANGE + WARNING,
                "applications.0.start=0.99 s",
                "trace=" + Files.writeString(folder.resolve("line.csv"), trace));

        assertThat(run.metrics())
                .containsEntry("geo.hazard.in_area.count", 2.0)
                .containsEntry("geo.hazard.unfinished.count", 0.0)
                .containsEntry("geo.hazard.copies_per_packet", 3.0);
        assertThat(run.metric("app.hazard_warned_later_s.max"))
                .as("v1's wait")
                .isCloseTo(0.0901 + 2 * AIRTIME_S, within(2 * SLOT_S));
    }

    /** A hundred warnings in 100 ms, under congestion control. */
    private static Ran burstAtTheGate(String duration) {
        return Ran.of(
                FIXED_RANGE + WARNING + Ran.parked(3, 200),
                SIMPLE,
                "duration=" + duration,
                "dcc=reactive",
                "applications.0.duration=100 ms",
                "applications.0.interval=1 ms");
    }

    @Test
    void copiesPassCongestionControlAndThoseDroppedAreNotSent() {
        Ran run = burstAtTheGate("6 s");

        // One passes the source's open gate, and 16 wait there.
        assertThat(run.metric("messages_dropped")).isEqualTo(83);
        assertThat(geo(run, "unfinished.count")).isZero();
        assertThat(geo(run, "reached_share")).isEqualTo(0.17);
        assertThat(geo(run, "copies_per_packet")).isEqualTo(0.51);
    }

    @Test
    void dropsDoNotCountWhileThePacketsBeforeThemStillWait() {
        Ran run = burstAtTheGate("1.5 s");

        assertThat(run.metric("messages_dropped")).isGreaterThan(80);
        assertThat(geo(run, "packets.count")).isBetween(1.0, 16.0);
        assertThat(geo(run, "reached_share")).isEqualTo(1);
        assertThat(run.result.notes()).anyMatch(note -> note.contains("leaves out many packets"));
    }

    @ParameterizedTest
    @MethodSource("roadwave.scenarios.EveryTechnologyTest#all")
    void aUsersMessageArrivesOnceFromItsSource(String access) throws IOException {
        Path source = Files.writeString(folder.resolve("Shout.java"), """
                import roadwave.facilities.*;
                import roadwave.input.Setting;
                public record Shout(@Setting GeoBroadcast.Forwarding forwarding) implements Application {
                    record Note(int sizeBytes) implements Message {}
                    public void start(Node node) {
                        node.onMessage(Message.class, any -> node.count(
                                any.content().getClass().getSimpleName() + "_of_" + any.senderId() + "_at_" + node.id()));
                        if (node.id().equals("v0")) {
                            node.geoBroadcast(new Note(100), GeoBroadcast.ellipse(0, 0, 12_000, 10, 90).withForwarding(forwarding));
                        }
                    }
                }
                """);
        for (String forwarding : List.of("simple", "contention")) {
            Ran run = Ran.of(
                    access + QUIET + "radio: {txPower: 10 dBm}\nrecord: messages\n" + Ran.parked(8, 300),
                    "applications=[{model: '" + source + "', forwarding: " + forwarding + "}]");

            assertThat(run.rows("messages.csv", "event", "counted"))
                    .extracting(row -> row.text("name"))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(1, 8)
                            .mapToObj(car -> "Note_of_v0_at_v" + car)
                            .toList());
            assertThat(run.metric("geo.Note.reached_share")).isEqualTo(1);
            assertThat(run.metric("geo.Note.hops.max")).isGreaterThan(1);
        }
    }

    @Test
    void aBrakeLightIsForwardedBehindTheVehicle() {
        Ran run = Ran.of(FIXED_RANGE + """
                platoons: [{size: 2, leader: braking}]
                applications: [{model: brake-light, nodes: p.0, geoBroadcast: {shape: ellipse, offset: -490 m}}]
                """, "duration=12 s");

        assertThat(run.metric("geo.brake_light.packets.count")).isEqualTo(run.metric("app.brake_light_denms.count"));
        assertThat(run.metric("geo.brake_light.reached_share")).isEqualTo(1);
    }
}

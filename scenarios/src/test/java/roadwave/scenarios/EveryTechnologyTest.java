package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.mobility.VehicleState;
import roadwave.scenarios.Ran.Row;

/** What lies above the access layer works over each technology, here with several copies of every broadcast. */
class EveryTechnologyTest {
    static final List<String> SIDELINKS =
            List.of("access: {model: lte-v2x, retransmissions: 1}\n", "access: {model: nr-v2x, retransmissions: 2}\n");
    static final List<String> NEWER = Stream.concat(
                    SIDELINKS.stream(), Stream.of("access: {model: ieee80211bd, repetitions: 2}\n"))
            .toList();

    private static final String NEAR = "channel: free-space\n";

    /** Its links fade in and out, so that a CAM's copies fare differently. */
    private static final String FADING =
            "duration: 3 s\nchannel: {fading: nakagami}\nradio: {txPower: 5 dBm}\n" + Ran.parked(6, 80);

    /** The longest that a sidelink takes: maxWait, and the slot itself. */
    private static final double LONGEST_WAIT_S = 0.101;

    @TempDir
    Path folder;

    static Stream<String> all() {
        return Stream.concat(NEWER.stream(), Stream.of("access: ieee80211p\n"));
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void warningsReachEveryoneWithinTheirWait(String access) {
        Ran run = Ran.of(access + NEAR + """
                duration: 8 s
                platoons: [{size: 3, leader: braking}]
                applications:
                  - {model: brake-light, nodes: p.0}
                  - {model: brake-light, nodes: [p.1, p.2], deceleration: 20 m/s^2}
                  - {model: hazard-warning, origin: p.2, start: 1 s}
                """);

        assertThat(run.metrics())
                .containsEntry("app.brake_light_latency_s.count", 2.0)
                .containsEntry("app.hazard_latency_s.count", 2.0);
        assertThat(run.metric("app.brake_light_latency_s.max"))
                .as("urgentWait, and the slot")
                .isLessThan(0.021);
        assertThat(run.metric("app.hazard_latency_s.max")).isLessThan(LONGEST_WAIT_S);
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void aUnicastArrivesOnceOrFails(String access) throws IOException {
        Path source = Files.writeString(folder.resolve("Ping.java"), """
                import roadwave.facilities.*;
                public record Ping() implements Application {
                    record Note(int sizeBytes) implements Message {}
                    public void start(Node node) {
                        node.onMessage(Note.class, note -> node.count("at_" + node.id()));
                        for (int second = 0; second < 10 && node.id().equals("v0"); second++) {
                            for (String id : new String[] {"v1", "v2", "v3"}) {
                                node.after(second, () -> node.unicast(id, new Note(100), () -> node.count("failed_" + id)));
                            }
                        }
                    }
                }
                """);
        Ran run = Ran.of(
                access + NEAR + "duration: 12 s\n" + Ran.parked(4, 20),
                "applications=[{model: '" + source + "'}]",
                "faults=[{model: outage, receivers: v2}, {model: outage, senders: v3}]");

        // v2 hears nothing, and nobody hears the answers of v3.
        assertThat(run.metrics())
                .containsAllEntriesOf(Map.of(
                        "app.at_v1.count", 10.0,
                        "app.at_v3.count", 10.0,
                        "app.failed_v2.count", 10.0,
                        "app.failed_v3.count", 10.0,
                        "messages_unacknowledged", 20.0))
                .doesNotContainKeys("app.failed_v1.count", "app.at_v2.count", "app.at_v0.count");
    }

    @ParameterizedTest
    @MethodSource("all")
    void manoeuvresReachTheirEnd(String access) {
        Ran run = Ran.of(access + NEAR + """
                duration: 200 s
                record: vehicles
                recordInterval: 100 s
                platoons:
                  - size: 3
                    position: 1100 m
                    manoeuvres:
                      - {model: join, at: 1 s, behind: 30 m}
                      - {model: leave, at: 110 s, member: 1}
                      - {model: split, at: 150 s, member: 2}
                  - {id: q, size: 2, lane: 1, manoeuvres: [{model: merge, at: 40 s, into: p}]}
                """);

        assertThat(run.rows("platoon-log.csv"))
                .extracting(row -> row.text("event"))
                .containsOnlyOnce("merged", "joined", "left", "split");
        Map<String, Row> end = run.rows("vehicles.csv", "time_s", "200").stream()
                .collect(Collectors.toMap(row -> row.text("id"), row -> row));
        assertThat(end.get("p.1").number("y_m")).isEqualTo(3.5);
        assertThat(end.get("p.2").number("gap_m")).isCloseTo(2 + 1.2 * 100 / 3.6, within(0.5));
        assertThat(Ran.numbers(Stream.of("q.0", "q.1", "p.3").map(end::get).toList(), "gap_m"))
                .containsOnly(new double[] {5}, within(0.5));
        assertThat(run.metric("collisions")).isZero();
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void aFaultActsOnceOnACamHoweverManyCopiesItHas(String access) {
        String pair = access + NEAR + "duration: 100 s\n" + Ran.parked(2, 20);
        Ran plain = Ran.of(pair);
        Ran lossy = Ran.of(pair, "faults=[{model: loss, probability: 0.3}]");
        Ran bursty = Ran.of(pair, "faults=[{model: burst, probability: 0.3, meanDuration: 500 ms}]");
        Ran cut = Ran.of(pair, "faults=[{model: outage, from: 10 s, to: 15 s}]");
        Ran late = Ran.of(pair, "faults=[{model: delay, delay: 300 ms}]");

        // Four standard deviations: of 2000 CAMs, and of 200 s of bursts whose correlation time is 0.35 s.
        assertThat(lossy.metric("pdr") / plain.metric("pdr")).isCloseTo(0.7, within(0.041));
        assertThat(bursty.metric("pdr") / plain.metric("pdr")).isCloseTo(0.7, within(0.11));
        assertThat(bursty.metric("outage_length_s.mean")).isGreaterThan(2 * lossy.metric("outage_length_s.mean"));
        assertThat(cut.metric("outage_length_s.max")).isBetween(5.0, 5 + 2 * (0.1 + LONGEST_WAIT_S));
        assertThat(late.text("pdr.csv")).isEqualTo(plain.text("pdr.csv"));
        assertThat(late.metric("latency_s.max")).isCloseTo(0.3 + plain.metric("latency_s.max"), within(1e-9));
        assertThat(total(lossy, "lost_fault")).isEqualTo(total(plain, "received") - total(lossy, "received"));
    }

    /** Every 50 ms one of the vehicles leaves, and another takes over its slot in the fleet. */
    @ParameterizedTest
    @FieldSource("NEWER")
    void whoLeavesBetweenCopiesKeepsWhatItHasReceivedAndNoMore(String access) throws IOException {
        var trace = new StringBuilder("<fcd-export>");
        for (int step = 0; step <= 200; step++) {
            trace.append("<timestep time='" + step / 20.0 + "'>");
            for (int car = step; car < step + 12; car++) {
                trace.append("<vehicle id='v" + car + "' x='" + car % 13 * 10 + "' y='0' angle='90' speed='0'/>");
            }
            trace.append("</timestep>");
        }
        Path file = Files.writeString(folder.resolve("fcd.xml"), trace + "</fcd-export>");

        for (String faults : List.of("{model: loss, probability: 0.2}", "{model: delay, delay: 200 ms}")) {
            Ran run = Ran.of(
                    access + NEAR + "record: [frames, messages]\ntrace: {file: '" + file + "'}",
                    "faults=[" + faults + "]");
            double lost = run.rows("pdr.csv").stream()
                    .flatMap(row -> row.cells().entrySet().stream())
                    .filter(cell -> cell.getKey().startsWith("lost_"))
                    .mapToDouble(cell -> Double.parseDouble(cell.getValue()))
                    .sum();

            assertThat(total(run, "received")).isEqualTo(decodedByThoseOffered(run));
            assertThat(total(run, "received") + lost).isEqualTo(total(run, "offered"));
            assertThat(total(run, "lost_departed")).isPositive();
        }
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void theReplayShowsEachCamOnceAtEachRadioAndWhenItArrived(String access) throws IOException {
        Ran run = Ran.of(access + FADING, "record=[replay, messages]");
        List<ReplayData.Link> links = new ReplayData(run).links;
        List<Integer> arrivalsMs = links.stream()
                .filter(link -> link.isReceived() && link.timeMs() < 3000)
                .map(ReplayData.Link::timeMs)
                .toList();

        assertThat((double) links.size()).isEqualTo(total(run, "offered")).isGreaterThan(total(run, "received"));
        assertThat(arrivalsMs.stream().sorted().toList())
                .isEqualTo(run.rows("cams.csv", "event", "received").stream()
                        .map(row -> (int) (row.number("time_s") * 1000))
                        .toList());
    }

    /** Parked cars keep their shadowing, and a CAM's first copy has its own fade. */
    @ParameterizedTest
    @FieldSource("NEWER")
    void camsMeetTheShadowingAndTheFadesOfIeee80211p(String access) {
        Map<String, String> usual = firstCopies(Ran.of(FADING, "record=[frames, messages]"));

        assertThat(usual).hasSize(6 * 5 * 30);
        assertThat(firstCopies(Ran.of(access + FADING, "record=[frames, messages]")))
                .isEqualTo(usual);
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void recordingChangesNothing(String access) {
        String scenario = access + FADING + "traffic: {density: 20 /km}\nroad: {length: 1 km}";
        Ran plain = Ran.of(scenario, "vehicles=[]");
        Ran recorded = Ran.of(scenario, "vehicles=[]", "record=[frames, vehicles, pairs, messages, events, replay]");

        assertThat(recorded.result.fingerprint()).isEqualTo(plain.result.fingerprint());
        assertThat(recorded.metrics()).isEqualTo(plain.metrics());
        plain.fileNames()
                .forEach(file -> assertThat(recorded.text(file)).as(file).isEqualTo(plain.text(file)));
    }

    @ParameterizedTest
    @FieldSource("NEWER")
    void anInterruptedStudyResumesToTheSameTables(String access) throws IOException {
        Scenario study = Scenario.parse(access + FADING + "repetitions: 3");
        var cams = new AtomicInteger();
        Scenario interrupted = study.with(new SimulationListener() {
            @Override
            public void camGenerated(VehicleState cam) {
                if (cams.incrementAndGet() == 250) {
                    throw new IllegalStateException("interrupted");
                }
            }
        });

        assertThatThrownBy(() -> interrupted.runInto(folder.resolve("resumed"))).hasMessage("interrupted");
        cams.set(1000);
        interrupted.runInto(folder.resolve("resumed"));
        study.runInto(folder.resolve("fresh"));

        assertThat(cams.get() - 1000).as("the CAMs of one run").isCloseTo(6 * 30, within(6));
        Stream.of("summary.csv", "pooled.csv")
                .forEach(name -> assertThat(folder.resolve("resumed/" + name))
                        .hasSameBinaryContentAs(folder.resolve("fresh/" + name)));
    }

    @Tag("sumo")
    @ParameterizedTest
    @FieldSource("NEWER")
    void aLiveSumoGivesTheRadioOfItsOwnTrace(String access) throws IOException {
        SumoFolder.assumeSumo();
        new SumoFolder(folder).scenario(SumoFolder.CARS, "");
        String run = access + "duration: 5 s\nrecord: frames\n";
        Path fcd = folder.resolve("fcd.xml");
        Ran live = Ran.of(
                run + "sumo: {config: '" + folder.resolve("c.sumocfg") + "', options: [--fcd-output, '" + fcd + "']}");
        Ran replayed = Ran.of(run + "trace: {file: '" + fcd + "', vehicleTypes: '" + folder.resolve("r.xml") + "'}");

        assertThat(live.metric("pdr")).isGreaterThan(0.9);
        assertThat(live.text("pdr.csv")).isEqualTo(replayed.text("pdr.csv"));
    }

    @ParameterizedTest
    @FieldSource("SIDELINKS")
    void waitingForASlotIsNoOutageButAgesWhatAPlatoonKnows(String access) {
        String platoon = access + NEAR + "duration: 10 s\nwarmup: 1 s\nplatoons: [{size: 2}]";
        String dynamic = "access.scheduling=dynamic";
        Ran run = Ran.of(platoon, dynamic, "platoons.0.fallback={model: acc, after: 150 ms}");

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.metric("data_age_s.max")).isGreaterThan(0.15);
        assertThat(run.metric("outage_length_s.max")).isNaN();
        assertThat(run.metric("platoon.leader_information_age_max_s")).isBetween(0.15, 0.101 + LONGEST_WAIT_S);
        assertThat(run.metric("platoon.fallback_s")).isPositive();
        assertThat(Ran.of(platoon, dynamic, "platoons.0.slotted=true").metrics())
                .isEqualTo(Ran.of(platoon, dynamic).metrics());
    }

    /** A small CAM can move its reservation to where a large one has no room. */
    @ParameterizedTest
    @FieldSource("SIDELINKS")
    void camsOfVaryingSizeStayOnTheGrid(String access) {
        Ran run = Ran.of(
                access + NEAR + "duration: 5 s\nrecord: messages\n" + Ran.parked(30, 10),
                "cam={rate: 5 Hz, sizes: [{size: 100 B}, {size: 400 B}]}",
                "access.period=100 ms");

        assertThat(run.rows("transmissions.csv"))
                .extracting(row -> row.number("subchannel") + row.number("subchannels"))
                .contains(2.0, 5.0)
                .allMatch(end -> end <= 5);
    }

    private static double total(Ran run, String column) {
        return Arrays.stream(run.column("pdr.csv", column)).sum();
    }

    /** Pairs of a CAM and a radio that was there at its generation: car n enters at step n − 11. */
    private static double decodedByThoseOffered(Ran run) {
        Map<String, Double> generatedS = run.rows("cams.csv", "event", "generated").stream()
                .collect(Collectors.toMap(row -> cells(row, "sender", "sequence"), row -> row.number("time_s")));
        Map<String, String> cams = camsByFrame(run);
        return run.rows("frames.csv", "outcome", "received").stream()
                .map(row -> List.of(cams.get(cells(row, "sender", "time_s")), row.text("receiver")))
                .filter(link -> (Integer.parseInt(link.get(1).substring(1)) - 11) / 20.0 <= generatedS.get(link.get(0)))
                .distinct()
                .count();
    }

    /** By CAM and receiver. */
    private static Map<String, String> firstCopies(Ran run) {
        Map<String, String> cams = camsByFrame(run);
        Map<String, String> links = new HashMap<>();
        for (Row row : run.rows("frames.csv")) {
            links.putIfAbsent(
                    cams.get(cells(row, "sender", "time_s")) + " " + row.text("receiver"),
                    cells(row, "shadowing_db", "rx_power_dbm"));
        }
        return links;
    }

    private static Map<String, String> camsByFrame(Ran run) {
        return run.rows("transmissions.csv").stream()
                .collect(Collectors.toMap(
                        row -> cells(row, "sender", "time_s"), row -> cells(row, "sender", "cam_sequence")));
    }

    private static String cells(Row row, String first, String second) {
        return row.text(first) + " " + row.text(second);
    }
}

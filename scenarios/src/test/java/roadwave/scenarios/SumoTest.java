package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import roadwave.engine.internal.ModelFailure;
import roadwave.mobility.VehicleState;

/** Against a real SUMO. Without one these are skipped, except in the validation profile. */
@Tag("sumo")
class SumoTest {
    private static final Path CONFIG = Ran.EXAMPLES.resolve("sumo/highway.sumocfg");
    private static final Path TOOLS = Path.of(System.getenv().getOrDefault("SUMO_HOME", "/usr/share/sumo"), "tools");
    private static final String LIVE =
            "duration: 30 s\nrecord: vehicles\nrecordInterval: 1 s\nsumo: {config: '" + CONFIG + "'}";

    @TempDir
    Path folder;

    @BeforeEach
    void needsSumo() {
        SumoFolder.assumeSumo();
    }

    @AfterEach
    void leavesNoProcess() {
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    private void execute(Object... command) throws IOException {
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    private Ran replay(String file, String... changes) {
        return Ran.of(
                "record: vehicles\nrecordInterval: 1 s\ntrace: {file: '" + folder.resolve(file) + "', vehicleTypes: '"
                        + CONFIG.resolveSibling("highway.rou.xml") + "'}",
                changes);
    }

    /** By time and id, at whole seconds. */
    private static Map<String, double[]> positions(Path fcd) throws IOException {
        try {
            NodeList vehicles = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(fcd.toFile())
                    .getElementsByTagName("vehicle");
            var positions = new HashMap<String, double[]>();
            for (int index = 0; index < vehicles.getLength(); index++) {
                var vehicle = (Element) vehicles.item(index);
                String time = ((Element) vehicle.getParentNode()).getAttribute("time");
                if (time.endsWith(".00")) {
                    positions.put(time.replace(".00", " ") + vehicle.getAttribute("id"), new double[] {
                        Double.parseDouble(vehicle.getAttribute("x")), Double.parseDouble(vehicle.getAttribute("y"))
                    });
                }
            }
            return positions;
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    static void assertSamePositions(Ran run, Path fcd) throws IOException {
        Map<String, double[]> theirs = positions(fcd);

        assertThat(run.rows("vehicles.csv"))
                .isNotEmpty()
                .hasSize(theirs.size())
                .allSatisfy(row -> assertThat(theirs.get(row.text("time_s") + " " + row.text("id")))
                        .containsExactly(new double[] {row.number("x_m"), row.number("y_m")}, within(0.01)));
    }

    @Test
    void aLiveRunEqualsTheReplayOfItsOwnOutput() throws IOException {
        Ran live = Ran.of(LIVE, "duration=90 s", "sumo.options=[--fcd-output, '" + folder.resolve("fcd.xml") + "']");

        assertSamePositions(live, folder.resolve("fcd.xml"));
        assertThat(replay("fcd.xml", "duration=90 s").text("pdr.csv")).isEqualTo(live.text("pdr.csv"));
    }

    @Test
    void runsWorkSideBySideAndFollowTheirSeeds() {
        List<String> tracks = Stream.of(1, 2, 1, 2)
                .parallel()
                .map(seed -> Ran.of(LIVE, "seed=" + seed).text("vehicles.csv"))
                .toList();

        assertThat(tracks.subList(0, 2)).doesNotHaveDuplicates().isEqualTo(tracks.subList(2, 4));
    }

    @Test
    void ourControllerDrivesSumosVehiclesAsOnOurOwnRoad() {
        Ran inSumo = Ran.of(
                Ran.EXAMPLES.resolve("sumo-live.yaml"),
                "record=[]",
                "sumo.options=[--step-length, 0.01]",
                "duration=30 s");
        Ran own = Ran.of(
                "duration: 30 s\nplatoons: [{size: 4, speed: 25 m/s, controller: {model: cacc, gap: 10 m}, leader: {model: sinusoidal, amplitude: 5 km/h, frequency: 0.1 Hz}}]");

        assertThat(Ran.numbers(inSumo.rows("member-series.csv", "id", "p.3"), "speed_mps"))
                .hasSizeGreaterThan(290);
        assertThat(inSumo.metric("platoon.min_gap_m")).isCloseTo(own.metric("platoon.min_gap_m"), within(0.05));
        assertThat(inSumo.metric("platoon.jerk_rms_mps3"))
                .isCloseTo(own.metric("platoon.jerk_rms_mps3"), withinPercentage(5));
    }

    @Test
    void aBlackoutCrashesSumosVehiclesToo() {
        Ran run = Ran.of(
                Ran.EXAMPLES.resolve("sumo-live.yaml"),
                "record=[]",
                "duration=15 s",
                "sumo.platoons.0.leader=braking",
                "faults=[{model: outage, from: 4 s}]");

        assertThat(run.rows("crashes.csv").get(0).cells())
                .containsEntry("follower", "p.1")
                .containsEntry("leader", "p.0");
    }

    @Test
    void anApplicationSetsASpeed() throws IOException {
        Path source = Files.writeString(
                folder.resolve("Slow.java"),
                "public record Slow() implements roadwave.facilities.Application { public void start(roadwave.facilities.Node node) { node.after(5, () -> node.setSpeed(7)); } }");

        assertThat(Ran.of(LIVE, "applications=[{model: '" + source + "', nodes: westCar.0}]")
                        .rows("vehicles.csv", "id", "westCar.0")
                        .get(20)
                        .number("speed_mps"))
                .isEqualTo(7);
    }

    @Test
    void aMissingOrFailingSumoIsQuoted() {
        assertThatThrownBy(() -> Ran.of(LIVE, "sumo.binary=no-such-sumo"))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContainingAll("no-such-sumo", "apt install sumo");
        assertThatThrownBy(() -> Ran.of(LIVE, "sumo.options=[--net-file, lost.net.xml]"))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContaining("lost.net.xml");
        assertThatThrownBy(() -> Ran.of(LIVE, "sumo.options=[--no-such-option]"))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContaining("no-such-option");
    }

    @Test
    void aDyingSumoEndsTheRun() {
        Scenario scenario = Scenario.parse(LIVE).with(new SimulationListener() {
            @Override
            public void camGenerated(VehicleState cam) {
                if (cam.timeS() > 3) {
                    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
                }
            }
        });

        assertThatThrownBy(scenario::run).isInstanceOf(ModelFailure.class).hasMessageContaining("SUMO stopped at 3.");
    }

    @Test
    @Tag("validation")
    void whatSumosToolsWriteReplaysToTheSamePositions() throws IOException {
        execute(
                "sumo",
                "-c",
                CONFIG,
                "--end",
                90,
                "--step-length",
                1,
                "--xml-validation",
                "never",
                "--fcd-output",
                "fcd.xml");
        execute("python3", TOOLS.resolve("xml/xml2csv.py"), "fcd.xml", "-o", "fcd.csv");
        execute(
                "python3",
                TOOLS.resolve("traceExporter.py"),
                "--fcd-input",
                "fcd.xml",
                "--ns2mobility-output",
                "ns2.tcl",
                "--orig-ids");

        assertSamePositions(replay("fcd.csv"), folder.resolve("fcd.xml"));
        assertSamePositions(replay("ns2.tcl"), folder.resolve("fcd.xml"));
    }

    @Test
    void sumosLongitudesAndLatitudesKeepTheirDistances() throws IOException {
        Files.writeString(
                folder.resolve("geo.net.xml"),
                Files.readString(CONFIG.resolveSibling("highway.net.xml"))
                        .replace("netOffset=\"0,0\"", "netOffset=\"-500000,-4100000\"")
                        .replace("\"!\"", "\"+proj=utm +zone=10 +ellps=WGS84 +units=m\""));
        for (boolean geo : List.of(true, false)) {
            execute(
                    "sumo",
                    "-c",
                    CONFIG,
                    "-n",
                    "geo.net.xml",
                    "--end",
                    10,
                    "--xml-validation",
                    "never",
                    "--fcd-output",
                    geo + ".xml",
                    "--fcd-output.geo",
                    geo);
        }
        double[] metres = Ran.numbers(
                replay("false.xml", "record=frames").rows("frames.csv", "sender", "p.0").stream()
                        .filter(row -> row.text("receiver").equals("westCar.0"))
                        .toList(),
                "distance_m");
        double[] degrees = Ran.numbers(
                replay("true.xml", "record=frames").rows("frames.csv", "sender", "p.0").stream()
                        .filter(row -> row.text("receiver").equals("westCar.0"))
                        .toList(),
                "distance_m");

        // UTM is 0.04 % short on its meridian, and six decimals of a degree are 0.09 m.
        assertThat(degrees)
                .isNotEmpty()
                .containsExactly(
                        Arrays.stream(metres)
                                .map(distanceM -> distanceM / 0.9996)
                                .toArray(),
                        within(0.12));
    }

    @ParameterizedTest
    @Tag("validation")
    @CsvSource({"acc, 10", "cacc, 100", "cacc, 10"})
    void speedsAgreeWithSumosOwnControllers(String controller, int camHz) throws IOException {
        Files.writeString(
                folder.resolve("straight.net.xml"),
                Files.readString(CONFIG.resolveSibling("highway.net.xml"))
                        .replace("2000", "5000")
                        .replace("\"east\"", "\"e\"")
                        .replace("east_", "e_")
                        .replaceAll(".*id=\"e_1\".*", "")
                        .replace("e_0 e_1", "e_0"));
        execute("python3", Path.of("src/test/resources/sumo_platoon.py").toAbsolutePath(), folder, controller);
        double[] theirs = Ran.numbers(Ran.parse(Files.readString(folder.resolve("speeds.csv"))), "speed_mps");
        double[] ours = Ran.of("duration: 60 s\nchannel: free-space\nrecord: vehicles\ncam: {size: 200 B, rate: "
                        + camHz + " Hz}\nplatoons: [{leader: sinusoidal, prediction: true, controller: " + controller
                        + "}]")
                .column("vehicles.csv", "speed_mps");
        DoubleSummaryStatistics squares = IntStream.range(0, theirs.length)
                .mapToDouble(row -> Math.pow(ours[row] - theirs[row], 2))
                .summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "SUMO CC, %s at %d Hz: speed differs by %.4f m/s RMS, %.4f m/s at most%n",
                controller,
                camHz,
                Math.sqrt(squares.getAverage()),
                Math.sqrt(squares.getMax()));

        // ACC is the same arithmetic. For CACC, SUMO passes data on with no radio, while
        // ours is up to a CAM period old at each of two hops, at up to 1.5 m/s^2.
        assertThat(ours).containsExactly(theirs, within(controller.equals("acc") ? 1e-4 : 1.5 * 2 / camHz));
    }
}

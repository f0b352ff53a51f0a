package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OmnetExportTest {
    private static final List<String> PLEXE_NAMES =
            List.of("nodeId", "distance", "relativeSpeed", "speed", "acceleration", "controllerAcceleration");

    @TempDir
    Path folder;

    private record Sample(long event, double timeS, double value) {}

    /** By module and name. Fails unless each vector's samples follow its declaration, with no other's between. */
    private static Map<String, List<Sample>> vectors(Path out) throws IOException {
        var vectors = new LinkedHashMap<String, List<Sample>>();
        var samples = new ArrayList<Sample>();
        String id = "";
        for (String line : Files.readAllLines(out.resolve("omnetpp/run-0000.vec"))) {
            String[] words = line.split(" ");
            if (words[0].equals("vector")) {
                id = words[1];
                samples = new ArrayList<>();
                assertThat(vectors.put(words[2] + " " + words[3], samples)).isNull();
            } else if (!id.isEmpty() && !words[0].equals("attr")) {
                assertThat(words[0]).isEqualTo(id);
                samples.add(new Sample(
                        Long.parseLong(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3])));
            }
        }
        return vectors;
    }

    private static String of(int node, String name) {
        return "Highway.node[" + node + "].appl " + name;
    }

    private Path export(String name, String text) throws IOException {
        var study = new SmallStudy(
                Files.writeString(folder.resolve(name + ".yaml"), text), Files.createTempDirectory(folder, "out"));
        study.run().succeeded();
        assertThat(Shell.roadwave("export", study.out()).succeeded().err()).doesNotContain("left out");
        return study.out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[vehicles]"})
    void aBrakingPlatoonHasPlexesVectorsAndSigns(String record) throws IOException {
        Map<String, List<Sample>> vectors = vectors(export("s", """
                duration: 3 s
                channel: {shadowing: none}
                platoons: [{size: 2, controller: acc, leader: {model: braking, deceleration: 4 m/s^2, start: 1 s}}]
                record:\s""" + record));

        for (int node = 0; node < 2; node++) {
            List<Long> events =
                    vectors.get(of(node, "speed")).stream().map(Sample::event).toList();
            for (String name : PLEXE_NAMES) {
                assertThat(vectors.get(of(node, name)))
                        .as(name)
                        .map(Sample::event)
                        .hasSize(31)
                        .isEqualTo(events);
            }
            assertThat(vectors.get(of(node, "nodeId"))).map(Sample::value).containsOnly((double) node);
        }
        assertThat(vectors.get(of(0, "distance"))).map(Sample::value).containsOnly(-1.0);
        assertThat(vectors.get(of(0, "relativeSpeed"))).map(Sample::value).containsOnly(0.0);
        // One time constant of the engine into the braking; the tolerance is two steps of 10 ms.
        assertThat(vectors.get(of(0, "controllerAcceleration")).get(15).value()).isEqualTo(-4);
        assertThat(vectors.get(of(0, "acceleration")).get(15).value()).isCloseTo(-4 * (1 - Math.exp(-1)), within(0.06));
        for (int row = 0; row <= 30; row++) {
            double aheadMps = vectors.get(of(0, "speed")).get(row).value();
            double ownMps = vectors.get(of(1, "speed")).get(row).value();
            // Three numbers rounded to four decimals.
            assertThat(vectors.get(of(1, "relativeSpeed")).get(row).value()).isCloseTo(aheadMps - ownMps, within(2e-4));
        }
        assertThat(vectors.get(of(1, "relativeSpeed")).get(30).value()).isLessThan(-1);
    }

    @Test
    void trafficClosesItsGapsAtItsRelativeSpeedAndHasNoController() throws IOException {
        Map<String, List<Sample>> vectors = vectors(export("s", """
                duration: 2 s
                road: {length: 500 m, lanes: 1, directions: 1}
                traffic: {density: 20 /km, truckShare: 0.3}
                record: [vehicles]
                """));

        assertThat(vectors.keySet()).noneMatch(name -> name.endsWith("controllerAcceleration"));
        var relativeMps = new ArrayList<Double>();
        for (int node = 0; node < 10; node++) {
            List<Sample> gaps = vectors.getOrDefault(of(node, "distance"), List.of());
            if (gaps.size() >= 20) {
                List<Sample> speeds = vectors.get(of(node, "relativeSpeed"));
                relativeMps.add(speeds.get(10).value());
                // A central difference is off by a twentieth of a second times the change in acceleration.
                assertThat((gaps.get(11).value() - gaps.get(9).value()) / 0.2)
                        .isCloseTo(speeds.get(10).value(), within(0.02));
            }
        }
        assertThat(relativeMps).anyMatch(speedMps -> Math.abs(speedMps) > 0.1);
    }

    @Test
    void aVehicleWhoseGapIsUnknownGetsNone() throws IOException {
        assertThat(vectors(export("s", "duration: 1 s\nvehicles: [{id: a}, {id: b, x: 20 m}]\nrecord: [vehicles]")))
                .containsKeys(of(0, "nodeId"), of(0, "posx"))
                .doesNotContainKeys(of(0, "distance"), of(0, "relativeSpeed"), of(0, "controllerAcceleration"));
    }

    @Test
    void releasedRunsLackWhatTheyDidNotStore() throws IOException {
        Path out = Folders.copy(Folders.RELEASED.resolve("format-1/results"), folder.resolve("out"));

        assertThat(Shell.roadwave("export", out).succeeded().err()).contains("4 run(s)", "relativeSpeed");

        assertThat(vectors(out))
                .containsKeys(of(3, "nodeId"), of(3, "distance"))
                .allSatisfy((name, samples) -> assertThat(name).doesNotContain("relativeSpeed", "controller"));
    }

    @Test
    void runIdsAreOneWordAndDiffer() throws IOException {
        String text = "duration: 1 s\nvehicles: [{id: a}]\n";
        var ids = new ArrayList<String>();
        for (Path out : List.of(
                export("my study", text),
                export("my_study", text),
                export("my study", text + "metrics: {range: 99 m}"))) {
            String id = Files.readAllLines(out.resolve("omnetpp/run-0000.sca")).get(1);
            assertThat(Files.readAllLines(out.resolve("omnetpp/run-0000.vec"))).contains(id);
            ids.add(id);
        }

        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("run my_study-0-[\\w-]+"));
    }
}

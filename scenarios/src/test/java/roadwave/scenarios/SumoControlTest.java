package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.internal.UserCode;
import roadwave.input.internal.text.TextFiles;

/** Applications act on a real SUMO, and the tracks show it. */
@Tag("sumo")
class SumoControlTest {
    private static final Path SIGNAL = Ran.EXAMPLES.resolve("sumo/signal.net.xml");
    private static final String CAR =
            "<vehicle id='v' depart='0' departPos='%d' departSpeed='max'><route edges='%s'/></vehicle>";
    /** One file for all tests, so that each names only its case. */
    private static final String ACTS = """
            import java.util.List;
            import roadwave.facilities.*;
            public record Acts(@roadwave.input.Setting String act) implements Application {
                static void say(Node node, String name, boolean answer) { node.observe(name, answer ? 1 : 0); }
                public void start(Node node) {
                    node.after(1.25, () -> { switch (act) {
                        case "noLane" -> node.changeLane(2, 5);
                        case "noEdge" -> node.stopAt("nowhere", 5, 5);
                        case "noLight" -> node.trafficLight("x");
                        case "lane" -> node.changeLane(1, 99);
                        case "stop" -> {
                            say(node, "near", node.stopAt("east", node.lanePosition().orElseThrow().positionM() + 45, 5));
                            say(node, "opposite", node.stopAt("west", 500, 5));
                            say(node, "ahead", node.stopAt("east", 400, 5));
                        }
                        case "read" -> {
                            node.observe("position", node.lanePosition().orElseThrow().positionM() - node.state().xM());
                            node.observe("line", node.nextTrafficLight().orElseThrow().distanceM() + node.state().xM());
                            double leftS = node.trafficLight("light").remainingS();
                            node.observe("switch", node.timeS() + leftS);
                            node.after(leftS - 0.01, () -> say(node, "before", node.trafficLight("light").state().equals("G")));
                            node.after(leftS + 0.01, () -> say(node, "after", node.trafficLight("light").state().equals("y")));
                        }
                        case "hold" -> {
                            node.setTrafficLightState("light", "r");
                            node.after(70, () -> node.setTrafficLightPhase("light", 2, 10));
                        }
                        case "around" -> say(node, "done", node.rerouteAround(List.of("bc")));
                        case "blocked" -> say(node, "done", node.rerouteAround(List.of("ce")));
                        case "to" -> say(node, "done", node.rerouteTo("bd"));
                        default -> say(node, "done", node.rerouteTo("island"));
                    }});
                }
            }""";

    private SumoFolder folder;

    @BeforeEach
    void needsSumo(@TempDir Path path) {
        SumoFolder.assumeSumo();
        folder = new SumoFolder(path);
    }

    private Ran act(Path scenario, String act, String... changes) throws IOException {
        String application = "applications=[{model: '" + folder.write("Acts.java", ACTS) + "', act: " + act + "}]";
        return Ran.of(
                scenario,
                Stream.concat(
                                Stream.of(application, "record=vehicles", "recordInterval=1 s", "duration=100 s"),
                                Stream.of(changes))
                        .toArray(String[]::new));
    }

    private Path highway() throws IOException {
        return folder.scenario(CAR.formatted(10, "east"), "");
    }

    private static List<Ran.Row> atRest(Ran run) {
        return run.rows("vehicles.csv").stream()
                .filter(row -> row.number("speed_mps") == 0)
                .toList();
    }

    @Test
    void aVehicleChangesLane() throws IOException {
        assertThat(act(highway(), "lane").column("vehicles.csv", "y_m"))
                .startsWith(-4.8, -4.8, -4.8, -1.6)
                .endsWith(-1.6);
    }

    @Test
    void aVehicleStopsWhereItCan() throws IOException {
        Ran run = act(highway(), "stop");

        assertThat(Stream.of("near", "opposite", "ahead").map(name -> run.metric("app." + name + ".mean")))
                .containsExactly(0.0, 0.0, 1.0);
        assertThat(atRest(run))
                .hasSizeBetween(4, 6)
                .allSatisfy(row -> assertThat(row.number("x_m")).isCloseTo(400, within(0.1)));
        assertThat(run.metric("sumo.stops_per_trip")).isEqualTo(1);
    }

    @Test
    void aLightAndTheWayToItAreReadAsOfNow() throws IOException {
        Ran run = act(folder.scenario(SIGNAL, CAR.formatted(10, "in out"), "<step-length value='0.5'/>"), "read");

        assertThat(run.metric("app.position.mean")).isCloseTo(0, within(0.01));
        assertThat(run.metric("app.line.mean")).isCloseTo(600, within(0.01));
        // The yellow of 27 s rules the step that leads up to that time.
        assertThat(run.metric("app.switch.mean")).isCloseTo(26.5, within(1e-9));
        assertThat(run.metric("app.before.mean") + run.metric("app.after.mean")).isEqualTo(2);
    }

    @Test
    void aLightHoldsAStateAndThenResumesItsProgram() throws IOException {
        List<Ran.Row> waiting = atRest(act(folder.scenario(SIGNAL, CAR.formatted(450, "in out"), ""), "hold"));

        // Red from 1.25 s to 71.25 s and for 10 s more, counted from SUMO's next step.
        assertThat(waiting.get(0).number("time_s")).isLessThan(20);
        assertThat(waiting.get(waiting.size() - 1).number("time_s")).isEqualTo(82);
    }

    @ParameterizedTest
    @Tag("validation")
    @CsvSource({"around, 1, ab bd dc ce", "blocked, 0, ab bc ce", "to, 1, ab bd", "unreachable, 0, ab bc ce"})
    void aVehicleIsRerouted(String act, int isDone, String route) throws Exception {
        folder.write("n.xml", """
                <nodes><node id='a' x='0' y='0'/><node id='b' x='200' y='0'/><node id='c' x='300' y='0'/><node id='d' x='250' y='90'/>
                <node id='e' x='400' y='0'/><node id='f' x='0' y='90'/><node id='g' x='90' y='90'/></nodes>""");
        folder.write(
                "e.xml",
                Stream.of("ab", "bc", "bd", "dc", "ce", "fg")
                        .map(edge -> "<edge id='%s' from='%c' to='%c'/>"
                                .formatted(edge.replace("fg", "island"), edge.charAt(0), edge.charAt(1)))
                        .collect(Collectors.joining("", "<edges>", "</edges>")));
        assertThat(new ProcessBuilder("netconvert", "-X", "never", "-n", "n.xml", "-e", "e.xml", "-o", "net.xml")
                        .directory(folder.path().toFile())
                        .start()
                        .waitFor())
                .isZero();

        Ran run = act(
                folder.scenario(
                        folder.path().resolve("net.xml"),
                        CAR.formatted(10, "ab bc ce"),
                        "<vehroute-output value='routes.xml'/><vehroute-output.last-route value='true'/>"),
                act);

        assertThat(run.metric("app.done.mean")).isEqualTo(isDone);
        assertThat(folder.path().resolve("routes.xml")).content().contains("edges=\"" + route + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            noLane  | seed=1                                                   | 7  | has the lanes 0 to 1, not 2
            noEdge  | seed=1                                                   | 8  | no edge 'nowhere'
            noLight | seed=1                                                   | 9  | no traffic light 'x'
            lane    | sumo=                                                    | 10 | needs a live SUMO
            lane    | vehicles=[{id: parked, y: 9 m}]                          | 10 | 'parked' is none
            lane    | sumo.platoons=[{members: [v], leader: constant}]         | 10 | Roadwave drives in a platoon
            """)
    void aBadRequestNamesTheUsersLine(String act, String change, int line, String reason) {
        String source = change.equals("sumo=") ? "vehicles=[{id: v}]" : "seed=1";

        assertThatThrownBy(() -> act(highway(), act, source, change))
                .satisfies(failure ->
                        assertThat(UserCode.blame(failure).orElseThrow()).contains("Acts.java:" + line + ":", reason));
    }

    @Test
    @Tag("validation")
    void adviceSavesStopsWhichAreCountedAsSumoCountsThem() throws IOException {
        Path trips = folder.path().resolve("trips.xml");
        Path example = Ran.EXAMPLES.resolve("speed-advice.yaml");

        Ran without =
                Ran.of(example, "duration=300 s", "sumo.equippedShare=0", "sumo.options=[--tripinfo, '" + trips + "']");
        Ran with = Ran.of(example, "duration=300 s", "sumo.equippedShare=1");

        Map.of("waitingCount", "sumo.stops_per_trip", "duration", "sumo.trip_time_s")
                .forEach((attribute, metric) -> assertThat(without.metric(metric))
                        .isPositive()
                        .isCloseTo(mean(trips, attribute), within(1e-9)));
        assertThat(with.metric("sumo.stops_per_trip")).isLessThan(without.metric("sumo.stops_per_trip") / 2);
    }

    private static double mean(Path trips, String attribute) {
        return Pattern.compile(" " + attribute + "=\"([\\d.]+)\"")
                .matcher(TextFiles.head(trips, Integer.MAX_VALUE))
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .average()
                .orElseThrow();
    }
}

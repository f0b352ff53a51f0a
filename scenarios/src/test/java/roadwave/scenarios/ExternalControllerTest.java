package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;

/** The same law gives the same run in every language. */
class ExternalControllerTest {
    /** It reads every field of the situation, remembers, and listens to the member behind. */
    private static final String JAVA = """
            import roadwave.input.*;
            import roadwave.mobility.*;
            public record Law(@Setting(unit = Unit.METRE) double gapM) implements Controller {
                public double steadyGapM(double speedMps) { return gapM + 0.01 * speedMps; }
                public double accelerationMps2(Situation now) { throw new IllegalStateException(); }
                public boolean listensTo(int member, int index) { return member == 0 || member == index + 1; }
                static double sum(VehicleState s) {
                    return s.id().charAt(2) + s.timeS() + s.xM() / 100 + 2 * s.yM() + s.headingDeg() / 3 + 4 * s.speedMps()
                        + 5 * s.accelerationMps2() + 6 * s.commandedAccelerationMps2() + 7 * s.lengthM();
                }
                public Controller forOneVehicle() {
                    return new Controller() {
                        double memory;
                        public double steadyGapM(double speedMps) { return Law.this.steadyGapM(speedMps); }
                        public boolean listensTo(int member, int index) { return Law.this.listensTo(member, index); }
                        public double accelerationMps2(Situation now) {
                            double all = sum(now.own()) + now.index() + 2 * now.platoonSize() + 3 * now.cruiseMps2();
                            for (int member = 0; member < now.platoonSize(); member++) {
                                var cam = now.cam(member).orElse(null);
                                all += cam == null ? 1 : (member + 1) * (sum(cam.state()) + 2 * cam.ageS() + cam.speedMps());
                            }
                            memory += now.stepS() * (all - memory);
                            var radar = now.radar().orElse(null);
                            double speed = now.own().speedMps();
                            return radar == null ? now.cruiseMps2()
                                : memory / 1e5 + 0.3 * (radar.gapM() - steadyGapM(speed)) + radar.speedMps() - speed;
                        }
                    };
                }
            }
            """;

    private static final String PYTHON = """
            def total(s):
                return (ord(s.id[2]) + s.time_s + s.x_m / 100 + 2 * s.y_m + s.heading_deg / 3 + 4 * s.speed_mps
                    + 5 * s.acceleration_mps2 + 6 * s.commanded_acceleration_mps2 + 7 * s.length_m)
            class Controller:
                def __init__(self, gap): self.gap, self.memory = gap, 0.0
                def steady_gap_m(self, speed_mps): return self.gap + 0.01 * speed_mps
                def listens_to(self, member, index): return member in (0, index + 1)
                def acceleration_mps2(self, now):
                    all = total(now.own) + now.index + 2 * now.platoon_size + 3 * now.cruise_mps2
                    for member in range(now.platoon_size):
                        cam = now.cam(member)
                        all += 1 if cam is None else (member + 1) * (total(cam.state) + 2 * cam.age_s + cam.speed_mps)
                    self.memory += now.step_s * (all - self.memory)
                    speed = now.own.speed_mps
                    if now.radar is None:
                        return now.cruise_mps2
                    return self.memory / 1e5 + 0.3 * (now.radar.gap_m - self.steady_gap_m(speed)) + now.radar.speed_mps - speed
            """;

    /** Prints among its answers, and holds its speed. */
    private static final String CHATTY_PROGRAM = """
            public class Chatty {
                public static void main(String[] arguments) {
                    var gap = new String[1];
                    System.out.println("a banner");
                    new java.io.BufferedReader(new java.io.InputStreamReader(System.in)).lines().forEach(line -> {
                        String[] words = line.split(" ");
                        switch (words[0]) {
                            case "set" -> gap[0] = words[2];
                            case "new" -> System.out.println("no line break@ok");
                            case "listens" -> System.out.println("@ok 0");
                            case "gap" -> System.out.println("@ok " + gap[0]);
                            case "step" -> System.out.println("@ok " + (words[11].equals("2") ? -1 : 0));
                            default -> {}
                        }
                    });
                }
            }
            """;

    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return "'" + Files.writeString(folder.resolve(name), text) + "'";
    }

    private static String listing(String language) throws IOException {
        return Files.readString(Ran.EXAMPLES.resolveSibling("docs/controllers.md"))
                .split("```" + language + "\n")[1]
                .split("```")[0];
    }

    private static void assertSame(Ran one, Ran other) {
        assertThat(one.result.fingerprint()).isEqualTo(other.result.fingerprint());
        assertThat(one.metrics()).isEqualTo(other.metrics());
        assertThat(one.fileNames()).isEqualTo(other.fileNames()).contains("member-series.csv");
        one.fileNames().forEach(file -> assertThat(one.text(file)).as(file).isEqualTo(other.text(file)));
    }

    private Ran inBothLanguages(String scenario, String key) throws IOException {
        Installed.assume("python3");
        Ran python = Ran.of(scenario, key + "={model: " + write("law.py", PYTHON) + ", gap: 500 cm}");
        assertSame(python, Ran.of(scenario, key + "={model: " + write("Law.java", JAVA) + ", gap: 5 m}"));
        return python;
    }

    @Test
    void pythonEqualsJavaUnderLossWithManoeuvresAndAFallback() throws IOException {
        Ran run = inBothLanguages("""
                duration: 40 s
                faults: [{model: burst, probability: 0.2, meanDuration: 300 ms}]
                platoons:
                  - size: 5
                    leader: sinusoidal
                    prediction: true
                    radar: {gapNoise: 5 cm}
                    fallback: {model: acc, after: 900 ms}
                    manoeuvres:
                      - {model: leave, at: 1 s, member: 2, lane: 1}
                      - {model: join, at: 12 s, lane: 0, behind: 30 m}
                """, "platoons.0.controller");

        assertThat(run.text("platoon-log.csv")).contains("fallback", "return", "left", "join");
    }

    @Test
    void pythonEqualsJavaThroughAPileUp() throws IOException {
        Ran run = inBothLanguages(
                "duration: 10 s\nplatoons: [{size: 20, leader: {model: braking, deceleration: 8 m/s^2, start: 1 s}}]",
                "platoons.0.controller");

        assertThat(run.metric("collisions")).isGreaterThan(2);
    }

    @Test
    @Tag("sumo")
    void pythonEqualsJavaInSumo() throws IOException {
        SumoFolder.assumeSumo();

        Ran run = inBothLanguages(
                "extends: '" + Ran.EXAMPLES.resolve("sumo-live.yaml") + "'\nduration: 10 s\nrecord: vehicles",
                "sumo.platoons.0.controller");

        assertThat(run.rows("member-series.csv", "id", "p.3")).isNotEmpty();
    }

    @Test
    void theManualsListingsInCAndPythonAgree() throws IOException {
        Installed.assume("python3");
        Installed.assume("cc");
        write("follower.c", listing("c"));
        Process compiler = new ProcessBuilder(List.of("cc", "-ffp-contract=off", "-o", "the follower", "follower.c"))
                .directory(folder.toFile())
                .start();
        assertThat(compiler.onExit().join().exitValue()).isZero();
        String scenario = "duration: 10 s\nplatoons: [{size: 4, leader: sinusoidal, controller: {%s, gain: 0.4}}]";
        String program = "model: program, file: '" + folder.resolve("the follower") + "'";

        assertSame(
                Ran.of(scenario.formatted(program + ", gap: 10 m")),
                Ran.of(scenario.formatted("model: " + write("mine.py", listing("python")) + ", gap: 10 m")));
        assertThatThrownBy(() -> Ran.of(scenario.formatted(program)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the follower: it needs the key gap");
    }

    @Test
    void aProgramUnderAnInterpreterMayPrintAmongItsAnswers() throws IOException {
        Ran run = Ran.of("duration: 3 s\nplatoons: [{size: 3, controller: {model: program, gap: 20 m, file: "
                + write("Chatty.java", CHATTY_PROGRAM)
                + ", interpreterOptions: '-XX:TieredStopAtLevel=1', interpreter: '"
                + Path.of(System.getProperty("java.home"), "bin", "java") + "'}}]");

        assertThat(run.metric("min_gap_m")).isCloseTo(20, within(1e-6));
        assertThat(Ran.numbers(run.rows("member-series.csv", "time_s", "3"), "acceleration_mps2"))
                .containsExactly(new double[] {0, 0, -1}, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"model: program, file: %s", "model: %s, interpreter: ./no-such-python"})
    void whatCannotBeStartedIsAnInputError(String keys) throws IOException {
        String controller = keys.formatted(write("mine.py", ""));

        assertThatThrownBy(() -> Ran.of("duration: 1 s\nplatoons: [{controller: {" + controller + "}}]"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("scenario:2: platoons.0.controller: cannot start", "interpreter");
    }
}

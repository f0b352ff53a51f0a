package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.ModelFailure;
import roadwave.engine.internal.SpareCores;
import roadwave.input.InputException;
import roadwave.results.internal.store.RunOutput;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.wiring.RunProgress;

class PythonControllerTest {
    private static final String SCRIPT = """
            import os, random, sys; %s
            class Controller:
                def __init__(self, gain=1, other=None): self.gain = gain
                def steady_gap_m(self, speed_mps): return 20
                def acceleration_mps2(self, now):
                    return %s
            """;

    private final List<StudyPlan> plans = new ArrayList<>();
    private Path folder;

    @BeforeEach
    void needsPython(@TempDir Path temporary) {
        Installed.assume("python3");
        folder = temporary.resolve("my 'own' $controllers");
    }

    @AfterEach
    void release() {
        plans.forEach(StudyPlan::release);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private StudyPlan plan(String script, String keys, String more) throws IOException {
        write("mine.py", script);
        plans.add(new StudyPlan(ScenarioSource.read(write(
                "s.yaml",
                "duration: 1 s\nplatoons: [{size: 3, controller: {model: mine.py, " + keys + "}}]\n" + more))));
        return plans.get(plans.size() - 1);
    }

    private static Map<String, Double> run(StudyPlan plan, int run, RunProgress progress) {
        return plan.simulation()
                .run(plan.settings(run), RunOutput.discarded(), progress, List.of(), new SpareCores())
                .summary()
                .metrics();
    }

    private static Map<String, Double> run(StudyPlan plan, int run) {
        return run(plan, run, new RunProgress() {});
    }

    @Test
    void argumentsArriveInSiUnitsAndSurviveTheResolvedScenario() throws IOException {
        StudyPlan plan = plan(
                SCRIPT.formatted("", "open('got', 'w').write(ascii((self.gain, self.other))) * 0")
                        .replace("self.gain = gain", "self.gain, self.other = gain, other"),
                "other: {list: [3, 36 km/h, 500ms, 15 %, 1500 kg, 180 deg, 5 mW], 'a: b': 'ü, \"x\"', use: off, no: ~}",
                "sweep: {platoons.0.controller.gain: [1 km, 2 km]}");
        String expected = "(2000.0, {'list': [3, 10.0, 0.5, 0.15, 1500.0, 3.141592653589793, 0.005],"
                + " 'a: b': '\\xfc, \"x\"', 'use': False, 'no': None})";

        run(plan, 1);
        assertThat(folder.resolve("got")).hasContent(expected);

        Files.delete(folder.resolve("got"));
        Scenario.parse(plan.resolved(plan.settings(1))).run();
        assertThat(folder.resolve("got")).hasContent(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gian: 2    | gain=1           | gain=1     | mine.py:2: Controller has no argument 'gian'; it takes gain, other
            other: 2   | gain=1           | gain       | mine.py:2: Controller needs the key 'gain'
            gain: 2 kN | gain=1           | gain=1     | s.yaml:2: platoons.0.controller.gain: unknown unit in '2 kN'
            gain: 2    | class Controller | class Mine | mine.py:1: expected a class Controller
            gain: 2    | def acceleration | def accel  | mine.py:2: Controller needs a method acceleration_mps2(self, now)
            gain: 2    | (self, now)      | (now)      | mine.py:5: expected acceleration_mps2(self, now)
            gain: 2    | return 20        | return 2 0 | mine.py:4: SyntaxError
            gain: 2    | return 20        | pass       | mine.py:4: steady_gap_m returned None
            gain: 2    | import os        | import oss | mine.py:1: ModuleNotFoundError: No module named 'oss'
            """)
    void aFaultyScriptIsAnInputError(String keys, String sound, String faulty, String message) {
        assertThatThrownBy(() -> plan(SCRIPT.formatted("", "0").replace(sound, faulty), keys, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            float('nan')             | mine.py:5: acceleration_mps2 returned nan
            '1'                      | mine.py:5: acceleration_mps2 returned '1'
            helper.divide(0)         | helper.py:2: ZeroDivisionError
            now.cam(-1)              | mine.py:6: IndexError: cam(-1): the platoon's members are 0 to 2
            sys.exit(3)              | mine.py:6: SystemExit: 3
            """)
    void aFailureNamesTheVehicleAndTimeAndSparesTheNextRun(String fault, String message) throws IOException {
        write("helper.py", "def divide(by):\n    return 1 / by");
        StudyPlan plan = failingAtFirst(fault, "");

        assertThatThrownBy(() -> run(plan, 0))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContainingAll("p.2", "0.50 s", message);
        assertThat(run(plan, 1)).containsEntry("collisions", 0.0);
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            os._exit(7)              | 60 s | mine.py: its process ended with status 7
            os.kill(os.getpid(), 9)  | 60 s | as after signal 9
            sum(iter(int, 1))        | 3 s  | mine.py: gave no answer within 3 s
            """)
    void aDeadOrHungProcessFailsItsRunAlone(String fault, String limit, String message) throws IOException {
        write("helper.py", "import os\nopen('pid', 'w').write(str(os.getpid()))");
        StudyPlan plan = failingAtFirst(fault, "answerWithin: " + limit);

        assertThatThrownBy(() -> run(plan, 0))
                .isInstanceOf(ModelFailure.class)
                .hasMessageContainingAll("0.50 s", message);
        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")))))
                .isEmpty();
        assertThat(run(plan, 1)).containsEntry("collisions", 0.0);
    }

    private StudyPlan failingAtFirst(String fault, String keys) throws IOException {
        return plan(
                SCRIPT.formatted(
                        "import helper", fault + " if self.gain and now.index == 2 and now.own.time_s >= 0.5 else 0"),
                keys,
                "sweep: {platoons.0.controller.gain: [1, 0]}");
    }

    @ParameterizedTest
    @CsvSource({"random, random.random()", "numpy, __import__('numpy').random.rand()"})
    void runsShareAProcessAndDependOnNothingBeforeThem(String library, String draw) throws IOException {
        assumeTrue(new ProcessBuilder("python3", "-c", "import " + library)
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                == 0);
        write("parts/state.py", "import os\nopen('pids', 'a').write('%d\\n' % os.getpid())\ncalls = []");
        StudyPlan plan = plan(
                SCRIPT.formatted(
                        "from parts import state; calls = []",
                        "calls.append(1) or state.calls.append(1) or len(calls + state.calls) / 1e3 + " + draw),
                "",
                "repetitions: 2");

        Map<String, Double> first = run(plan, 0);
        assertThat(run(plan, 1).get("min_gap_m")).isNotEqualTo(first.get("min_gap_m"));
        assertThatThrownBy(() -> run(plan, 1, new RunProgress() {
                    @Override
                    public void advanced(double share) {
                        assertThat(share).isLessThan(0.5);
                    }
                }))
                .as("cut short")
                .isInstanceOf(AssertionError.class);
        assertThat(run(plan, 0)).isEqualTo(first);

        List<String> pids = Files.readAllLines(folder.resolve("pids"));
        assertThat(pids).hasSizeGreaterThan(4).containsOnly(pids.get(0));
        plan.release();
        assertThat(ProcessHandle.of(Long.parseLong(pids.get(0)))).isEmpty();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).noneMatch(file -> file.endsWith("__pycache__"));
        }
    }

    @Test
    void theModulesBesideItCountAsInputs() throws IOException {
        List<Path> counted = List.of(
                write("helper.py", "def later():\n    import loose.part"),
                write("loose/part.py", ""),
                write("package/__init__.py", ""),
                write("package/inner/__init__.py", ""));
        write("unrelated/plot.py", "");
        write("venv/pyvenv.cfg", "");
        write("venv/library.py", "");
        StudyPlan plan = plan(SCRIPT.formatted("# import venv", "0"), "", "");

        assertThat(plan.simulation().indirectInputs(plan.settings(0))).isEqualTo(counted);
    }

    @ParameterizedTest
    @CsvSource({"helper.py", "gains.txt"})
    void editingWhatItReadsMakesAStudyStale(String file) throws IOException {
        write("helper.py", "");
        write("gains.txt", "");
        plan(SCRIPT.formatted("import helper", "0"), "dependsOn: gains.txt", "");
        Scenario scenario = Scenario.read(folder.resolve("s.yaml"));
        scenario.runInto(folder.resolve("out"));
        scenario.runInto(folder.resolve("out"));

        write(file, "# edited");

        assertThatThrownBy(() -> scenario.runInto(folder.resolve("out")))
                .hasMessageContaining(file + ": its content has changed");
    }
}

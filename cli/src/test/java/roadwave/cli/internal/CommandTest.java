package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.report.internal.figure.FigureFiles;
import roadwave.results.internal.study.StudyFolder;

class CommandTest {
    static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
    static final String STUDY = """
            duration: 8 s
            repetitions: 2
            record: replay
            platoons: [{id: "%1$s", size: 2, leader: sinusoidal}]
            variants: {"%1$s": {}, "=1+1": {mac.eifs: true}}
            sweep: {radio.txPower: [-20 dBm, 0 dBm]}
            figures: [{metric: pdr, x: radio.txPower, name: lines}, {metric: pdr, kind: heatmap, name: map}]
            """.formatted(HOSTILE);

    @TempDir
    Path folder;

    private Path scenario(String text) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), text);
    }

    @Test
    void aStudyIsRunReportedRedrawnAndExported() throws Exception {
        Path out = folder.resolve("out");
        Shell run = Shell.roadwave("run", scenario(STUDY), "--out", out).succeeded();

        assertThat(run.out()).contains("Delivery ratio", "report.html");
        assertThat(run.err()).contains("8 run(s) 100%");
        assertThat(Files.readString(out.resolve("report.html")))
                .doesNotContain(HOSTILE)
                .contains("&lt;img src=x");
        assertThat(Files.readString(out.resolve("runs/0000/replay.html"))).doesNotContain(HOSTILE);
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .hasSize(9)
                .element(3)
                .asString()
                .startsWith("2,'=1+1,-20 dBm,0,1,");
        assertThat(out.resolve("runs/0007").toFile().list())
                .contains("scenario.yaml", "summary.json", "timing.json", "pdr.csv", "data-age.csv");
        if (FigureFiles.canDraw()) {
            for (String name : List.of(
                    "lines",
                    "map",
                    "shadowing-autocorrelation",
                    "channel-gain",
                    "conditional-data-age",
                    "platoon-0-point-0")) {
                assertThat(out.resolve("figures").toFile().list())
                        .contains(name + ".png", name + ".pdf", name + ".csv");
                assertThat(DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(out.resolve("figures/" + name + ".svg").toFile())
                                .getDocumentElement()
                                .getAttribute("width"))
                        .isEqualTo("252pt");
            }
        }

        Files.delete(folder.resolve("s.yaml"));
        Shell.roadwave(
                        "report",
                        out,
                        "--figure",
                        "metric: data_age, kind: tail, name: extra, where: {radio.txPower: 0 dBm}")
                .succeeded();
        assertThat(Files.readAllLines(out.resolve("figures/extra.csv")))
                .hasSizeGreaterThan(100)
                .noneMatch(line -> line.contains("-20 dBm"));

        Shell.roadwave("export", out).succeeded();
        assertThat(Files.readAllLines(out.resolve("omnetpp/run-0001.sca")))
                .startsWith("version 3")
                .contains("itervar radio_txPower \"0 dBm\"", "scalar Highway pdr 1");
        assertThat(Files.readAllLines(out.resolve("omnetpp/run-0001.vec")))
                .contains("vector 0 Highway.node[0].appl speed ETV", "0 0 0 27.7778");
    }

    @Test
    void otherResultsAreReplacedOnlyWithTheFlag() throws IOException {
        Object[] run = {
            "run",
            scenario("duration: 1 s\nvehicles: [{id: a}]"),
            "--out",
            folder.resolve("out"),
            "--shard=1/1",
            "--quiet",
            "--seed=1"
        };
        Shell.roadwave(run).succeeded();
        run[6] = "--seed=2";

        assertThat(Shell.roadwave(run).status()).isEqualTo(2);
        run[5] = "--overwrite";
        Shell.roadwave(run).succeeded();
        assertThat(folder.resolve("out/runs/0000/summary.json")).content().contains("\"seed\": 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set=radio.txPower=5 | --set: radio.txPower: the unit is missing
            --set=duration        | expected KEY=VALUE
            --threads=0           | --threads: expected 1 or more
            --shard=3/2           | --shard: expected i/n
            --time=1:00           | need --slurm
            --figure=pdrr         | --figure
            --quite               | --quiet
            """)
    void aBadOptionExitsWithTwoAndNoTrace(String option, String message) throws IOException {
        Shell run = Shell.roadwave(
                "run", scenario("duration: 1 s\nvehicles: [{id: a}]"), "--out", folder.resolve("out"), option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void checkPrintsSettingsBudgetTraceAndRuns() {
        assertThat(Shell.roadwave("check", Shell.ROOT.resolve("examples/sumo-trace.yaml"), "--set", "repetitions=3")
                        .succeeded()
                        .out())
                .contains("sensitivity: -94 dBm", "Link budget", "Trace: 28 vehicles", "3 runs");
    }

    @Test
    void theBestPointOfALineIsMarked() throws IOException {
        Path study = scenario("""
                duration: 2 s
                vehicles: [{id: a}, {id: b, x: 20 m}]
                sweep: {cam.rate: [5 Hz, 20 Hz, 10 Hz]}
                figures: [{name: age, metric: data_age_s.mean, logX: true, mark: least}]
                """);
        Shell.roadwave("run", study, "--out", folder.resolve("out")).succeeded();

        assertThat(Files.readAllLines(folder.resolve("out/figures/age.csv")))
                .filteredOn(row -> row.contains("least"))
                .singleElement(STRING)
                .startsWith(",least of those tried,20,0.02");
    }

    @Test
    void aLinkThatIsMostlyUnheardIsNotMarkedAsTheFreshest() throws IOException {
        Path study = scenario("""
                duration: 2 s
                vehicles: [{id: a}, {id: b, x: 20 m}]
                variants:
                  slow: {cam.rate: 10 Hz}
                  fast: {cam.rate: 20 Hz}
                  deaf: {cam.rate: 50 Hz, faults: [{model: outage, to: 1.5 s}]}
                figures: [{name: age, metric: data_age_s.mean, mark: least}]
                """);
        Shell.roadwave("run", study, "--out", folder.resolve("out")).succeeded();

        assertThat(Files.readAllLines(folder.resolve("out/figures/age.csv")))
                .filteredOn(row -> row.contains("least"))
                .singleElement(STRING)
                .contains("fast");
    }

    /** Those of the network simulator. */
    static List<String> examples() throws IOException {
        return new Examples()
                .names().stream().filter(name -> !name.equals("hall-sounding")).toList();
    }

    @Tag("validation")
    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValidWhereInitPutsItAndResolvesToItself(String name) throws IOException {
        if (new Examples().copy(name, folder).stream().anyMatch(file -> file.endsWith(".py"))) {
            Shell.assumePython();
        }

        String resolved = Shell.roadwave("check", folder.resolve(name + ".yaml"))
                .succeeded()
                .out();

        assertThat(Shell.roadwave("check", scenario(resolved)).succeeded().out())
                .startsWith(resolved.substring(0, resolved.indexOf("# Link budget")));
    }

    @Test
    void initKeepsAFileThatWasEdited() throws IOException {
        Files.writeString(folder.resolve("AgeAwareController.java"), "mine");

        assertThatThrownBy(() -> new Examples().copy("custom-controller", folder))
                .hasMessageContaining("exists already");
        assertThat(folder.toFile().list()).containsExactly("AgeAwareController.java");
    }

    @Test
    void theSchemaAndTheKeyReferenceAreCurrent() {
        assertThat(Shell.ROOT.resolve("docs/scenario.schema.json"))
                .as("roadwave schema > docs/scenario.schema.json")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(Shell.roadwave("schema").out());
        assertThat(Shell.ROOT.resolve("docs/keys.md"))
                .as("roadwave schema --markdown > docs/keys.md")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(Shell.roadwave("schema", "--markdown").out());
    }

    @Tag("validation")
    @Test
    void withoutFontsTheNumbersAreStillWritten() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"));
        var command = new ProcessBuilder(Shell.command(
                "-Duser.home=" + folder,
                "run",
                scenario("duration: 1 s\nplatoons: [{}]"),
                "--out",
                folder.resolve("out")));
        command.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());

        assertThat(Shell.execute(command).succeeded().err()).contains("no fonts", "apt install");
        assertThat(folder.resolve("out/figures").toFile().list())
                .contains("delivery.csv")
                .doesNotContain("delivery.png");
    }

    @Tag("validation")
    @Test
    void aStudyThatIsKilledAgainAndAgainEndsAsAnUnbrokenOne() throws Exception {
        Path file = scenario(
                "duration: 20 s\nrepetitions: 20\nplatoons: [{size: 4}]\nsweep: {radio.txPower: [-20 dBm, 0 dBm]}");
        Path out = folder.resolve("out");
        var finished = new HashMap<Path, String>();
        for (int reached : List.of(2, 11, 24)) {
            Process process = new ProcessBuilder(Shell.command("-Xmx256m", "run", file, "--out", out, "--quiet"))
                    .inheritIO()
                    .start();
            while (process.isAlive() && !Files.exists(new StudyFolder(out).run(reached))) {
                Thread.sleep(2);
            }
            process.destroyForcibly().waitFor();
            for (int run = 0; run < 40; run++) {
                Path timing = new StudyFolder(out).run(run).resolve("timing.json");
                if (Files.exists(timing)) {
                    finished.putIfAbsent(timing, Files.readString(timing));
                }
            }
        }
        Shell.roadwave("run", file, "--out", out, "--threads=2").succeeded();
        Shell.roadwave("run", file, "--out", folder.resolve("whole"), "--threads=1")
                .succeeded();

        assertThat(finished)
                .hasSizeGreaterThan(20)
                .allSatisfy((timing, content) -> assertThat(timing).hasContent(content));
        assertThat(out.resolve("runs").toFile().list()).hasSize(40);
        Stream.of("summary.csv", "aggregate.csv")
                .forEach(name -> assertThat(out.resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name)));
    }

    @Tag("validation")
    @Test
    void aFullDiskIsReportedAndDamagesNothing() throws IOException {
        assumeTrue(Files.exists(Path.of("/bin/sh")));
        Object[] run = {
            "run",
            scenario("duration: 9 s\nplatoons: [{}]\nsweep: {record: [[], frames]}"),
            "--out",
            folder.resolve("out"),
            "--shard=1/1",
            "--threads=1"
        };
        // A limit on file size fails writes as a full disk does.
        Shell limited = Shell.execute(new ProcessBuilder(Stream.concat(
                        Stream.of("/bin/sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"),
                        Shell.command("-Xmx256m", run).stream())
                .toList()));

        assertThat(limited.status()).isEqualTo(1);
        assertThat(limited.err())
                .contains("cannot write to", "the same command resumes")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("out/runs").toFile().list()).containsExactly("0000");
        assertThat(Shell.roadwave(run).succeeded().err()).contains("1 run(s) are stored, 1 to make");
    }
}

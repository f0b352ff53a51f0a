package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** What SUMO reads counts in a run's identity, and what it writes stays with the run. */
class SumoFilesTest {
    private static final String LOOP = "<inductionLoop id='%s' lane='east_0' pos='50' period='5' file='%s'/>";

    private SumoFolder folder;
    private Path out;

    @BeforeEach
    void makeFolder(@TempDir Path path) {
        folder = new SumoFolder(path.resolve("in"));
        out = path.resolve("out");
    }

    private static Map<String, String> contents(Path root) throws IOException {
        var contents = new TreeMap<String, String>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(root.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        contents.keySet().removeIf(name -> name.endsWith("timing.json"));
        return contents;
    }

    private Scenario withOutputs(String firstLoopFile, String secondLoopFile) throws IOException {
        SumoFolder.assumeSumo();
        folder.write(
                "d/loops.xml",
                "<additional>" + LOOP.formatted("one", firstLoopFile) + LOOP.formatted("two", secondLoopFile)
                        + "</additional>");
        folder.write("trips.xml", "mine");
        return Scenario.read(folder.scenario(SumoFolder.CARS, "<a value='d/loops.xml'/><tripinfo value='trips.xml'/>"))
                .with(
                        "sumo.options",
                        "[--fcd-output, '" + folder.path().resolve("fcd.xml.gz")
                                + "', -l, said.txt, --output-prefix, TIME]");
    }

    @Test
    @Tag("sumo")
    void runsSideBySideKeepTheirOwnOutputsAndRepeatToTheByte() throws IOException {
        Scenario scenario = withOutputs("one.xml", folder.path() + "/two.xml").with("repetitions", "2");
        Map<String, String> before = contents(folder.path());

        scenario.runInto(out);
        scenario.runInto(out.resolveSibling("TIME again"));

        assertThat(contents(folder.path())).isEqualTo(before);
        assertThat(contents(out.resolve("runs"))).isEqualTo(contents(out.resolveSibling("TIME again/runs")));
        for (int run = 0; run < 2; run++) {
            assertThat(contents(out.resolve("runs/000" + run + "/sumo")))
                    .containsOnlyKeys("fcd.xml.gz", "one.xml", "two.xml", "trips.xml", "said.txt")
                    .extractingByKey("one.xml")
                    .asString()
                    .contains("<seed value=\"" + (run + 1) + "\"", "id=\"one\"", "</detector>");
        }
    }

    @Test
    @Tag("sumo")
    void outputsOfOneNameStayApart() throws IOException {
        Scenario scenario = withOutputs("loop.xml", "../loop.xml").with("repetitions", "2");
        Map<String, String> before = contents(folder.path());

        scenario.runInto(out);

        assertThat(contents(folder.path())).isEqualTo(before);
        assertThat(out.resolve("runs/0001/sumo/d-loop.xml")).content().contains("id=\"one\"");
        assertThat(out.resolve("runs/0001/sumo/in-loop.xml")).content().contains("id=\"two\"");
    }

    @Test
    @Tag("sumo")
    void aSingleRunAlsoWritesWhereAScriptLooks() throws IOException {
        Path fcd = folder.path().resolve("fcd.xml");
        Scenario scenario = withOutputs("one.xml", "NUL").with("sumo.options", "[--fcd-output, '" + fcd + "']");

        scenario.runInto(out);

        assertThat(fcd).content().contains("id=\"f.2\"", "</fcd-export>");
        assertThat(folder.path().resolve("trips.xml")).hasContent("mine");

        scenario.run();

        assertThat(folder.path().resolve("d/one.xml")).content().contains("</detector>");
    }

    @Test
    @Tag("sumo")
    void outputsAreCheckedAndMadeAgainLikeARunsOtherFiles() throws IOException {
        Scenario scenario = withOutputs("one.xml", "NUL").with("repetitions", "2");
        scenario.runInto(out);
        Map<String, String> whole = contents(out.resolve("runs"));
        Files.delete(out.resolve("runs/0001/sumo/one.xml"));
        Path notes = Files.writeString(out.resolve("runs/0001/sumo/notes.txt"), "mine");

        scenario.runInto(out);

        assertThat(notes).hasContent("mine");
        assertThat(contents(out.resolve("runs"))).containsAllEntriesOf(whole);
    }

    @Test
    @Tag("sumo")
    void aChangedIncludedFileIsAChangedInput() throws IOException {
        SumoFolder.assumeSumo();
        folder.write("inner.xml", "<routes>" + SumoFolder.CARS + "</routes>");
        Scenario scenario = Scenario.read(folder.scenario("<include href='inner.xml'/>", ""));
        scenario.runInto(out);

        folder.write("inner.xml", "<routes/>");

        assertThatThrownBy(() -> scenario.runInto(out)).hasMessageContaining("inner.xml: its content has changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <a v='d/top.xml'/>                                    | []                          | top.xml mid.xml.gz sign.xml edges.txt
            <input><additional>d/sign.xml</additional></input>    | []                          | sign.xml
            <w value='d/sign.xml d/edges.txt'/>                   | []                          | sign.xml edges.txt
            <weights value='d/a%20b.xml, d/sign.xml'/>            | []                          | a_b.xml sign.xml
            <a value='d/sign.xml${NO_SUCH_VARIABLE}'/>            | []                          | sign.xml
            <a value='d/top.xml'/>                                | [-va, d/sign.xml]           | sign.xml
            <fcd-output.filter-edges.input-file v='d/edges.txt'/> | [--fcd-output=d/sign.xml]   | edges.txt
            <a value='d/top.xml'/>                                | [-c, d/other.cfg]           | other.cfg sign.xml
            """)
    void everyInputIsFoundHoweverItIsNamed(String config, String options, String expected) throws IOException {
        folder.write(
                "d/top.xml",
                "<additional><include href='e/mid.xml.gz'/>" + LOOP.formatted("one", "a b.xml") + "</additional>");
        try (var zip = new GZIPOutputStream(Files.newOutputStream(folder.write("d/e/mid.xml.gz", "")))) {
            zip.write("""
                    <additional><include href='../top.xml'/><variableSpeedSign file='../sign.xml'/>
                    <edgeData file='../a b.xml' edgesFile='../edges.txt'/></additional>""".getBytes(StandardCharsets.UTF_8));
        }
        folder.write("d/sign.xml", "<vss/>");
        folder.write("d/a b.xml", "<meandata/>");
        folder.write("d/edges.txt", "edge:east");
        folder.write("d/other.cfg", "<configuration><a value='sign.xml'/></configuration>");
        var plan =
                new StudyPlan(ScenarioSource.read(folder.scenario("", config)).with("sumo.options", options, "test"));

        assertThat(plan.simulation().indirectInputs(plan.settings(0)).stream()
                        .map(file -> file.getFileName().toString().replace(' ', '_'))
                        .filter(name -> !name.equals("r.xml") && !name.equals("highway.net.xml")))
                .containsExactlyInAnyOrder(expected.split(" "));
    }
}

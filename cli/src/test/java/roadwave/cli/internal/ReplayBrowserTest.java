package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The replay in Chromium, as a user would use it. */
@Tag("validation")
class ReplayBrowserTest {
    private static final int LAPTOP_PX = 1366;
    private static final int PHONE_PX = 390;
    private static final String HOME = "\uE011";
    private static final String END = "\uE010";
    private static final String RIGHT = "\uE014";
    private static final String CRASHING = """
            duration: 8 s
            platoons:
              - size: 4
                controller: {model: cacc, gap: 2 m}
                leader: {model: braking, deceleration: 8 m/s^2, start: 3 s}
                fallback: {model: acc, after: 2 s}
            faults: [{model: outage, from: 2.5 s}]
            """;
    /** Whether each member's own colour is on the canvas where the member is. */
    private static final String PLATOON_IS_DRAWN = """
            return player.platoon.numbers.every((number) => {
              const pixel = element("road").getContext("2d").getImageData(...player.camera.pixel(player.places.get(number)), 1, 1).data;
              return `rgb(${pixel.slice(0, 3)})` === memberColour(player.platoon, number);
            });
            """;

    private static Chromium browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startTheBrowser() throws Exception {
        browser = new Chromium();
    }

    @AfterAll
    static void stopTheBrowser() throws Exception {
        browser.quit();
    }

    @AfterEach
    void noScriptHasFailed() throws Exception {
        assertThat(browser.evaluate("return failures")).isEmpty();
    }

    /** Returns the run's folder. */
    private Path run(String scenario) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario + "\nrecord: replay");
        Shell.roadwave("run", file, "--shard", "1/1", "--out", folder.resolve("out"))
                .succeeded();
        return folder.resolve("out/runs/0000");
    }

    /** Opens a copy, far from the files beside the page. */
    private void open(Path run, int widthPx) throws Exception {
        browser.open(Files.copy(run.resolve("replay.html"), folder.resolve("copy.html")), widthPx, 768);
        browser.evaluate("""
                window.failures = [];
                window.onerror = (message) => failures.push(message);
                while (!window.player && !element("status").textContent) await new Promise((done) => setTimeout(done, 20));
                """);
        assertThat(browser.text("#clock")).as(browser.text("#status")).isNotEmpty();
        assertThat(browser.evaluate("return document.documentElement.scrollWidth")
                        .asInt())
                .isLessThanOrEqualTo(widthPx);
    }

    private static double clockS() throws Exception {
        return Double.parseDouble(browser.text("#clock").replace(" s", ""));
    }

    private static double firstTimeS(Path table) throws IOException {
        return Double.parseDouble(Files.readAllLines(table).get(1).split(",", 2)[0]);
    }

    @ParameterizedTest
    @ValueSource(ints = {LAPTOP_PX, PHONE_PX})
    void itOpensOnTheCrashAndAMarkLeadsToItsTime(int widthPx) throws Exception {
        Path run = run(CRASHING);
        open(run, widthPx);

        // The clock has two decimals, and members are sampled every 100 ms.
        assertThat(clockS()).isCloseTo(firstTimeS(run.resolve("crashes.csv")), within(0.01));
        assertThat(browser.text("#caption")).contains("p.1 runs into p.0");
        assertThat(browser.evaluate(PLATOON_IS_DRAWN).asBoolean()).isTrue();
        assertThat(browser.text("#charts")).contains("Gap", "Speed", "data age");
        browser.click(".fallback .mark:last-child");
        assertThat(clockS()).isCloseTo(firstTimeS(run.resolve("platoon-log.csv")), within(0.2));
        browser.click(".blackout .mark");
        assertThat(browser.text("#caption")).isEqualTo("2.50 s · Every frame is lost");
    }

    @Test
    void keysControlIt() throws Exception {
        open(run(CRASHING), LAPTOP_PX);

        browser.type(HOME + RIGHT + RIGHT);
        assertThat(clockS()).isEqualTo(2);
        browser.type("nk");
        assertThat(clockS()).isEqualTo(2.5);
        assertThat(browser.text("#receiver")).isEqualTo("CAMs at p.2");
        browser.type("ffff ");
        browser.evaluate("while (player.playing) await new Promise((done) => setTimeout(done, 20));");
        assertThat(browser.text("#speed :checked")).isEqualTo("30×");
        assertThat(clockS()).isEqualTo(8);
    }

    @Test
    void usersTextStaysText() throws Exception {
        open(run(CRASHING.replace("size: 4", "size: 4\n    id: \"" + CommandTest.HOSTILE + "\"")), PHONE_PX);
        browser.click("#neighbours tr");

        for (String part : List.of("#caption", "#receiver", "#neighbours", "#charts", "#vehicle")) {
            assertThat(browser.text(part)).contains(CommandTest.HOSTILE);
        }
        assertThat(browser.evaluate("return document.images.length").asInt()).isZero();
    }

    @Test
    void aRelayedCamResetsTheAgeShown() throws Exception {
        open(run("""
                duration: 5 s
                platoons: [{size: 3, relay: mean}]
                faults: [{model: outage, from: 1 s, senders: [p.0], receivers: [p.2]}]
                """), LAPTOP_PX);
        browser.click("#vehicle option:last-child");
        browser.type(END);

        assertThat(browser.text("#neighbours tr:last-child")).matches("p\\.0.*relayed\\d+ ms");
    }

    @Test
    void aRecordingThatIsCutPlaysToItsEndAndSaysSo() throws Exception {
        // A run that fills a page takes minutes, so this one is cut here: after 2 s, with its marks left in.
        open(run(CRASHING), LAPTOP_PX);
        browser.evaluate("""
                const header = { ...JSON.parse(element("recording").textContent), cut: true };
                const { data, steps } = player.recording;
                element("marks").replaceChildren();
                window.player = new Player(new Recording(header, new DataView(data.buffer.slice(0, steps[11].start - 7))));
                """);
        browser.type(END + "n");

        assertThat(browser.text("#status")).contains("ends early");
        assertThat(browser.text("#marks")).isEmpty();
        assertThat(clockS()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "duration: 2 s\ncam: none\nplatoons: [{size: 1}]",
                "duration: 1 ms\nroadsideUnits: [{id: a, x: 0 m, y: 0 m}]",
                "duration: 2 s\nvehicles: [{id: a, x: 0 m}, {id: b, x: 90 km}]"
            })
    void aRunWithNoCamToShowSaysSo(String scenario) throws Exception {
        open(run(scenario), PHONE_PX);
        browser.type(HOME + "npkj+0" + END);

        assertThat(browser.text("#no-senders")).startsWith("No CAM");
    }

    @ParameterizedTest
    @CsvSource({"trace: {file: '%s/highway.fcd.csv'}, 0", "sumo: {config: '%s/highway.sumocfg'}, 4"})
    void sumoGivesItsLanesAndATraceHasNone(String source, int lanes) throws Exception {
        open(run("duration: 20 s\n" + source.formatted(Shell.ROOT.resolve("examples/sumo"))), LAPTOP_PX);

        assertThat(browser.evaluate("return player.stage.scenery.lanes.length").asInt())
                .isEqualTo(lanes);
        assertThat(browser.text("#charts")).startsWith("Data age of");
        browser.type(HOME + "kj" + END);
        assertThat(clockS()).isEqualTo(20);
    }

    @Test
    void itHoldsTwoHundredVehiclesForAMinute() throws Exception {
        Path run = run("duration: 60 s\nroad: {length: 4 km}\ntraffic: {density: 50 /km, truckShare: 0.15}");
        open(run, LAPTOP_PX);
        String sender = browser.text("#neighbours td");
        browser.evaluate("""
                const [x, y] = player.camera.pixel(player.places.get(player.sender));
                const { left, top } = element("road").getBoundingClientRect();
                element("road").dispatchEvent(new MouseEvent("click", { clientX: left + x, clientY: top + y }));
                """);

        assertThat(Files.size(run.resolve("replay.html"))).isLessThan(15_000_000);
        assertThat(browser.evaluate("return player.places.size").asInt()).isEqualTo(200);
        assertThat(browser.text("#receiver")).isEqualTo("CAMs at " + sender);
        assertThat(browser.text("#neighbours td:last-child")).matches("\\d+ ms");
    }
}

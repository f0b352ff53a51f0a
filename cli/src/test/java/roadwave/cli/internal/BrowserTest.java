package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages in headless Chromium. A script added to a copy acts as a user would, and leaves its findings in the title. */
@Tag("validation")
class BrowserTest {
    private static final String USE_THE_REPLAY = """
            while (!window.player) await new Promise((done) => setTimeout(done, 50));
            const slider = document.getElementById("time");
            slider.value = slider.max / 2;
            slider.dispatchEvent(new Event("input"));
            const road = document.getElementById("road");
            const box = road.getBoundingClientRect();
            const target = Number(document.querySelector("#neighbours tr").dataset.sender);
            const [x, y] = player.pixel(player.places.get(target));
            road.dispatchEvent(new MouseEvent("click", { clientX: box.left + x, clientY: box.top + y }));
            const pixels = road.getContext("2d").getImageData(0, 0, road.width, road.height).data;
            return [document.getElementById("clock").textContent, player.chosen === target, player.places.size, pixels.some((value) => value > 0),
              document.querySelector("#neighbours td:last-child").textContent, document.images.length].join("|");
            """;

    @TempDir
    Path folder;

    private String visit(Path page, String script) throws IOException {

        String probe =
                "<script>onerror = (message) => (document.title = message); addEventListener('load', async () => (document.title = await (async () => {"
                        + script + "})()));</script>";
        Path copy = Files.writeString(folder.resolve("copy.html"), Files.readString(page) + probe);
        var command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--window-size=1300,900",
                "--virtual-time-budget=10000000",
                "--dump-dom",
                copy.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        return Pattern.compile("<title>(.*?)</title>")
                .matcher(Shell.execute(new ProcessBuilder(command)).succeeded().out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private Path run(String scenario) throws IOException {
        Shell.roadwave("run", Files.writeString(folder.resolve("s.yaml"), scenario), "--out", folder.resolve("out"))
                .succeeded();
        return folder.resolve("out");
    }

    @Test
    void thePagesStandAloneAndShowUsersTextAsText() throws IOException {
        Path out = run(CommandTest.STUDY);

        assertThat(
                        visit(
                                out.resolve("report.html"),
                                "return [document.images.length > 8, [...document.images].every((image) => image.naturalWidth > 0), document.querySelector('td').textContent.length].join('|');"))
                .isEqualTo("true|true|" + CommandTest.HOSTILE.length());
        assertThat(visit(out.resolve("runs/0001/replay.html"), USE_THE_REPLAY))
                .matches("4.00 s\\|true\\|2\\|true\\|\\d{1,2} ms\\|0");
    }

    @Test
    void theReplayHoldsTwoHundredVehiclesForAMinute() throws IOException {
        Path page =
                run("duration: 60 s\nrecord: replay\nroad: {length: 4 km}\ntraffic: {density: 50 /km, truckShare: 0.15}")
                        .resolve("runs/0000/replay.html");

        assertThat(Files.size(page)).isLessThan(15_000_000);
        assertThat(visit(page, USE_THE_REPLAY)).matches("30.00 s\\|true\\|200\\|true\\|\\d+ ms\\|0");
    }
}

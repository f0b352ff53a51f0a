package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report in headless Chromium. */
@Tag("validation")
class BrowserTest {
    private static final String LOOK = """
            document.querySelectorAll("details").forEach((part) => part.open = true);
            const images = [...document.images];
            return {
              isDrawn: images.length > 3 && images.every((image) => image.naturalWidth > 0 && image.width > 300),
              figureColumns: getComputedStyle(document.querySelector(".figures")).gridTemplateColumns.split(" ").length,
              overflowPx: document.documentElement.scrollWidth - innerWidth,
              deadLinks: [...document.querySelectorAll("nav a")].filter((link) => !document.querySelector(link.hash)).length,
              title: document.querySelector("h1").textContent,
              firstCell: document.querySelector("td").textContent
            };
            """;

    @TempDir
    Path folder;

    @Test
    void theReportStandsAloneFitsLaptopAndPhoneAndShowsUsersTextAsText() throws Exception {
        Path scenario =
                Files.writeString(folder.resolve("s.yaml"), CommandTest.STUDY + "title: '" + CommandTest.HOSTILE + "'");
        Shell.roadwave("run", scenario, "--out", folder.resolve("out")).succeeded();
        Path page = Files.copy(folder.resolve("out/report.html"), folder.resolve("alone.html"));
        var browser = new Chromium();
        try {
            for (var columnsByWidthPx : Map.of(1300, 3, 375, 1).entrySet()) {
                browser.open(page, columnsByWidthPx.getKey(), 800);
                JsonNode seen = browser.evaluate(LOOK);

                assertThat(seen.path("isDrawn").asBoolean()).isTrue();
                assertThat(seen.path("figureColumns").asInt()).isEqualTo(columnsByWidthPx.getValue());
                assertThat(seen.path("overflowPx").asInt(1)).isNotPositive();
                assertThat(seen.path("deadLinks").asInt(1)).isZero();
                assertThat(seen.path("title").asText()).isEqualTo(CommandTest.HOSTILE);
                assertThat(seen.path("firstCell").asText()).isEqualTo(CommandTest.HOSTILE);
            }
        } finally {
            browser.quit();
        }
    }
}

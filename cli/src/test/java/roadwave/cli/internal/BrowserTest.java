package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.results.internal.study.Json;

/** The pages in headless Chromium, driven through ChromeDriver as a user would use them. */
@Tag("validation")
class BrowserTest {
    @TempDir
    Path folder;

    private Process driver;
    private String session;

    @BeforeEach
    void startTheBrowser() throws Exception {
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .start();
        session = "http://127.0.0.1:"
                + driver.inputReader()
                        .lines()
                        .filter(line -> line.contains("successfully on port"))
                        .findFirst()
                        .orElseThrow()
                        .replaceAll("\\D", "")
                + "/session";
        ObjectNode request = Json.object();
        Stream.of(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1300,900",
                        System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--headless")
                .forEach(request.withObject("/capabilities/alwaysMatch/goog:chromeOptions")
                        .putArray("args")::add);
        session += "/" + send("POST", "", request).path("sessionId").asText();
    }

    @AfterEach
    void stopTheBrowser() throws Exception {
        try {
            send("DELETE", "", Json.object());
        } finally {
            driver.destroy();
        }
    }

    private JsonNode send(String method, String command, JsonNode body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + command))
                .version(HttpClient.Version.HTTP_1_1)
                .method(method, HttpRequest.BodyPublishers.ofString(body.toString()))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body()).path("value");
    }

    /** Opens a copy, far from the files beside the page. */
    private String visit(Path page, String script) throws Exception {
        send(
                "POST",
                "/url",
                Json.object()
                        .put(
                                "url",
                                Files.copy(page, folder.resolve(page.getFileName()))
                                        .toUri()
                                        .toString()));
        ObjectNode request = Json.object().put("script", "return (async () => {" + script + "})()");
        request.putArray("args");
        return send("POST", "/execute/sync", request).asText();
    }

    private Path run(String scenario) throws IOException {
        Shell.roadwave("run", Files.writeString(folder.resolve("s.yaml"), scenario), "--out", folder.resolve("out"))
                .succeeded();
        return folder.resolve("out");
    }

    @Test
    void thePagesStandAloneAndShowUsersTextAsText() throws Exception {
        Path out = run(CommandTest.STUDY);

        assertThat(
                        visit(
                                out.resolve("report.html"),
                                "return [document.images.length > 6, [...document.images].every((image) => image.naturalWidth > 0), document.querySelector('td').textContent].join('|');"))
                .isEqualTo("true|true|" + CommandTest.HOSTILE);
    }
}

package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Headless Chromium, driven through ChromeDriver with a user's keys and clicks. */
final class Chromium {
    private final HttpClient client = HttpClient.newHttpClient();
    private final Process driver;
    private String session;

    Chromium() throws Exception {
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
        var arguments = List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                System.getProperty("user.name").equals("root") ? "--no-sandbox" : "--headless");
        session += "/"
                + post(
                                "",
                                Map.of(
                                        "capabilities",
                                        Map.of("alwaysMatch", Map.of("goog:chromeOptions", Map.of("args", arguments)))))
                        .path("sessionId")
                        .asText();
    }

    void open(Path page, int widthPx, int heightPx) throws Exception {
        var screen = Map.of("width", widthPx, "height", heightPx, "deviceScaleFactor", 1, "mobile", false);
        post("/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
        post("/url", Map.of("url", page.toUri().toString()));
    }

    /** Runs the body of an async function. */
    JsonNode evaluate(String script) throws Exception {
        return post("/execute/sync", Map.of("script", "return (async () => {" + script + "})()", "args", List.of()));
    }

    String text(String selector) throws Exception {
        return evaluate("return document.querySelector('" + selector + "').textContent")
                .asText();
    }

    void click(String selector) throws Exception {
        post(element(selector) + "/click", Map.of());
    }

    void type(String keys) throws Exception {
        post(element("body") + "/value", Map.of("text", keys));
    }

    void quit() throws Exception {
        try {
            send("DELETE", "", Map.of());
        } finally {
            driver.destroy();
        }
    }

    private String element(String selector) throws Exception {
        return "/element/"
                + post("/element", Map.of("using", "css selector", "value", selector))
                        .elements()
                        .next()
                        .asText();
    }

    private JsonNode post(String command, Map<String, ?> body) throws Exception {
        return send("POST", command, body);
    }

    private JsonNode send(String method, String command, Map<String, ?> body) throws Exception {
        var json = new ObjectMapper();
        HttpRequest request = HttpRequest.newBuilder(URI.create(session + command))
                .version(HttpClient.Version.HTTP_1_1)
                .method(method, HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body)))
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json.readTree(response.body()).path("value");
    }
}

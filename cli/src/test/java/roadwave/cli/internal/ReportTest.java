package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.report.internal.figure.FigureFiles;

class ReportTest {
    private static final String PAIR =
            "duration: 2 s\nvehicles: [{id: a}, {id: b, x: 20 m}]\nchannel: {shadowing: none}\n";

    @TempDir
    Path folder;

    private SmallStudy report(String scenario) throws IOException {
        SmallStudy study = SmallStudy.in(folder, scenario);
        Shell.roadwave("run", study.scenario(), "--out", study.out(), "--threads=1")
                .succeeded();
        return study;
    }

    @Test
    void thePageOpensWithTheQuestionAndDrawsOnlyWhatSaysSomething() throws IOException {
        assumeThat(FigureFiles.canDraw()).isTrue();
        SmallStudy study = report(PAIR + """
                title: Is <b> safe?
                description: Two parked cars.
                radio: {txPower: 7 dBm, frequency: 5890 MHz}
                sweep: {cam.rate: [5 Hz, 10 Hz]}
                figures: [{name: level, metric: cams_dropped}]
                """);

        assertThat(study.read("report.html").replaceAll("base64,[^\"]*", ""))
                .containsSubsequence(
                        "<h1>Is &lt;b&gt; safe?</h1>",
                        "Two parked cars.",
                        "figures/level.svg",
                        "<th>CAM rate</th><th>CAMs dropped</th>",
                        "CAMs that were generated and never sent.",
                        "<td>Transmit power</td><td>7 dBm</td>",
                        "<pre>")
                .doesNotContain("<td>radio.frequency</td>", "figures/delivery", "figures/busy-ratio", "Driving");
        assertThat(study.out().resolve("figures").toFile().list())
                .contains("level.png", "delivery.csv")
                .doesNotContain("delivery.png");
        assertThat(study.run("--set=title=Another", "--set=description=New")
                        .succeeded()
                        .err())
                .contains("2 run(s) are stored, 0 to make");
    }

    @Test
    void onlySettingsThatDifferFromTheirDefaultsAreListed() throws IOException {
        SmallStudy study = SmallStudy.in(folder, """
                duration: 1 s
                warmup: 0 ms
                vehicleTypes: {car: {length: 4 m, width: 2 m}}
                platoons: [{size: 2, leader: constant, controller: {model: acc}}]
                channel: {model: lund-highway, shadowing: none}
                cam: {rate: 7 Hz}
                sweep: {cam.rate: [5 Hz]}
                """);
        study.run().succeeded();

        assertThat(study.writeTables().manifest().preface().changes())
                .extracting(change -> change.key() + ": " + change.usual() + " > " + change.value())
                .containsExactly(
                        "duration:  > 1 s",
                        "vehicleTypes.car.width: 1.8 m > 2 m",
                        "platoons.0.size: 8 > 2",
                        "platoons.0.controller.model: cacc > acc",
                        "channel.shadowing:  > none");
    }

    @Test
    void sweptQuantitiesAreAlsoNumbers() throws IOException {
        SmallStudy study = SmallStudy.in(folder, PAIR + """
                sweep:
                  vehicles.1.speed, radio.txPower, metrics.deadline, mac.retries: [[36 km/h, 10 mW, 250 ms, 1], [2 m/s, -3 dBm, 1 s, 2]]
                """);
        study.run().succeeded();

        for (String table : SmallStudy.TABLES) {
            List<String> lines = study.read(table).lines().toList();
            assertThat(lines.get(0)).endsWith(",vehicles.1.speed_mps,radio.txPower_dbm,metrics.deadline_s");
            assertThat(lines.get(1)).contains("36 km/h,10 mW,250 ms,1,").endsWith(",10,10,0.25");
            assertThat(lines.get(lines.size() - 1)).endsWith(",2,-3,1");
        }
    }

    @Test
    void oneMetricIsDrawnAgainstAnother() throws IOException {
        SmallStudy study = report(PAIR + """
                sweep: {cam.rate: [20 Hz, 5 Hz, 10 Hz]}
                figures: [{name: cost, metric: data_age_s.mean, x: cams_sent}]
                """);
        List<Map<String, String>> rows = Folders.rows(study.out().resolve("figures/cost.csv"));

        assertThat(rows)
                .extracting(row -> row.get("point") + " " + row.get("cams_sent"))
                .containsExactly("5 Hz 20", "10 Hz 40", "20 Hz 80");
        assertThat(Double.parseDouble(rows.get(1).get("data_age_s.mean")))
                .isCloseTo(0.05, within(0.003)); // Half a period, less a cut last one.
        assertThat(study.run("--set=figures.0.x=cams_snt").err())
                .contains("is not swept, and is no metric", "cams_sent");
    }
}

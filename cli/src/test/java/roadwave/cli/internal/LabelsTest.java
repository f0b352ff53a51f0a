package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.input.Unit;
import roadwave.input.internal.Key;
import roadwave.input.internal.Models;
import roadwave.input.internal.Shape;
import roadwave.input.internal.text.Quantities;
import roadwave.results.internal.study.KeyLabel;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.MetricLabel;
import roadwave.results.internal.study.Preface;
import roadwave.results.internal.study.SweptQuantity;
import roadwave.scenarios.Scenario;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.scenarios.internal.wiring.Simulation;

/** Every metric and key reads as words, with its unit. */
class LabelsTest {
    private static final String NAME_FROM_CODE = ".*([._]|[a-z]{2}[A-Z]).*";
    private static final Map<String, String> UNITS =
            Map.of("_s", "(s)", "_m", "(m)", "_mps", "(m/s)", "_mps3", "(m/s³)");

    @Test
    void everyBuiltInMetricHasALabelOfItsOwnWithItsUnitAndAMeaning() {
        var metrics = new ArrayList<>(new Simulation().metricNames());
        Scenario.parse("""
                duration: 2 s
                platoons: [{id: p, size: 3}]
                applications: [{model: hazard-warning, origin: p.0, start: 0.5 s, geoBroadcast: {hopLimit: 3}}]
                """).run().keySet().stream()
                .filter(metric -> !metrics.contains(metric))
                .toList()
                .forEach(metrics::add);

        assertThat(metrics).contains("relay.frames", "sumo.trips", "geo.hazard.hops.mean", "app.hazard_latency_s.p90");
        assertThat(metrics.stream().map(metric -> MetricLabel.of(metric).text()))
                .doesNotHaveDuplicates();
        assertThat(metrics).allSatisfy(metric -> {
            MetricLabel label = MetricLabel.of(metric);
            String stem = metric.replaceFirst("\\.(mean|min|max|first|p\\d+)$", "");
            assertThat(label.text()).doesNotMatch(NAME_FROM_CODE).matches("[A-Z].*");
            assertThat(label.meaning()).as(metric).endsWith(".").doesNotContain("under this name");
            assertThat(label.text().replaceFirst("^[^(]*", ""))
                    .as(metric)
                    .isEqualTo(UNITS.getOrDefault(stem.substring(Math.max(0, stem.lastIndexOf('_'))), ""));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            platoon.leader_age_p90_s     | Leader's data age, p90 (s)
            geo.SpeedAdvice.latency_s.p50 | Speed advice packet latency, median (s)
            app.brake_light_denms.count  | Brake light DENMs, count
            app.stop_distance_m.max      | Stop distance, max (m)
            app.stop_distance_m.count    | Stop distance, count
            """)
    void aMetricIsLabelledByRule(String metric, String label) {
        assertThat(MetricLabel.of(metric).text()).isEqualTo(label);
    }

    @Test
    void everyKeyReadsAsWordsAndEveryQuantityHasItsUnitInItsColumn() {
        var units = new TreeMap<String, Unit>();
        collect("", new Shape.Section(ScenarioSettings.class), new Models(), units);

        assertThat(units).hasSizeGreaterThan(300).containsKeys("platoons.0.controller.xi", "access.keep");
        units.forEach((path, unit) -> {
            assertThat(KeyLabel.of(path))
                    .as(path)
                    .doesNotMatch(NAME_FROM_CODE)
                    .matches("[A-Z].*")
                    .matches(".*\\p{L}{3}.*");
            if (unit != Unit.NONE) {
                var study = new Manifest(
                        "",
                        "",
                        List.of(path),
                        List.of(List.of(Quantities.format(8, unit))),
                        List.of(),
                        List.of(),
                        new Preface("", "", List.of()));
                SweptQuantity quantity = SweptQuantity.of(study, path).orElseThrow();
                assertThat(quantity.unit()).as(path).isEqualTo(unit == Unit.NANOSECOND ? Unit.SECOND : unit);
                assertThat(quantity.column()).matches(Pattern.quote(path) + "_[a-z2_]+");
                assertThat(KeyLabel.of(path, quantity.symbol())).matches(".+ \\(.+\\)");
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "radio.txPower, Transmit power",
        "platoons.0.controller.model, Controller",
        "platoons.1.size, Platoon size",
        "channel.losShadowing.sigma, LoS shadowing standard deviation",
        "platoons.0.controller.myGain, Controller my gain"
    })
    void aKeyIsLabelledByRule(String path, String label) {
        assertThat(KeyLabel.of(path)).isEqualTo(label);
    }

    private static void collect(String prefix, Shape shape, Models models, Map<String, Unit> units) {
        List<Class<?>> records = List.of();
        if (shape instanceof Shape.Section section) {
            records = List.of(section.type());
        } else if (shape instanceof Shape.Choice choice) {
            records = models.installed(choice.kind());
            units.put(prefix + "model", Unit.NONE);
        }
        for (Key key :
                records.stream().flatMap(type -> Key.allOf(type).stream()).toList()) {
            if (key.setting().inline()) {
                collect(prefix, key.shape(), models, units);
            } else {
                units.put(prefix + key.name(), key.setting().unit());
                collect(
                        prefix + key.name() + (key.shape() instanceof Shape.ListOf ? ".0." : "."),
                        key.shape().element(),
                        models,
                        units);
            }
        }
    }
}

package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Roadside units as one receiver. The loss is 90 dB at any distance, so every antenna has a mean SNR of 8 dB. */
class ReceiverGroupTest {
    private static final String GROUP = """
            duration: 10 s
            radio: {txPower: 0 dBm, errors: threshold}
            channel: {model: log-distance, exponent: 0, referenceLoss: 90 dB}
            vehicles: [{id: v, x: 70 m, y: 10 m}]
            receiverGroups: [{lead: a.0, antennas: [a.*]}]
            """;

    private static final String TOO_WEAK_ALONE = "radio.txPower=-8 dBm";

    @ParameterizedTest
    @CsvSource({
        "selection, 1, -4",
        "selection, 2, -4",
        "selection, 4, -7",
        "selection, 12, -9",
        "maximum-ratio, 2, -4",
        "maximum-ratio, 4, -8",
        "maximum-ratio, 12, -14"
    })
    void rayleighBranchesFailAsTheClosedFormsSay(String combining, int antennas, double txPowerDbm) {
        int cams = 10_000;
        Ran run = run(
                antennas,
                "duration=100 s",
                "cam.rate=100 Hz",
                "channel.fading={model: nakagami, m: 1}",
                "radio.txPower=" + txPowerDbm + " dBm",
                "receiverGroups.0.combining=" + combining);
        double needed = Math.pow(10, (4 - 8 - txPowerDbm) / 10);
        double outage = combining.equals("selection")
                ? Math.pow(1 - Math.exp(-needed), antennas)
                : Gamma.regularizedGammaP(antennas, needed);

        assertThat(1 - run.metric("pdr")).isCloseTo(outage, within(4 * Math.sqrt(outage * (1 - outage) / cams)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "access=ieee80211p",
                "access={model: ieee80211bd, repetitions: 2}",
                "faults=[{model: delay, delay: 1 ms}]"
            })
    void togetherTheyHearWhatNoneCanAndEachCamCountsOnceAtTheLead(String change) {
        Ran run = run(4, TOO_WEAK_ALONE, change, "record=[messages, pairs, replay]");

        assertThat(run.metric("pdr")).isEqualTo(1);
        assertThat(run.rows("cams.csv", "event", "received"))
                .hasSize(100)
                .allMatch(row -> row.text("receiver").equals("a.0"));
        assertThat(run.rows("pairs.csv")).hasSize(1);
        assertThat(run(4, TOO_WEAK_ALONE, change, "receiverGroups=[]").metric("pdr"))
                .isZero();
        assertThat(run(4, TOO_WEAK_ALONE, change, "receiverGroups.0.combining=selection")
                        .metric("pdr"))
                .isZero();
    }

    @Test
    void theGroupIsWhereItsLeadIs() {
        assertThat(run(4, "metrics.range=60 m").metric("pdr")).isNaN();
        assertThat(run(4, "metrics.range=60 m", "receiverGroups.0.lead=a.3").metric("pdr"))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"selection", "maximum-ratio"})
    void eachAntennaHasItsOwnInterferenceAndOneFrameAtMostIsTaken(String combining) {
        Ran run = run(
                4,
                "vehicles=[{id: v}, {id: w, x: 30 m}]",
                "cam={phase: 0 s, jitter: 0 s}",
                "record=frames",
                "channel.fading={model: nakagami, m: 1}",
                "receiverGroups.0.combining=" + combining);
        var byTime = run.rows("frames.csv").stream()
                .filter(row -> row.text("receiver").startsWith("a."))
                .collect(Collectors.groupingBy(
                        row -> row.text("time_s"),
                        Collectors.toMap(row -> row.text("sender") + row.text("receiver"), row -> row)));
        var outcomes = new ArrayList<String>();
        byTime.values().stream().filter(rows -> rows.size() == 8).forEach(rows -> {
            double[] sinrsDb = {sinrDb(rows, "v", "w", combining), sinrDb(rows, "w", "v", combining)};
            int received = 0;
            for (int sender = 0; sender < 2; sender++) {
                Ran.Row lead = rows.get((sender == 0 ? "v" : "w") + "a.0");
                outcomes.add(lead.text("outcome"));
                if (lead.text("outcome").equals("received")) {
                    received++;
                    assertThat(lead.number("sinr_db"))
                            .isCloseTo(sinrsDb[sender], within(0.001))
                            .isGreaterThanOrEqualTo(4);
                }
            }
            assertThat(received).isBetween(Math.min(sinrsDb[0], sinrsDb[1]) > 4 ? 1 : 0, 1);
            assertThat(rows.get("va.1").text("outcome")).isEqualTo("antenna");
        });

        assertThat(outcomes).hasSizeGreaterThan(100).contains("received", "collision");
    }

    @Test
    void theWholeGroupIsDeafWhileItsLeadSends() {
        Ran run = run(4, "roadsideUnits.0.sendsCams=true", "cam={phase: 0 s, jitter: 0 s}", "record=frames");

        assertThat(run.rows("frames.csv", "receiver", "a.0"))
                .hasSize(101)
                .allMatch(row -> row.text("outcome").equals("half_duplex"));
        assertThat(run.metric("pdr")).isZero();
    }

    @Test
    void aFaultIsAskedOnceForTheGroup() {
        Ran run = run(4, "cam.rate=100 Hz", "faults=[{model: loss, probability: 0.5, receivers: [a.*]}]");

        assertThat(run.metric("pdr")).isCloseTo(0.5, within(4 * 0.5 / Math.sqrt(1000)));
    }

    @Test
    void anApplicationRunsOnceForTheGroup() {
        Ran run = run(
                4, TOO_WEAK_ALONE, "record=messages", "applications=[{model: hazard-warning, origin: v, start: 1 s}]");

        assertThat(run.rows("messages.csv", "event", "warned"))
                .isNotEmpty()
                .allMatch(row -> row.text("node").equals("a.0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"selection", "maximum-ratio"})
    void aGroupOfOneChangesNothingOnABusyChannel(String combining) {
        String busy = GROUP.replace("vehicles: [{id: v, x: 70 m, y: 10 m}]\n", Ran.parked(20, 40)) + units(1);
        String[] changes = {
            "duration=1 s",
            "cam.rate=50 Hz",
            "radio={}",
            "channel={fading: nakagami}",
            "record=frames",
            "receiverGroups.0.combining=" + combining
        };
        String grouped = Ran.of(busy, changes).text("frames.csv");
        changes[changes.length - 1] = "receiverGroups=[]";

        assertThat(grouped)
                .contains("collision")
                .isEqualTo(Ran.of(busy, changes).text("frames.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "access=lte-v2x|does not apply to lte-v2x",
                "receiverGroups.0.lead=v|no roadside unit has such an id",
                "receiverGroups.0.antennas=[b.*]|no roadside unit has such an id",
                "receiverGroups=[{lead: a.0, antennas: [a.1]}, {lead: a.1, antennas: [a.2]}]|is in an earlier group",
                "roadsideUnits.1.sendsCams=true|is only an antenna",
                "roadsideUnits.1.txPower=3 dBm|is only an antenna",
                "faults=[{model: outage, receivers: [a.1]}]|is only an antenna",
                "applications=[{model: brake-light, nodes: [a.2]}]|is only an antenna",
                "metrics.link=[a.1, v]|is only an antenna"
            })
    void whatCannotApplyIsRefused(String change, String message) {
        assertThatThrownBy(() -> run(4, change)).hasMessageContaining(message);
    }

    private static double sinrDb(Map<String, Ran.Row> rows, String sender, String other, String combining) {
        ToDoubleFunction<String> snr = link -> Math.pow(10, (rows.get(link).number("rx_power_dbm") + 98) / 10);
        DoubleStream sinrs = IntStream.range(0, 4)
                .mapToDouble(
                        unit -> snr.applyAsDouble(sender + "a." + unit) / (1 + snr.applyAsDouble(other + "a." + unit)));
        return 10 * Math.log10(combining.equals("selection") ? sinrs.max().orElseThrow() : sinrs.sum());
    }

    private static Ran run(int antennas, String... changes) {
        return Ran.of(GROUP + units(antennas), changes);
    }

    private static String units(int count) {
        return IntStream.range(0, count)
                .mapToObj(unit -> "{id: a.%d, x: %d m, y: 10 m}".formatted(unit, 10 * unit))
                .collect(Collectors.joining(", ", "roadsideUnits: [", "]\n"));
    }
}

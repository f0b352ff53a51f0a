package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.engine.internal.Keys;
import roadwave.phy.internal.access.AccessListener;
import roadwave.phy.internal.access.Emission;
import roadwave.phy.internal.access.Outcomes;
import roadwave.scenarios.internal.wiring.RunObserver;

/** The channel belongs to the world: neither the radio nor the observer changes it. */
class OneWorldTest {
    private static final String PLATOON = """
            duration: 30 s
            platoons: [{size: 8, controller: {model: cacc, gap: 25 m}}]
            traffic: {density: 30 /km, aroundPlatoons: 500 m, reservedLanes: [0]}
            metrics: {range: 300 m, link: [p.0, p.7]}
            radio: {txPower: 0 dBm}
            """;
    private static final Ran BASE = Ran.of(PLATOON);

    /** Over 256 radios, and some links under the sensitivity, so that every short cut is taken. */
    private static final String CROWD =
            "duration: 0.4 s\nroad: {length: 9 km}\ntraffic: {density: 50 /km, truckShare: 0.15}\n";

    private static final Witnessed UNWATCHED_CROWD = Witnessed.of();

    /** The fingerprint covers only the events, so a second hash covers who received what, and when. */
    private record Witnessed(long fingerprint, long receptions) {
        static Witnessed of(String... changes) {
            var hash = new AtomicLong();
            RunObserver witness = (scheduler, fleet, network, access) -> access.addListener(new AccessListener() {
                @Override
                public void emissionEnded(Emission emission) {
                    Outcomes outcomes = emission.outcomes();
                    for (int entry = 0; entry < outcomes.count(); entry++) {
                        long link = Keys.combine(emission.sender().key() + emission.startNs(), outcomes.slot(entry));
                        hash.addAndGet(
                                Keys.combine(link, outcomes.outcome(entry).ordinal()));
                    }
                }
            });
            long fingerprint = Ran.watched(witness, CROWD, changes).result.fingerprint();

            assertThat(hash.get()).isNotZero();
            return new Witnessed(fingerprint, hash.get());
        }
    }

    /**
     * A frame gets on air a few milliseconds sooner or later, in which the pair drives about 0.1 m. That leaves a
     * correlation of 1 − 0.1/177.6 in theory, and unrelated worlds would give about 0.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "radio.txPower=0.1 dBm",
                "radio.txPower=23 dBm",
                "radio.bitrate=12 Mbit/s",
                "mac.accessCategory=voice",
                "cam.size=1200 B",
                "access=ideal"
            })
    void aLinkMeetsTheSameShadowingUnderAnyRadio(String change) {
        Ran other = Ran.of(PLATOON, change);
        double[] ours = BASE.column("link.csv", "shadowing_db");
        double[] times = BASE.column("link.csv", "time_s");

        assertThat(new PearsonsCorrelation().correlation(ours, nearest(other, times)))
                .isGreaterThan(0.99);
    }

    /** At 50 Hz the nearest frame is within 10 ms, or 0.3 m. */
    @ParameterizedTest
    @ValueSource(strings = {"50 Hz", "73 Hz"})
    void aLinkMeetsTheSameShadowingAtAnyCamRate(String rate) {
        double[] theirs = nearest(Ran.of(PLATOON, "cam.rate=" + rate), BASE.column("link.csv", "time_s"));

        assertThat(new PearsonsCorrelation().correlation(BASE.column("link.csv", "shadowing_db"), theirs))
                .isGreaterThan(0.99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shadowing_db", "fading_db"})
    void aCamMeetsTheSameIndependentDrawsWheneverItGetsOnAir(String column) {
        String scenario = PLATOON + "channel: {shadowing: independent, obstruction: none, fading: nakagami}";
        Ran other = Ran.of(scenario, "duration=3 s", "radio.txPower=20 dBm", "mac.accessCategory=voice");
        Ran base = Ran.of(scenario, "duration=3 s");

        assertThat(other.column("link.csv", "time_s")).isNotEqualTo(base.column("link.csv", "time_s"));
        assertThat(other.column("link.csv", column)).isEqualTo(base.column("link.csv", column));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "metrics.range=50 m",
                "metrics.range=8 km",
                "metrics.binWidth=7 m",
                "warmup=0.2 s",
                "record=[vehicles, pairs, events, replay, messages]",
                "radio.distantRefresh=0 s"
            })
    void observingChangesNoEventAndNoReception(String change) {
        assertThat(Witnessed.of(change)).isEqualTo(UNWATCHED_CROWD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{model: log-distance, exponent: 2.7, losShadowing: {sigma: 5 dB}}"})
    void loggingEveryLinkChangesNoEventAndShowsWhatWasDecoded(String channel) {
        String[] brief = {"duration=0.05 s", "channel=" + channel};
        Ran logged = Ran.of(CROWD + "record: [frames]", brief);
        Map<Boolean, List<Ran.Row>> byWeakness = logged.rows("frames.csv").stream()
                .collect(Collectors.partitioningBy(row -> row.text("outcome").equals("below_sensitivity")));

        assertThat(logged.metrics()).isEqualTo(Ran.of(CROWD, brief).metrics());
        assertThat(byWeakness.get(true)).isNotEmpty().allMatch(row -> row.number("rx_power_dbm") <= -94);
        assertThat(byWeakness.get(false)).isNotEmpty().allMatch(row -> row.number("rx_power_dbm") >= -94);
    }

    private static double[] nearest(Ran run, double[] timesS) {
        double[] ownTimesS = run.column("link.csv", "time_s");
        double[] valuesDb = run.column("link.csv", "shadowing_db");
        return IntStream.range(0, timesS.length)
                .mapToDouble(wanted -> valuesDb[
                        IntStream.range(0, ownTimesS.length)
                                .reduce((best, next) -> Math.abs(ownTimesS[next] - timesS[wanted])
                                                < Math.abs(ownTimesS[best] - timesS[wanted])
                                        ? next
                                        : best)
                                .orElseThrow()])
                .toArray();
    }
}

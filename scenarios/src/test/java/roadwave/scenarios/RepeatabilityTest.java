package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.mobility.VehicleState;

class RepeatabilityTest {
    private static final String BASE =
            "duration: 5 s\nchannel: {fading: nakagami}\nplatoons: [{size: 3, position: 100 m, lane: 2}]\nvehicles: ";
    private static final List<String> CARS = IntStream.range(0, 30)
            .mapToObj(car -> "{id: v%d, x: %d m, y: %d m, speed: %d m/s}"
                    .formatted(car, 40 * car, -4 - car % 3 * 4, 20 + car % 3))
            .toList();

    private final Ran plain = Ran.of(BASE + CARS);

    @Test
    void recordingChangesNothing() {
        assertSameResults(Ran.of(BASE + CARS, "record=[frames, vehicles, pairs, events, replay]"));
    }

    @Test
    void theOrderOfVehiclesChangesNothing() {
        var shuffled = new ArrayList<>(CARS);
        Collections.shuffle(shuffled, new Random(1));

        assertSameResults(Ran.of(BASE + shuffled));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{id: a, x: 900 km}", "{id: a, x: 0 m, y: 500 km}", "{id: a, x: -70 km, y: -70 km}"})
    void aFarAwayVehicleChangesNothingForTheOthers(String far) {
        Ran more = Ran.of(BASE + Stream.concat(Stream.of(far), CARS.stream()).toList());

        assertThat(more.text("pdr.csv")).isEqualTo(plain.text("pdr.csv"));
        assertThat(more.text("data-age.csv")).isEqualTo(plain.text("data-age.csv"));
    }

    @Test
    void anotherSeedChangesTheRun() {
        assertThat(Ran.of(BASE + CARS, "seed=2").result.fingerprint()).isNotEqualTo(plain.result.fingerprint());
    }

    /** Over 2,000 radios, so that frames are foreseen, and a platoon, whose moves spoil some guesses. */
    @Test
    void spareCoresChangeNothing() {
        String large = """
                duration: 0.25 s
                road: {length: 36 km}
                traffic: {density: 60 /km, truckShare: 0.15, aroundPlatoons: 18 km}
                platoons: [{size: 4}]
                """;
        Ran alone = Ran.of(large);
        Ran helped = Ran.helped(3, large);

        assertThat(alone.metric("vehicles")).isGreaterThan(2000);
        assertThat(helped.result.fingerprint()).isEqualTo(alone.result.fingerprint());
        assertThat(helped.metrics()).isEqualTo(alone.metrics());
        alone.fileNames().forEach(file -> assertThat(helped.text(file)).as(file).isEqualTo(alone.text(file)));
    }

    @Test
    void theLocaleChangesNothing() {
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertSameResults(Ran.of(BASE + CARS));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void theJavaApiGivesTheSameRunAndTellsItsListener() {
        var receptions = new AtomicInteger();
        Map<String, Double> metrics = Scenario.parse(BASE + "[]")
                .with("vehicles", CARS.toString())
                .with(new SimulationListener() {
                    @Override
                    public void camReceived(VehicleState cam, String receiverId, double timeS) {
                        receptions.incrementAndGet();
                    }
                })
                .run();

        assertThat(metrics).isEqualTo(plain.result.summary().metrics());
        assertThat(receptions.get()).isEqualTo((int)
                Ran.of(BASE + CARS, "record=frames").rows("frames.csv", "outcome", "received").stream()
                        .filter(row -> row.number("time_s") + 632e-6 <= 5)
                        .count());
    }

    private void assertSameResults(Ran other) {
        assertThat(other.result.fingerprint()).isEqualTo(plain.result.fingerprint());
        assertThat(other.result.summary().metrics())
                .isEqualTo(plain.result.summary().metrics());
        plain.fileNames().forEach(file -> assertThat(other.text(file)).as(file).isEqualTo(plain.text(file)));
    }
}

package roadwave.wideband.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.wideband.internal.analyse.Calibration;
import roadwave.wideband.internal.file.Offsets;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.sound.SoundSettings;
import roadwave.wideband.internal.sound.Sounder;

/** The sounder's recordings, through the analysis. */
class HallTest {
    private static final int SEEDS = 8;

    @TempDir
    Path folder;

    @Test
    void aSpeedThatAliasesIsNotedAndTurnsThatDoNotFitAreRefused() {
        assertThat(Halls.settings("vehicle.speed=7.9 m/s").notes()).isEmpty();
        assertThat(Halls.settings("vehicle.speed=8.1 m/s").notes())
                .singleElement()
                .asString()
                .contains("7.99 m/s");
        assertThat(Halls.settings("vehicle.speed=8 m/s", "sounder.carrier=5.6 GHz")
                        .notes()
                        .get(0))
                .contains("5.35 m/s");
        assertThatThrownBy(() -> Halls.settings("sounder.snapshot=0.6 ms")).hasMessageContaining("0.6656 ms");
        assertThatThrownBy(() -> Halls.settings("vehicle.waypoints.1.x=31 m")).hasMessageContaining("within the room");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sounder.frequencyOffset=200 Hz | seed=1 | may wrap",
                "sounder.delayOffset=20 us | seed=1 | may wrap",
                "room.length=100 m | vehicle.waypoints.1.x=90 m | longer than in the measured hall"
            })
    void whatTheModelCannotShowIsNoted(String change, String another, String note) {
        assertThat(Halls.settings(change, another).notes())
                .singleElement()
                .asString()
                .contains(note);
    }

    /** At rest the channel is constant, so all that varies is noise: over 44,800 samples, to 0.5 %. */
    @Test
    void twoKeptSymbolsHalveTheNoise() {
        SoundSettings settings = Halls.settings(
                "anchors=[{x: 17 m, y: 6 m, z: 1.35 m}]", "vehicle.waypoints=[{x: 7 m, y: 6 m, wait: 1 s}]",
                "channel={states: los, los: {sigma: 0 dB, k: 1e9}}", "sounder.snr=10 dB");
        float[] samples = new float[2 * 200 * 449];
        new Sounder(settings).read(0, 0, 200, samples);
        double changes = IntStream.range(0, samples.length / 2)
                .filter(place -> place / 2 % 449 != 224)
                .mapToDouble(place -> Math.pow(samples[place] - samples[place + samples.length / 2], 2))
                .average()
                .orElseThrow();
        double power = IntStream.range(0, 200 * 449)
                .mapToDouble(sample -> Recording.power(samples, sample))
                .average()
                .orElseThrow();

        assertThat(Analysis.decibels(changes)).isCloseTo(-52.84 - 13.01, within(0.08));
        assertThat(Analysis.decibels(power - changes)).isCloseTo(-52.84, within(0.02));
    }

    @Test
    void theOffsetsThatWereDrawnAreFoundAgain() {
        var sounder = new Sounder(Halls.settings(
                "vehicle.waypoints=[{x: 7 m, y: 6 m, wait: 0.5 s}]",
                "channel.los.k=100",
                "channel.states=los",
                "sounder={frequencyOffset: 5 Hz, delayOffset: 200 ns}"));
        List<Offsets> found = new Calibration(
                        sounder, 0, 100, Optional.of(sounder.site().truth().get(0)))
                .offsets();

        assertThat(sounder.offsets())
                .allMatch(drawn -> drawn.frequencyHz() != 0)
                .zipSatisfy(found, (drawn, own) -> {
                    assertThat(own.frequencyHz()).isCloseTo(drawn.frequencyHz(), within(0.01));
                    assertThat(own.delayS()).isCloseTo(drawn.delayS(), within(2e-9));
                });
    }

    /**
     * The expected values are those of an independent calculation, to two digits. Each seed is a hall of its own, so their
     * scatter gives the error: ours, and as much again for theirs. Stationarity comes in steps of 0.3 m.
     */
    @Tag("validation")
    @Test
    void theMediansAndFadingMarginsAreThoseExpected() throws IOException {
        List<double[]> clear = new ArrayList<>();
        List<double[]> obstructed = new ArrayList<>();
        double[][] marginsDb = new double[2][SEEDS];
        for (int seed = 0; seed < SEEDS; seed++) {
            analyse(seed + 1);
            clear.add(numbers("links.csv", "los"));
            obstructed.add(numbers("links.csv", "olos"));
            marginsDb[0][seed] = numbers("combining.csv", "1")[2];
            marginsDb[1][seed] = numbers("combining.csv", "12")[2];
        }
        assertMedians("los", clear, 48, 5.7, 1.5, 3.3, 1.4);
        assertMedians("olos", obstructed, 51, 6.4, 0.9, 3.0, 0.45);
        assertMean("one link", marginsDb[0], 29, 0.5);
        assertMean("twelve", marginsDb[1], 6.1, 0.05);
    }

    private static void assertMedians(String state, List<double[]> bySeed, double... expected) {
        double[] rounding = {0.5, 0.05, 0.15, 0.15, 0.05};
        for (int column = 0; column < expected.length; column++) {
            int own = column + 1;
            assertMean(
                    state + " " + column,
                    bySeed.stream().mapToDouble(row -> row[own]).toArray(),
                    expected[column],
                    rounding[column]);
        }
    }

    private void analyse(int seed) throws IOException {
        new Sounding(Halls.settings(Halls.FEW_TONES, "sounder.snr=200 dB", "seed=" + seed))
                .write(folder, "channel.npz", share -> {});
        new Analysis(
                        new Source(folder.resolve("channel.npz"), List.of(), List.of()),
                        150,
                        2,
                        1,
                        40,
                        OptionalDouble.empty())
                .write(folder, share -> {});
    }

    /** Those after a row's name. */
    private double[] numbers(String table, String row) throws IOException {
        return Files.readAllLines(folder.resolve(table)).stream()
                .filter(line -> line.startsWith(row + ","))
                .flatMap(line -> Arrays.stream(line.split(",")).skip(1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void assertMean(String what, double[] bySeed, double expected, double rounding) {
        var seeds = new DescriptiveStatistics(bySeed);
        double error = seeds.getStandardDeviation() * Math.sqrt(2.0 / bySeed.length);
        System.out.printf(Locale.ROOT, "%s: %.2f ± %.2f, expected %s%n", what, seeds.getMean(), error, expected);
        assertThat(seeds.getMean()).as(what).isCloseTo(expected, within(3 * error + rounding));
    }
}

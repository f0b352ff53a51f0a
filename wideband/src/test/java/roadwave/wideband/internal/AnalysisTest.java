package roadwave.wideband.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.wideband.internal.analyse.Calibration;
import roadwave.wideband.internal.analyse.Combining;
import roadwave.wideband.internal.analyse.KFactor;
import roadwave.wideband.internal.analyse.LinkAnalysis;
import roadwave.wideband.internal.analyse.Method;
import roadwave.wideband.internal.analyse.Scattering;
import roadwave.wideband.internal.analyse.Stationarity;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Site;

/** Against closed forms, on channels that are written out here. */
class AnalysisTest {
    private static LinkAnalysis analyse(Layout layout, Synthetic.Response response) {
        return new LinkAnalysis(
                new Synthetic(layout, Synthetic.NOWHERE, response),
                0,
                new Scattering(layout, new Method(150, 2, 1, 40)),
                () -> {});
    }

    private static Complex path(double timeS, double toneHz, double delayNs, double shiftHz) {
        return Synthetic.turns(shiftHz * timeS - toneHz * delayNs * 1e-9);
    }

    private static Layout lasting(int snapshots, int anchors) {
        return new Layout(anchors, snapshots, 57, 3.75e9, 625e3, 0.005);
    }

    @Test
    void onePathHasItsPowerItsPlaceAndTheTapersSpread() {
        LinkAnalysis.Window window = analyse(
                        Synthetic.SOUNDER,
                        (anchor, timeS, toneHz) -> path(timeS, toneHz, 100, 4).multiply(3))
                .windows()
                .get(0);

        assertThat(window.power()).isCloseTo(9, within(1e-5));
        assertThat(window.doppler().mean()).isCloseTo(4, within(0.01));
        assertThat(1e9 * window.delay().spread()).isCloseTo(16.2, within(0.05));
        assertThat(window.doppler().spread()).isCloseTo(1.10, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 6300})
    void twoPathsAddToTheTapersInQuadratureWhereverTheyLie(double firstNs) {
        LinkAnalysis.Window window = analyse(
                        Synthetic.SOUNDER,
                        (anchor, timeS, toneHz) ->
                                path(timeS, toneHz, firstNs, 0).add(path(timeS, toneHz, firstNs + 200, 10)))
                .windows()
                .get(0);

        assertThat(1e9 * window.delay().spread()).isCloseTo(101.3, within(0.1));
        assertThat(window.doppler().spread()).isCloseTo(5.11, within(0.01));
    }

    @Test
    void anEmptyMiddleToneLeavesTheDelaySpreadAsItIs() {
        Synthetic.Response paths =
                (anchor, timeS, toneHz) -> path(timeS, toneHz, 400, 0).add(path(timeS, toneHz, 500, 10));
        Synthetic.Response holed =
                (anchor, timeS, toneHz) -> toneHz == 0 ? Complex.ZERO : paths.at(anchor, timeS, toneHz);

        assertThat(holed.at(0, 0, lasting(150, 1).toneHz(28))).isEqualTo(Complex.ZERO);
        assertThat(1e9
                        * analyse(lasting(150, 1), holed)
                                .windows()
                                .get(0)
                                .delay()
                                .spread())
                .isCloseTo(Math.hypot(50, 16.2), within(0.5));
    }

    /** Each of 64 paths has a delay of its own, so their cross terms drop out. */
    @Test
    void jakesFadingHasADopplerSpreadOfTheGreatestShiftOverRootTwo() {
        LinkAnalysis.Window window = analyse(
                        Synthetic.SOUNDER,
                        (anchor, timeS, toneHz) -> IntStream.range(0, 64)
                                .mapToObj(ray ->
                                        path(timeS, toneHz, 150 * ray, 30 * Math.cos(Math.PI * (ray + 0.5) / 64)))
                                .reduce(Complex.ZERO, Complex::add))
                .windows()
                .get(0);

        assertThat(window.doppler().spread()).isCloseTo(Math.hypot(30 / Math.sqrt(2), 1.10), within(0.02));
    }

    @Test
    void noiseAloneHasNoSpreadAndNoiseUnderAPathAddsNone() {
        assertThat(analyse(Synthetic.SOUNDER, Synthetic::noise)
                        .windows()
                        .get(0)
                        .delay()
                        .spread())
                .isNaN();
        assertThat(analyse(
                                Synthetic.SOUNDER,
                                (anchor, timeS, toneHz) ->
                                        Synthetic.noise(anchor, timeS, toneHz).add(3))
                        .windows()
                        .get(0)
                        .delay()
                        .spread())
                .isCloseTo(16.2e-9, within(0.5e-9));
    }

    /** The path jumps after 750 snapshots, which the tenth window straddles. */
    @Test
    void aStationaryRunEndsWhereTheChannelChanges() {
        Stationarity runs = analyse(
                        lasting(1500, 1), (anchor, timeS, toneHz) -> path(timeS, toneHz, timeS < 3.749 ? 0 : 400, 0))
                .stationarity();

        assertThat(runs.run(3, 0)).isEqualTo(new Stationarity.Run(0, 8));
        assertThat(runs.run(12, 0)).isEqualTo(new Stationarity.Run(10, 18));
        assertThat(runs.isCut(3, 0)).isTrue();
    }

    /** Over 170,000 independent samples var/mean² is good to 0.003, which at K = 1.44 is 0.02 of K. */
    @ParameterizedTest
    @ValueSource(doubles = {1.44, 5})
    void theKFactorOfRicianSamplesIsFoundUnderASlowGain(double k) {
        var pooled = new KFactor();
        analyse(
                        lasting(3000, 1),
                        (anchor, timeS, toneHz) -> Synthetic.noise(anchor, timeS, toneHz)
                                .add(Math.sqrt(k))
                                .multiply(10 + timeS / 10))
                .windows()
                .forEach(window -> pooled.add(window.kFactor()));

        assertThat(pooled.value()).isCloseTo(k, withinPercentage(4));
    }

    /** The mean of M Rayleigh links is Gamma(M, 1/M). Some 170 tones of each run of anchors lie under the quantile. */
    @Test
    void combiningRayleighLinksHardensThem() {
        var combining =
                new Combining(new Synthetic(lasting(3000, 12), Synthetic.NOWHERE, Synthetic::noise), share -> {});

        Map.of(1, 30.0, 4, 9.70, 12, 4.73).forEach((anchors, underMeanDb) -> {
            assertThat(combining.meanPower(anchors)).isCloseTo(anchors, withinPercentage(0.5));
            assertThat(combining.varianceOverSquaredMean(anchors)).isCloseTo(1.0 / anchors, withinPercentage(2));
            assertThat(Analysis.decibels(anchors / combining.quantile(anchors, 1e-3)))
                    .isCloseTo(underMeanDb, within(0.4 / Math.sqrt(anchors)));
        });
        assertThat(combining.quantile(1, 1e-5)).isNaN();
    }

    /** A lag of ten snapshots alone would read 13 Hz as −7. The fine profile has steps of 0.9 ns. */
    @ParameterizedTest
    @ValueSource(doubles = {3.7, 13, -80})
    void calibrationFindsAndRemovesALinksOffsets(double offsetHz) {
        var site = new Site(List.of(new Point(30, 0, 0)), Optional.empty(), List.of(), List.of());
        var raw = new Synthetic(
                Synthetic.SOUNDER, site, (anchor, timeS, toneHz) -> path(timeS, toneHz, 100.07 - 250, offsetHz));
        var calibrated = new Calibration(raw, 20, 100, Optional.of(new Point(0, 0, 0)));
        LinkAnalysis.Window window = new LinkAnalysis(
                        calibrated, 0, new Scattering(raw.layout(), new Method(150, 2, 1, 40)), () -> {})
                .windows()
                .get(0);

        assertThat(calibrated.offsets().get(0).frequencyHz()).isCloseTo(offsetHz, within(1e-4));
        assertThat(1e9 * calibrated.offsets().get(0).delayS()).isCloseTo(-250, within(0.45));
        assertThat(window.doppler().mean()).isCloseTo(0, within(0.01));
        assertThat(1e9 * window.delay().mean()).isCloseTo(100.07, within(0.5));
    }
}

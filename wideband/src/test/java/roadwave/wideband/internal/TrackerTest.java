package roadwave.wideband.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.file.Site;
import roadwave.wideband.internal.locate.Fix;
import roadwave.wideband.internal.locate.Tracker;
import roadwave.wideband.internal.sound.Sounder;

class TrackerTest {
    private static final double BOUND_M = 0.15;

    private static Tracker tracker(Recording recording, long seed) {
        return new Tracker(recording, new Tracker.Options(2000, 1, 1.5, 2.5, seed));
    }

    private static List<Fix> track(Recording recording, long seed) {
        return tracker(recording, seed).track(share -> {});
    }

    private static List<String> notesOn(Recording recording) {
        Tracker tracker = tracker(recording, 1);
        return new TrackNotes(tracker, tracker.track(share -> {}), recording.site()).all();
    }

    private static Point truthAt(Recording recording, Fix fix) {
        return recording.site().truth().get((int) Math.round(fix.timeS() / 0.005));
    }

    private static void assertFollows(Recording recording, long seed, String what) {
        List<Fix> late =
                track(recording, seed).stream().filter(fix -> fix.timeS() > 5).toList();
        double rmseM = Math.sqrt(late.stream()
                .mapToDouble(fix -> {
                    Point truth = truthAt(recording, fix);
                    return Math.pow(fix.place().xM() - truth.xM(), 2)
                            + Math.pow(fix.place().yM() - truth.yM(), 2);
                })
                .average()
                .orElseThrow());
        System.out.printf(Locale.ROOT, "%s, seed %d: RMSE %.1f cm%n", what, seed, 100 * rmseM);

        assertThat(rmseM).isLessThan(BOUND_M);
        assertThat(late).allMatch(fix -> fix.status() == Fix.Status.TRACKING);
    }

    @Test
    void followsTheVehicleInTheHall() {
        assertFollows(new Sounder(Halls.settings(Halls.FEW_TONES, "duration=8 s")), 1, "briefly");
    }

    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"channel.states=changing", "channel.states=olos"})
    void followsItInEveryHall(String states) {
        for (int seed = 1; seed <= 8; seed++) {
            assertFollows(new Sounder(Halls.settings(Halls.FEW_TONES, states, "seed=" + seed)), seed, states);
        }
    }

    /** Near a row of anchors, height and distance from it are hard to tell apart; at an end wall, speed and distance. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{x: 7 m, y: 2 m}, {x: 17 m, y: 2 m}",
                "{x: 22 m, y: 10.5 m}, {x: 12 m, y: 10.5 m}",
                "{x: 6 m, y: 9 m}, {x: 14 m, y: 3 m}",
                "{x: 9 m, y: 5 m}, {x: 14 m, y: 5 m}, {x: 12 m, y: 5.2 m}",
                "{x: 17 m, y: 8 m}, {x: 21.2 m, y: 8 m}, {x: 18 m, y: 8 m}",
                "{x: 1 m, y: 2 m}, {x: 1 m, y: 10 m}",
                "{x: 29 m, y: 10 m}, {x: 29 m, y: 2 m}"
            })
    void followsItOffTheMiddleOfTheHallAndBack(String way) {
        for (int seed = 1; seed <= 3; seed++) {
            assertFollows(
                    new Sounder(Halls.settings(Halls.FEW_TONES, "vehicle.waypoints=[" + way + "]", "seed=" + seed)),
                    seed,
                    way);
        }
    }

    /** Each link is a direct path and its echo from the floor, in noise as strong, on a circle that the sounder could not drive. */
    @Test
    void followsACurveOnAChannelFromElsewhere() {
        DoubleFunction<Point> way = timeS -> new Point(10 + 4 * Math.cos(timeS / 5), 8 + 4 * Math.sin(timeS / 5), 0.9);
        List<Point> anchors = IntStream.range(0, 8)
                .mapToObj(anchor -> new Point(anchor % 4 * 6 + 1, anchor / 4 * 15, 3))
                .toList();
        var site = new Site(
                anchors,
                Optional.empty(),
                IntStream.range(0, 1600)
                        .mapToObj(step -> way.apply(step * 0.005))
                        .toList(),
                List.of());

        assertFollows(
                new Synthetic(new Layout(8, 1600, 32, 3.5e9, 1.25e6, 0.005), site, (anchor, timeS, toneHz) -> {
                    Point own = anchors.get(anchor);
                    double perM = (3.5e9 + toneHz) / 299_792_458;
                    return Synthetic.turns(0.37 * anchor - perM * own.distanceM(way.apply(timeS)))
                            .add(Synthetic.turns(-perM
                                            * new Point(own.xM(), own.yM(), -own.zM()).distanceM(way.apply(timeS)))
                                    .multiply(0.3))
                            .add(Synthetic.noise(anchor, timeS, toneHz));
                }),
                1,
                "circle");
    }

    @Tag("validation")
    @Test
    void doesNotClaimToTrackUntilItHasClosedInAfterAStop() {
        var sounder = new Sounder(
                Halls.settings(Halls.FEW_TONES, "vehicle.waypoints=[{x: 8 m, y: 4 m, wait: 4 s}, {x: 11 m, y: 4 m}]"));
        List<Fix> tracking = track(sounder, 1).stream()
                .filter(fix -> fix.status() == Fix.Status.TRACKING)
                .toList();

        assertThat(tracking)
                .isNotEmpty()
                .allSatisfy(fix ->
                        assertThat(fix.place().xM()).isCloseTo(8 + 0.8 * (fix.timeS() - 4), within(3 * BOUND_M)));
    }

    @Tag("validation")
    @ParameterizedTest
    @CsvSource({
        "seed=1,",
        "sounder.delayOffset=10 ns, check the clocks",
        "sounder.frequencyOffset=0.3 Hz, check the clocks",
        "vehicle.antennaHeight=4 m, outside what was searched",
        "vehicle.waypoints.0.x=1 m, area that the anchors span"
    })
    void saysWhyATrackIsInDoubt(String change, String reason) {
        var sounder = new Sounder(Halls.settings(Halls.FEW_TONES, "duration=8 s", change));
        List<String> notes = notesOn(sounder);

        if (reason == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).anyMatch(note -> note.contains(reason));
        }
    }

    @Tag("validation")
    @Test
    void doesNotBridgeASidestepAsOneTurn() {
        var sounder = new Sounder(Halls.settings(
                Halls.FEW_TONES,
                "vehicle.waypoints=[{x: 8 m, y: 5 m}, {x: 12 m, y: 5 m}, {x: 12 m, y: 5.6 m}, {x: 15 m, y: 5.6 m}]"));

        assertThat(track(sounder, 1))
                .filteredOn(fix -> fix.status() == Fix.Status.TRACKING)
                .isNotEmpty()
                .allSatisfy(fix -> assertThat(fix.place().yM())
                        .isCloseTo(truthAt(sounder, fix).yM(), within(2 * BOUND_M)));
    }

    /** No straight window follows the turn, from which it could be bridged. */
    @Tag("validation")
    @ParameterizedTest
    @ValueSource(strings = {"{x: 11.8 m, y: 4 m}", "{x: 13 m, y: 5.25 m}", "{x: 12 m, y: 4 m, wait: 2 s}"})
    void doesNotClaimToTrackATurnJustBeforeTheEnd(String end) {
        var sounder = new Sounder(Halls.settings(
                Halls.FEW_TONES, "vehicle.waypoints=[{x: 10 m, y: 4 m}, {x: 13 m, y: 4 m}, " + end + "]"));

        assertThat(track(sounder, 1))
                .filteredOn(fix -> fix.status() == Fix.Status.TRACKING)
                .isNotEmpty()
                .allMatch(fix -> fix.place().planarDistanceM(truthAt(sounder, fix)) < 2 * BOUND_M);
    }

    @Tag("validation")
    @Test
    void followsATightCurve() {
        String way = IntStream.range(0, 60)
                .mapToObj(step -> String.format(
                        Locale.ROOT,
                        "{x: %.4f m, y: %.4f m}",
                        15 + 1.5 * Math.cos(step / 12.0),
                        6 + 1.5 * Math.sin(step / 12.0)))
                .collect(Collectors.joining(", ", "vehicle.waypoints=[", "]"));

        assertFollows(new Sounder(Halls.settings(Halls.FEW_TONES, way)), 1, "tight curve");
    }

    @Test
    void isLostWithNoDirectPath() {
        var sounder =
                new Sounder(Halls.settings(Halls.FEW_TONES, "duration=6 s", "channel={los: {k: 0}, olos: {k: 0}}"));

        assertThat(track(sounder, 1)).isNotEmpty().allMatch(fix -> fix.status() == Fix.Status.LOST);
    }

    @Test
    void doesNotClaimToTrackAVehicleThatStands() {
        var sounder = new Sounder(Halls.settings(Halls.FEW_TONES, "vehicle.waypoints=[{x: 7 m, y: 6 m, wait: 4 s}]"));

        assertThat(track(sounder, 1))
                .noneMatch(fix -> fix.status() == Fix.Status.TRACKING)
                .anyMatch(fix -> fix.status() == Fix.Status.STANDING);
    }
}

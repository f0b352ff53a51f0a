package roadwave.results.internal.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.VehicleType;

class TracksTest {
    private static final VehicleType CAR = VehicleType.sized(4, 1.8, 1.5);

    private final Fleet fleet = new Fleet(new Scheduler());
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"20, 200, 1", "300, 2000, 1", "300, 2000, 60", "5000, 2000, 5", "1e9, 1e9, 5"})
    void findsWhatAScanFindsWhileRadiosComeTurnJumpAndGo(double radiusM, double sideM, int changesPerSearch) {
        var tracks = new Tracks(radiusM);
        var present = new ArrayList<Track>();
        var found = new Audience(new MetricsSettings(radiusM, radiusM, 1, List.of(), Optional.empty()));
        int total = 0;
        for (long nowNs = 0; nowNs < 20 * Time.SECOND_NS; nowNs += 10 * Time.MILLISECOND_NS) {
            for (int change = 0; change < changesPerSearch; change++) {
                change(tracks, present, sideM, nowNs);
            }
            double nowS = Time.toSeconds(nowNs);
            Track centre = present.get(random.nextInt(present.size()));

            tracks.findAround(centre, radiusM, nowS, found);

            assertThat(Arrays.stream(found.slots, 0, found.count).sorted().toArray())
                    .isEqualTo(present.stream()
                            .filter(other -> other != centre && centre.distanceM(other, nowS) <= radiusM)
                            .mapToInt(other -> other.slot)
                            .sorted()
                            .toArray());
            total += found.count;
        }
        assertThat(total).isGreaterThan(2000);
    }

    @Test
    void aTurnAboutTheFrontBumperSwingsTheAntenna() {
        // Heading east and turning right at 1 rad/s, the middle of a 4 m car moves north at 2 m/s.
        var motion = new Motion(10, 0, 90, 0, 0, 0, 0, Math.toDegrees(1), 0, 0);
        var track = new Track(fleet.add("car", "car", CAR, Equipment.ONBOARD, motion), motion, Time.SECOND_NS);

        assertThat(track.antennaXM(1.01)).isCloseTo(8, within(1e-12));
        assertThat(track.antennaYM(1.01)).isCloseTo(0.02, within(1e-12));
    }

    private void change(Tracks tracks, List<Track> present, double sideM, long nowNs) {
        int kind = random.nextInt(4);
        Motion anywhere = motion(sideM * (random.nextDouble() - 0.5), sideM * (random.nextDouble() - 0.5));
        if (present.size() < 100 || kind == 0) {
            var track = new Track(
                    fleet.add("v" + random.nextLong(), "car", CAR, Equipment.ONBOARD, anywhere), anywhere, nowNs);
            present.add(track);
            tracks.add(track);
        } else if (kind == 1 || present.size() > 200) {
            Track track = present.remove(random.nextInt(present.size()));
            fleet.remove(track.vehicle);
            tracks.remove(track);
        } else {
            double nowS = Time.toSeconds(nowNs);
            Track track = present.get(random.nextInt(present.size()));
            track.follow(kind == 2 ? anywhere : motion(track.antennaXM(nowS), track.antennaYM(nowS)), nowNs);
            tracks.moved(track, nowS);
        }
    }

    private Motion motion(double xM, double yM) {
        return Motion.along(xM, yM, random.nextDouble(360), random.nextDouble(60), 0);
    }
}

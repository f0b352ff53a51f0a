package roadwave.wideband.internal.sound;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;

/** The scenario of {@code roadwave sound}. */
public record SoundSettings(
        @Setting(orElse = "1", doc = "Every random draw derives from it.")
        long seed,

        @Setting(unit = SECOND, range = POSITIVE, doc = "By default until the vehicle is done at its last waypoint.")
        OptionalDouble durationS,

        @Setting(orElse = "{}", doc = "A box with a corner at the origin.")
        Room room,

        @Setting(doc = "The fixed antennas.") List<Anchor> anchors,
        @Setting(doc = "The moving antenna.") Route vehicle,
        @Setting(orElse = "{}", doc = "The channel model.") HallSettings channel,
        @Setting(orElse = "{}", doc = "The instrument.") SounderSettings sounder) {
    private static final int MOST_ANCHORS = 256;

    /** The gains of every anchor at every snapshot are kept in memory. */
    private static final int MOST_LINK_SNAPSHOTS = 10_000_000;

    /** The diagonal of the hall in which the gains were measured. */
    private static final double MEASURED_M = 34;

    /** The scatterers fill it. */
    public record Room(
            @Setting(unit = METRE, orElse = "30 m", range = POSITIVE, doc = "Along x.")
            double lengthM,

            @Setting(unit = METRE, orElse = "12 m", range = POSITIVE, doc = "Along y.")
            double widthM,

            @Setting(unit = METRE, orElse = "8 m", range = POSITIVE, doc = "Along z.")
            double heightM) {
        Point farCorner() {
            return new Point(lengthM, widthM, heightM);
        }

        void require(Point inside, String key) {
            if (Math.min(inside.xM(), Math.min(inside.yM(), inside.zM())) < 0
                    || inside.xM() > lengthM
                    || inside.yM() > widthM
                    || inside.zM() > heightM) {
                throw new SettingException(key, "expected a place within the room");
            }
        }
    }

    /** One fixed antenna. */
    public record Anchor(
            @Setting(unit = METRE, doc = "Along the room.") double xM,
            @Setting(unit = METRE, doc = "Across it.") double yM,

            @Setting(unit = METRE, orElse = "4 m", doc = "Above the floor.")
            double zM) {
        Point place() {
            return new Point(xM, yM, zM);
        }
    }

    public SoundSettings {
        if (anchors.isEmpty() || anchors.size() > MOST_ANCHORS) {
            throw new SettingException("anchors", "expected 1 to " + MOST_ANCHORS);
        }
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            room.require(anchors.get(anchor).place(), "anchors." + anchor);
        }
        for (int waypoint = 0; waypoint < vehicle.waypoints().size(); waypoint++) {
            room.require(vehicle.place(waypoint), "vehicle.waypoints." + waypoint);
        }
        sounder.requireRoomFor(anchors.size() + 1);
        double snapshots = durationS.orElseGet(vehicle::durationS) / sounder.snapshotS();
        if (snapshots < 1 && durationS.isEmpty()) {
            throw new SettingException("vehicle.waypoints", "expected a way to drive or a wait, or else a duration");
        }
        if (snapshots < 1 || snapshots * anchors.size() > MOST_LINK_SNAPSHOTS) {
            throw new SettingException(
                    "duration",
                    "expected from 1 to " + MOST_LINK_SNAPSHOTS / anchors.size() + " snapshots, and this gives "
                            + (long) snapshots);
        }
    }

    public Layout layout() {
        return new Layout(
                anchors.size(),
                (int) Math.round(durationS.orElseGet(vehicle::durationS) / sounder.snapshotS()),
                sounder.tones(),
                sounder.carrierHz(),
                sounder.toneSpacingHz(),
                sounder.snapshotS());
    }

    /** What the recording will not show as it is. */
    public List<String> notes() {
        var notes = new ArrayList<String>();
        double limitMps = layout().wavelengthM() / (2 * sounder.snapshotS());
        if (vehicle.waypoints().size() > 1 && vehicle.speedMps() > limitMps) {
            notes.add(String.format(
                    Locale.ROOT,
                    "vehicle.speed aliases the Doppler: these snapshots follow at most %.2f m/s; shorten sounder.snapshot",
                    limitMps));
        }
        double longestS =
                2 * room.farCorner().distanceM(new Point(0, 0, 0)) / Layout.LIGHT_MPS + 5 * channel.extraDelayS();
        if (longestS > 1 / sounder.toneSpacingHz()) {
            notes.add("the longest paths wrap around in delay; lower sounder.toneSpacing");
        }
        if (Math.abs(sounder.carrierHz() / HallSettings.MEASURED_HZ - 1) > 0.1) {
            notes.add("the channel's gains were measured at 3.75 GHz, and do not follow sounder.carrier");
        }
        if (longestLinkM() > MEASURED_M) {
            notes.add("links are longer than in the measured hall, and beyond it the default gains are far too high");
        }
        if (sounder.offsetsMayWrap()) {
            notes.add("the clock offsets may wrap around in frequency or delay, and then no calibration finds them");
        }
        return notes;
    }

    private double longestLinkM() {
        return IntStream.range(0, vehicle.waypoints().size())
                .mapToObj(vehicle::place)
                .flatMapToDouble(place ->
                        anchors.stream().mapToDouble(anchor -> anchor.place().distanceM(place)))
                .max()
                .orElse(0);
    }
}

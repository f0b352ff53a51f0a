package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import roadwave.input.InputException;
import roadwave.wideband.internal.analyse.Calibration;
import roadwave.wideband.internal.file.ChannelFiles;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Offsets;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;

/**
 * A channel file, and what is known of a time in which all was still.
 *
 * @param still from and to, in seconds; or empty
 * @param stillPlace the vehicle's x, y and z then, where the file has no truth; or empty
 */
public record Source(Path file, List<Double> still, List<Double> stillPlace) {
    /** Turns a window of a second by a tenth of a turn, and moves a track by centimetres. */
    private static final double HARMLESS_HZ = 0.1;

    private static final double STILL_M = 0.005;

    /** Calibrated if there is a still time. Either way it writes offsets.csv. */
    Recording open(Path folder, List<String> notes, DoubleConsumer progress) throws IOException {
        Recording raw = ChannelFiles.open(file, folder, progress);
        try {
            if (still.isEmpty()) {
                noteOffsets(raw, notes);
                writeOffsets(folder.resolve("offsets.csv"), List.of());
                return raw;
            }
            Calibration calibrated = calibrate(raw, notes);
            writeOffsets(folder.resolve("offsets.csv"), calibrated.offsets());
            return calibrated;
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    static void writeOffsets(Path table, List<Offsets> offsets) throws IOException {
        try (var out = new NumberTable(table, "anchor,frequency_hz,delay_ns")) {
            for (int anchor = 0; anchor < offsets.size(); anchor++) {
                out.numbers(
                                anchor,
                                offsets.get(anchor).frequencyHz(),
                                1e9 * offsets.get(anchor).delayS())
                        .endRow();
            }
        }
    }

    private Calibration calibrate(Recording raw, List<String> notes) {
        Layout layout = raw.layout();
        long first = Math.round(still.get(0) / layout.snapshotS());
        long end = Math.round(still.get(1) / layout.snapshotS());
        if (first < 0 || end > layout.snapshots() || end - first < Calibration.LEAST_SNAPSHOTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "--still: expected at least %d snapshots within the recording's %.3f s",
                    Calibration.LEAST_SNAPSHOTS,
                    layout.snapshots() * layout.snapshotS()));
        }
        List<Point> truth = raw.site().truth();
        if (!truth.isEmpty()
                && truth.subList((int) first, (int) end).stream()
                        .anyMatch(place -> place.distanceM(truth.get((int) first)) > STILL_M)) {
            throw new InputException(
                    "--still: by truth_m the vehicle moves in that time, and its Doppler would pass for an offset");
        }
        Optional<Point> place = stillPlace.isEmpty()
                ? truth.stream().skip(first).findFirst().filter(known -> Double.isFinite(known.distanceM(known)))
                : Optional.of(new Point(stillPlace.get(0), stillPlace.get(1), stillPlace.get(2)));
        if (place.isEmpty() || raw.site().anchors().isEmpty()) {
            notes.add(
                    "only the frequency offsets are calibrated: those of delay need anchors_m, and truth_m or --still-at");
        }
        return new Calibration(raw, (int) first, (int) (end - first), place);
    }

    /** They show where the truth says that the recording starts at rest. */
    private static void noteOffsets(Recording raw, List<String> notes) {
        List<Point> truth = raw.site().truth();
        int resting = (int) truth.stream()
                .takeWhile(place -> place.equals(truth.get(0)) && Double.isFinite(place.xM()))
                .count();
        if (resting >= 5 * Calibration.LEAST_SNAPSHOTS
                && new Calibration(raw, 0, resting, Optional.empty())
                        .offsets().stream().anyMatch(offsets -> Math.abs(offsets.frequencyHz()) > HARMLESS_HZ)) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the radios' clocks differ, which shifts every Doppler and delay; calibrate with --still 0s,%.3fs",
                    resting * raw.layout().snapshotS()));
        }
    }
}

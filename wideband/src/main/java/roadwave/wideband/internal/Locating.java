package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import roadwave.input.internal.Key;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;
import roadwave.wideband.internal.file.Site;
import roadwave.wideband.internal.locate.Fix;
import roadwave.wideband.internal.locate.Tracker;

/** {@code roadwave locate}. {@code topSpeedMps} is along either axis. */
public record Locating(Source source, int particles, double windowS, double topSpeedMps, double topHeightM, long seed) {
    /** Of the time that the whole takes. */
    private static final double OPENING_SHARE = 0.1;

    public List<String> write(Path folder, DoubleConsumer progress) throws IOException {
        var notes = new ArrayList<String>();
        try (Recording recording = source.open(folder, notes, share -> progress.accept(OPENING_SHARE * share))) {
            var tracker =
                    new Tracker(recording, new Tracker.Options(particles, windowS, topSpeedMps, topHeightM, seed));
            List<Fix> fixes = tracker.track(share -> progress.accept(OPENING_SHARE + (1 - OPENING_SHARE) * share));
            writeTrack(folder, recording, fixes);
            writePlan(folder, recording.site());
            notes.addAll(new TrackNotes(tracker, fixes, recording.site()).all());
        }
        return notes;
    }

    private static void writeTrack(Path folder, Recording recording, List<Fix> fixes) throws IOException {
        var errorsM = new ArrayList<Double>();
        try (var table = new NumberTable(
                folder.resolve("track.csv"),
                "time_s,x_m,y_m,z_m,vx_mps,vy_mps,status,direct_paths,true_x_m,true_y_m,error_m")) {
            for (Fix fix : fixes) {
                Point truth = truthAt(recording, fix.timeS());
                double errorM = fix.place().planarDistanceM(truth);
                table.numbers(
                        fix.timeS(),
                        fix.place().xM(),
                        fix.place().yM(),
                        fix.place().zM(),
                        fix.velocityXMps(),
                        fix.velocityYMps());
                table.word(Key.spelling(fix.status()))
                        .numbers(fix.directPaths(), truth.xM(), truth.yM(), errorM)
                        .endRow();
                if (fix.status() == Fix.Status.TRACKING && Double.isFinite(errorM)) {
                    errorsM.add(errorM);
                }
            }
        }
        double[] errors = errorsM.stream().mapToDouble(error -> error).toArray();
        try (var table = new NumberTable(
                folder.resolve("track-summary.csv"),
                "tracking_share,lost_share,first_tracking_s,rmse_m,median_error_m,p90_error_m")) {
            table.numbers(Fix.Status.TRACKING.shareOf(fixes), Fix.Status.LOST.shareOf(fixes));
            table.numbers(fixes.stream()
                    .filter(fix -> fix.status() == Fix.Status.TRACKING)
                    .mapToDouble(Fix::timeS)
                    .findFirst()
                    .orElse(Double.NaN));
            table.numbers(Math.sqrt(
                    Arrays.stream(errors).map(error -> error * error).average().orElse(Double.NaN)));
            table.numbers(
                            NumberTable.quantile(Arrays.stream(errors), 0.5),
                            NumberTable.quantile(Arrays.stream(errors), 0.9))
                    .endRow();
        }
    }

    private static void writePlan(Path folder, Site site) throws IOException {
        try (var table = new NumberTable(folder.resolve("floor-plan.csv"), "kind,x_m,y_m")) {
            for (Point anchor : site.anchors()) {
                table.word("anchor").numbers(anchor.xM(), anchor.yM()).endRow();
            }
            for (int corner = 0; site.farCorner().isPresent() && corner <= 4; corner++) {
                Point far = site.farCorner().get();
                table.word("wall")
                        .numbers(corner == 1 || corner == 2 ? far.xM() : 0, corner == 2 || corner == 3 ? far.yM() : 0)
                        .endRow();
            }
        }
    }

    /** A fix lies at a snapshot or half-way between two. */
    private static Point truthAt(Recording recording, double timeS) {
        List<Point> truth = recording.site().truth();
        if (truth.isEmpty()) {
            return new Point(Double.NaN, Double.NaN, Double.NaN);
        }
        int halves = (int) Math.round(2 * timeS / recording.layout().snapshotS());
        Point before = truth.get(halves / 2);
        Point after = truth.get((halves + 1) / 2);
        return new Point(
                (before.xM() + after.xM()) / 2, (before.yM() + after.yM()) / 2, (before.zM() + after.zM()) / 2);
    }
}

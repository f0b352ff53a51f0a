package roadwave.wideband.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import roadwave.wideband.internal.analyse.Combining;
import roadwave.wideband.internal.analyse.EmptyTones;
import roadwave.wideband.internal.analyse.LinkAnalysis;
import roadwave.wideband.internal.analyse.Method;
import roadwave.wideband.internal.analyse.Scattering;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Recording;

/**
 * {@code roadwave analyse}.
 *
 * @param speedMps turns time into distance where the file has no truth
 */
public record Analysis(
        Source source, int windowSnapshots, int timeTapers, int toneTapers, double rangeDb, OptionalDouble speedMps) {
    /** Of the time that the whole takes. */
    private static final double OPENING_SHARE = 0.1;

    private static final double LINKS_SHARE = 0.8;

    public List<String> write(Path folder, DoubleConsumer progress) throws IOException {
        var notes = new ArrayList<String>();
        try (Recording recording = source.open(folder, notes, share -> progress.accept(OPENING_SHARE * share))) {
            Layout layout = recording.layout();
            var method = new Method(windowSnapshots, timeTapers, toneTapers, rangeDb);
            method.check(layout);
            noteEmptyTones(recording, notes);
            var scattering = new Scattering(layout, method);
            var done = new AtomicInteger();
            Runnable windowDone = () -> progress.accept(
                    OPENING_SHARE + LINKS_SHARE * done.incrementAndGet() / layout.anchors() / method.windows(layout));
            List<LinkAnalysis> links = IntStream.range(0, layout.anchors())
                    .parallel()
                    .mapToObj(anchor -> new LinkAnalysis(recording, anchor, scattering, windowDone))
                    .toList();
            var windows = new WindowTables(recording, method, links, speedMps);
            windows.write(folder);
            notes.addAll(windows.notes());
            new ProfileTables(recording, scattering, links).write(folder);
            double before = OPENING_SHARE + LINKS_SHARE;
            writeCombining(
                    folder, layout, new Combining(recording, share -> progress.accept(before + (1 - before) * share)));
        }
        return notes;
    }

    private static void noteEmptyTones(Recording recording, List<String> notes) {
        float[] snapshot = new float[2 * recording.layout().tones()];
        recording.read(0, 0, 1, snapshot);
        int empty = EmptyTones.count(snapshot);
        if (empty > 0) {
            notes.add(
                    empty + " of " + recording.layout().tones()
                            + " tones are 0. The scattering function fills those between"
                            + " others from their neighbours; cut any at the band's edges from H, since they widen the delay spread");
        }
    }

    private static void writeCombining(Path folder, Layout layout, Combining combining) throws IOException {
        double link = combining.meanPower(1);
        try (var table = new NumberTable(
                        folder.resolve("combining.csv"),
                        "anchors,mean_gain_db,median_gain_db,fading_margin_db,variance_over_squared_mean");
                var distribution =
                        new NumberTable(folder.resolve("combined-power.csv"), "anchors,share_below,gain_db")) {
            for (int anchors = 1; anchors <= layout.anchors(); anchors++) {
                double median = combining.quantile(anchors, 0.5);
                table.numbers(
                                anchors,
                                decibels(combining.meanPower(anchors) / link),
                                decibels(median / link),
                                decibels(median / combining.quantile(anchors, 1e-3)),
                                combining.varianceOverSquaredMean(anchors))
                        .endRow();
                for (int tenths = -40; tenths < 0; tenths++) {
                    double share = StrictMath.pow(10, tenths / 10.0);
                    distribution
                            .numbers(anchors, share, decibels(combining.quantile(anchors, share) / link))
                            .endRow();
                }
            }
        }
    }

    static double decibels(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }
}

package roadwave.wideband.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Site;
import roadwave.wideband.internal.locate.Fix;
import roadwave.wideband.internal.locate.Misfit;
import roadwave.wideband.internal.locate.Tracker;

/** The reasons to doubt a track. */
record TrackNotes(Tracker tracker, List<Fix> fixes, Site site) {
    /** Anchors that are this much less spread across their line than along it cannot tell its two sides apart. */
    private static final double FLAT_RATIO = 0.01;

    /** Over twice what scatterers alone leave in the hall. */
    private static final double MISFIT_M = 1;

    private static final double MISFIT_HZ = 0.1;

    /** Nearer than this to a row of anchors, a place and its mirror image blur into one. */
    private static final double NEAR_ROW_M = 0.5;

    private static final double FAR_OUT_M = 2;

    List<String> all() {
        var notes = new ArrayList<String>();
        noteStatuses(notes);
        noteMisfit(notes, tracker.misfit());
        noteGeometry(notes, site.anchors());
        return notes;
    }

    private void noteStatuses(List<String> notes) {
        // It starts out lost, which is worth no note.
        List<Fix> later =
                fixes.stream().dropWhile(fix -> fix.status() == Fix.Status.LOST).toList();
        double lostShare = Fix.Status.LOST.shareOf(fixes);
        if (lostShare > 0.5 || Fix.Status.LOST.shareOf(later) > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the tracker is lost for %.1f %% of the time, and those rows of track.csv mean nothing: too few anchors show a direct path."
                            + " It can also be thrown by clock offsets (--still), a sharp turn or a very tight curve (--window) or a faster vehicle (--top-speed, with a shorter --window)",
                    100 * lostShare));
        }
        if (Fix.Status.STANDING.shareOf(fixes) > 0) {
            notes.add(
                    "while the vehicle stands or creeps there is too little Doppler, so those rows may be off by a metre"
                            + " or more; a longer --window follows a slower vehicle");
        }
    }

    private static void noteMisfit(List<String> notes, Misfit misfit) {
        if (misfit.rangeM() > MISFIT_M || misfit.shiftHz() > MISFIT_HZ) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the anchors' strongest paths lie %.1f m and %.2f Hz from where the track puts them, so even `tracking` rows may"
                            + " be off by a metre or more: check the clocks (--still), anchors_m and --top-height",
                    misfit.rangeM(),
                    misfit.shiftHz()));
        }
    }

    private void noteGeometry(List<String> notes, List<Point> anchors) {
        if (site.truth().stream()
                .anyMatch(place -> Double.isFinite(place.distanceM(place)) && !tracker.searches(place))) {
            notes.add("by truth_m the vehicle is at times outside what was searched, where the track is wrong:"
                    + " see --top-height, and room_m, which starts at the origin");
        }
        if (isOneLine(anchors)) {
            notes.add("the anchors stand in one line, so the track may be its mirror image");
        } else if (anchors.size() < 6) {
            notes.add("with under six anchors a wrong track can fit them all, and then passes for found");
        } else if (site.farCorner().isEmpty() && (nearsOutermost(Point::xM) || nearsOutermost(Point::yM))) {
            notes.add("the track comes to the outermost anchors, where it can be drawn onto their line; room_m says"
                    + " which side is the wall's");
        }
        if (Stream.<ToDoubleFunction<Point>>of(Point::xM, Point::yM)
                .flatMapToDouble(this::beyondAnchorsM)
                .anyMatch(beyondM -> beyondM > FAR_OUT_M)) {
            notes.add(
                    "the track leaves the area that the anchors span, and its error is several times larger out there");
        }
    }

    private boolean nearsOutermost(ToDoubleFunction<Point> axis) {
        return beyondAnchorsM(axis).anyMatch(beyondM -> Math.abs(beyondM) < NEAR_ROW_M);
    }

    /** For each fix that is tracking; negative between the outermost anchors. */
    private DoubleStream beyondAnchorsM(ToDoubleFunction<Point> axis) {
        DoubleSummaryStatistics span = site.anchors().stream().mapToDouble(axis).summaryStatistics();
        return fixes.stream()
                .filter(fix -> fix.status() == Fix.Status.TRACKING)
                .mapToDouble(fix -> axis.applyAsDouble(fix.place()))
                .map(placeM -> Math.max(span.getMin() - placeM, placeM - span.getMax()));
    }

    private static boolean isOneLine(List<Point> anchors) {
        double[][] places = anchors.stream()
                .map(anchor -> new double[] {anchor.xM(), anchor.yM()})
                .toArray(double[][]::new);
        double[] variances = new EigenDecomposition(new Covariance(places).getCovarianceMatrix()).getRealEigenvalues();
        return variances[1] <= FLAT_RATIO * FLAT_RATIO * variances[0];
    }
}

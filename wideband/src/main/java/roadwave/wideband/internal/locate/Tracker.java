package roadwave.wideband.internal.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.InputException;
import roadwave.wideband.internal.file.Layout;
import roadwave.wideband.internal.file.Point;
import roadwave.wideband.internal.file.Recording;

/**
 * Weighs each particle by how much of the window's energy E one direct path at each anchor explains: ln L = −n·ln(E − ΣB).
 * A window's Doppler is that of its middle, so that is the time which the particles are at.
 */
public final class Tracker {
    private static final double UPDATE_S = 0.05;
    private static final int LEAST_ANCHORS = 3;
    private static final int LEAST_WINDOW = 16;
    private static final int MOST_PARTICLES = 1_000_000;

    /** Of all anchors' grids together, in doubles. */
    private static final long MOST_GRID_VALUES = 50_000_000;

    /** Where a file has no room, this much around the anchors is searched. */
    private static final double BEYOND_ANCHORS_M = 5;

    /** Of an anchor's signal. A direct path in the hall has about half, and the best of its scatterers a twentieth. */
    private static final double LEAST_DIRECT_SHARE = 0.15;

    /** Slower than this many wavelengths in a window, all paths share a few Doppler bins. */
    private static final double STANDING_WAVELENGTHS = 3;

    /**
     * Of weighing and resampling by one window. A single tempered round goes mostly to the velocity's noise, and so favours
     * places where that matters least: low down, and near a row of anchors.
     */
    private static final int ROUNDS = 3;

    /** It is lost for this long, and for two windows, before it starts afresh. */
    private static final double PATIENCE_S = 3;

    private final Layout layout;
    private final List<Anchor> anchors;
    private final int window;
    private final Sweeps sweeps;
    private final Particles particles;
    private final Misfit misfit;
    private final Point low;
    private final Point high;

    /** {@code topSpeedMps} is along either axis. */
    public record Options(int particles, double windowS, double topSpeedMps, double topHeightM, long seed) {}

    public Tracker(Recording recording, Options options) {
        layout = recording.layout();
        List<Point> places = recording.site().anchors();
        window = (int) Math.round(options.windowS() / layout.snapshotS());
        check(options, places.size());
        low = recording.site().farCorner().isPresent() ? new Point(0, 0, 0) : corner(places, Math::min, -1, 0);
        high = recording
                .site()
                .farCorner()
                .map(far -> new Point(far.xM(), far.yM(), Math.min(far.zM(), options.topHeightM())))
                .orElseGet(() -> corner(places, Math::max, 1, options.topHeightM()));
        double gridValues = places.stream()
                        .mapToDouble(anchor -> farthestM(anchor, low, high))
                        .sum()
                / Bartlett.stepM(layout)
                * (2.0 * layout.tones() + 18.0 * window);
        if (gridValues > MOST_GRID_VALUES) {
            throw new InputException(
                    "the room is too large to search at this bandwidth and --window; are room_m and anchors_m in metres?");
        }
        sweeps = new Sweeps(window, layout.snapshotS());
        anchors = IntStream.range(0, places.size())
                .mapToObj(anchor -> new Anchor(
                        places.get(anchor),
                        new Bartlett(recording, anchor, window, sweeps, farthestM(places.get(anchor), low, high)),
                        layout.wavelengthM()))
                .toList();
        particles = new Particles(
                options.particles(),
                low,
                high,
                options.topSpeedMps(),
                new RandomStreams(options.seed()).stream("particles", ""));
        misfit = new Misfit(anchors.size(), options.windowS());
    }

    public boolean searches(Point place) {
        return place.xM() >= low.xM()
                && place.xM() <= high.xM()
                && place.yM() >= low.yM()
                && place.yM() <= high.yM()
                && place.zM() >= low.zM()
                && place.zM() <= high.zM();
    }

    /** Of what has been tracked. */
    public Misfit misfit() {
        return misfit;
    }

    /** How many fixes make a window. */
    private int span() {
        return (window + hop() - 1) / hop();
    }

    /** The snapshots from one fix to the next. */
    private int hop() {
        return (int) Math.max(1, Math.round(UPDATE_S / layout.snapshotS()));
    }

    public List<Fix> track(DoubleConsumer progress) {
        var fixes = new ArrayList<Fix>();
        int hop = hop();
        double hopS = hop * layout.snapshotS();
        int span = span();
        int lost = 0;
        int tracked = 0;
        Fix lastFound = null;
        int[] sweepSteps = new int[anchors.size()];
        for (int end = window; end <= layout.snapshots(); end += hop) {
            particles.move(hopS);
            // Most of the window now lies past a turn, but the old velocity may still fit two anchors.
            if (lastFound != null && lost == Math.max(1, 3 * span / 5)) {
                particles.scatterFrom(lastFound.place(), lost * hopS / 2);
            }
            double[] state = weigh(end, sweepSteps);
            Fix fix = fixAt(end, state);
            fixes.add(fix);
            sweepSteps = fix.status() == Fix.Status.LOST ? new int[anchors.size()] : sweepsAt(state);
            tracked = fix.status() == Fix.Status.TRACKING ? tracked + 1 : 0;
            for (int anchor = 0; tracked > 0 && tracked % span == 0 && anchor < anchors.size(); anchor++) {
                Anchor own = anchors.get(anchor);
                misfit.add(anchor, own.spectrum(), own.rangeM(state), own.shiftHz(state));
            }
            lost = fix.status() == Fix.Status.LOST ? lost + 1 : 0;
            lastFound = lost == 0 ? fix : lastFound;
            if (lost * hopS > PATIENCE_S && lost > 2 * span) {
                particles.scatter();
                lastFound = null;
                lost = 0;
            }
            progress.accept((double) end / layout.snapshots());
        }
        return Spells.settle(Turns.bridge(Smoothing.apply(fixes, span), span), span);
    }

    /** Returns the estimate. While it is lost the particles are weighed only once, so that they keep searching. */
    private double[] weigh(int end, int[] sweepSteps) {
        IntStream.range(0, anchors.size())
                .parallel()
                .forEach(anchor -> anchors.get(anchor).spectrum().advanceTo(end, sweepSteps[anchor]));
        double[] state = particles.update(logLikelihoods());
        for (int round = 1; round < ROUNDS && fixAt(end, state).status() != Fix.Status.LOST; round++) {
            state = particles.update(logLikelihoods());
        }
        return state;
    }

    private int[] sweepsAt(double[] state) {
        return Bend.sweeps(anchors.parallelStream()
                .map(anchor -> anchor.directPath(state, sweeps))
                .toList());
    }

    private double[] logLikelihoods() {
        List<double[]> explained = anchors.parallelStream()
                .map(anchor -> Arrays.stream(particles.states())
                        .mapToDouble(anchor::explained)
                        .toArray())
                .toList();
        double energy = anchors.stream()
                .mapToDouble(anchor -> anchor.spectrum().energies().total())
                .sum();
        double samples = (double) anchors.size() * window * layout.tones();
        double[] logLikelihoods = new double[particles.states().length];
        for (int particle = 0; energy > 0 && particle < logLikelihoods.length; particle++) {
            double share = 0;
            for (double[] own : explained) {
                share += own[particle] / energy;
            }
            // The interpolation may overshoot a recording that has nothing but direct paths.
            logLikelihoods[particle] = -samples * StrictMath.log(1.01 - share);
        }
        return logLikelihoods;
    }

    /** A wrong place and velocity can fit any four anchors' Doppler, so it takes half of them to confirm one. */
    private Fix fixAt(int end, double[] state) {
        int directPaths = (int) anchors.stream()
                .filter(anchor -> anchor.explained(state)
                        > LEAST_DIRECT_SHARE * anchor.spectrum().energies().signal())
                .count();
        double drivenM = Particles.speedMps(state) * window * layout.snapshotS();
        Fix.Status status =
                drivenM < STANDING_WAVELENGTHS * layout.wavelengthM() ? Fix.Status.STANDING : Fix.Status.TRACKING;
        return new Fix(
                (end - (window + 1) / 2.0) * layout.snapshotS(),
                Particles.placeOf(state),
                state[Particles.VELOCITY_X],
                state[Particles.VELOCITY_Y],
                directPaths,
                directPaths < Math.max(Math.min(anchors.size(), 5), anchors.size() / 2.0) ? Fix.Status.LOST : status);
    }

    private void check(Options options, int anchorCount) {
        if (anchorCount < LEAST_ANCHORS) {
            throw new InputException(
                    anchorCount == 0
                            ? "anchors_m is missing; expected the anchors' places, as anchors × 3"
                            : "H: expected at least " + LEAST_ANCHORS + " anchors, found " + anchorCount);
        }
        if (layout.tones() < 2) {
            throw new InputException("H: expected anchors × snapshots × tones, with several tones");
        }
        if (window < LEAST_WINDOW || window > layout.snapshots()) {
            throw new InputException("--window: expected " + LEAST_WINDOW + " to " + layout.snapshots()
                    + " snapshots of this recording, and it holds " + window);
        }
        if (options.particles() < 100 || options.particles() > MOST_PARTICLES) {
            throw new InputException("--particles: expected 100 to " + MOST_PARTICLES);
        }
    }

    private static Point corner(List<Point> anchors, DoubleBinaryOperator outermost, int side, double zM) {
        return new Point(
                anchors.stream().mapToDouble(Point::xM).reduce(outermost).orElseThrow() + side * BEYOND_ANCHORS_M,
                anchors.stream().mapToDouble(Point::yM).reduce(outermost).orElseThrow() + side * BEYOND_ANCHORS_M,
                zM);
    }

    private static double farthestM(Point anchor, Point low, Point high) {
        return anchor.distanceM(new Point(
                2 * anchor.xM() < low.xM() + high.xM() ? high.xM() : low.xM(),
                2 * anchor.yM() < low.yM() + high.yM() ? high.yM() : low.yM(),
                2 * anchor.zM() < low.zM() + high.zM() ? high.zM() : low.zM()));
    }
}

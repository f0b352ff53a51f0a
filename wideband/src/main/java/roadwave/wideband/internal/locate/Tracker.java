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
    private final List<Point> anchors;
    private final int window;
    private final List<Bartlett> spectra;
    private final Particles particles;
    private final Misfit misfit;
    private final Point low;
    private final Point high;

    /** {@code topSpeedMps} is along either axis. */
    public record Options(int particles, double windowS, double topSpeedMps, double topHeightM, long seed) {}

    public Tracker(Recording recording, Options options) {
        layout = recording.layout();
        anchors = recording.site().anchors();
        window = (int) Math.round(options.windowS() / layout.snapshotS());
        check(options);
        low = recording.site().farCorner().isPresent() ? new Point(0, 0, 0) : corner(Math::min, -1, 0);
        high = recording
                .site()
                .farCorner()
                .map(far -> new Point(far.xM(), far.yM(), Math.min(far.zM(), options.topHeightM())))
                .orElseGet(() -> corner(Math::max, 1, options.topHeightM()));
        double gridValues = anchors.stream()
                        .mapToDouble(anchor -> farthestM(anchor, low, high))
                        .sum()
                / Bartlett.stepM(layout)
                * (2.0 * layout.tones() + 18.0 * window);
        if (gridValues > MOST_GRID_VALUES) {
            throw new InputException(
                    "the room is too large to search at this bandwidth and --window; are room_m and anchors_m in metres?");
        }
        spectra = IntStream.range(0, anchors.size())
                .mapToObj(anchor -> new Bartlett(recording, anchor, window, farthestM(anchors.get(anchor), low, high)))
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
    public int span() {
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
        for (int end = window; end <= layout.snapshots(); end += hop) {
            particles.move(hopS);
            double[] state = weigh(end);
            Fix fix = fixAt(end, state);
            fixes.add(fix);
            tracked = fix.status() == Fix.Status.TRACKING ? tracked + 1 : 0;
            for (int anchor = 0; tracked > 0 && tracked % span == 0 && anchor < anchors.size(); anchor++) {
                double rangeM = rangeM(anchor, state);
                misfit.add(anchor, spectra.get(anchor), rangeM, shiftHz(anchor, state, rangeM));
            }
            lost = fix.status() == Fix.Status.LOST ? lost + 1 : 0;
            if (lost * hopS > PATIENCE_S && lost > 2 * span) {
                particles.scatter();
                lost = 0;
            }
            progress.accept((double) end / layout.snapshots());
        }
        return Spells.settle(Turns.bridge(fixes, span), span);
    }

    /** Returns the estimate. While it is lost the particles are weighed only once, so that they keep searching. */
    private double[] weigh(int end) {
        spectra.parallelStream().forEach(spectrum -> spectrum.advanceTo(end));
        double[] state = particles.update(logLikelihoods());
        for (int round = 1; round < ROUNDS && fixAt(end, state).status() != Fix.Status.LOST; round++) {
            state = particles.update(logLikelihoods());
        }
        return state;
    }

    private double[] logLikelihoods() {
        List<double[]> explained = IntStream.range(0, anchors.size())
                .parallel()
                .mapToObj(anchor -> Arrays.stream(particles.states())
                        .mapToDouble(state -> explained(anchor, state))
                        .toArray())
                .toList();
        double energy =
                spectra.stream().mapToDouble(each -> each.energies().total()).sum();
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

    private double explained(int anchor, double[] state) {
        double rangeM = rangeM(anchor, state);
        return spectra.get(anchor).at(rangeM, shiftHz(anchor, state, rangeM));
    }

    private double rangeM(int anchor, double[] state) {
        return Math.max(1e-3, anchors.get(anchor).distanceM(placeOf(state)));
    }

    private double shiftHz(int anchor, double[] state, double rangeM) {
        Point place = anchors.get(anchor);
        double closingMps = (state[Particles.VELOCITY_X] * (place.xM() - state[Particles.X])
                        + state[Particles.VELOCITY_Y] * (place.yM() - state[Particles.Y]))
                / rangeM;
        return closingMps / layout.wavelengthM();
    }

    /** A wrong place and velocity can fit any four anchors' Doppler, so it takes half of them to confirm one. */
    private Fix fixAt(int end, double[] state) {
        int directPaths = (int) IntStream.range(0, anchors.size())
                .filter(anchor -> explained(anchor, state)
                        > LEAST_DIRECT_SHARE * spectra.get(anchor).energies().signal())
                .count();
        double drivenM = StrictMath.hypot(state[Particles.VELOCITY_X], state[Particles.VELOCITY_Y])
                * window
                * layout.snapshotS();
        Fix.Status status =
                drivenM < STANDING_WAVELENGTHS * layout.wavelengthM() ? Fix.Status.STANDING : Fix.Status.TRACKING;
        return new Fix(
                (end - (window + 1) / 2.0) * layout.snapshotS(),
                placeOf(state),
                state[Particles.VELOCITY_X],
                state[Particles.VELOCITY_Y],
                directPaths,
                directPaths < Math.max(Math.min(anchors.size(), 5), anchors.size() / 2.0) ? Fix.Status.LOST : status);
    }

    private void check(Options options) {
        if (anchors.size() < LEAST_ANCHORS) {
            throw new InputException(
                    anchors.isEmpty()
                            ? "anchors_m is missing; expected the anchors' places, as anchors × 3"
                            : "H: expected at least " + LEAST_ANCHORS + " anchors, found " + anchors.size());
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

    private Point corner(DoubleBinaryOperator outermost, int side, double zM) {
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

    private static Point placeOf(double[] state) {
        return new Point(state[Particles.X], state[Particles.Y], state[Particles.Z]);
    }
}

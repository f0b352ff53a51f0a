package roadwave.wideband.internal.sound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.RealMatrix;
import roadwave.engine.internal.RandomStreams;
import roadwave.input.internal.Covariances;
import roadwave.wideband.internal.file.Point;

/**
 * Each link's state, gain and K-factor along the vehicle's way. All change with the distance driven, Δd:
 *
 * <pre>
 * the state flips with probability (1 − e^(−2rΔd))/2
 * w ← ρ·w + √(1 − ρ²)·N(0, I),   ρ = exp(−0.815·Δd),   shadowing = σ·(S·w)
 * K ← ρ·K + (1 − ρ)·K_state
 * </pre>
 */
final class LargeScale {
    private static final double DECAY_PER_M = 0.815;
    private static final double LEAST_RATE_PER_M = 0.04;
    private static final double MOST_RATE_PER_M = 0.22;

    // By anchor, then snapshot.
    final List<BitSet> obstructed = new ArrayList<>();
    final double[][] gains;
    final double[][] kFactors;

    private final HallSettings hall;
    private final List<Point> anchors;
    private final List<Point> way;

    LargeScale(HallSettings hall, List<Point> anchors, List<Point> way, RandomStreams streams) {
        this.hall = hall;
        this.anchors = anchors;
        this.way = way;
        gains = new double[anchors.size()][way.size()];
        kFactors = new double[anchors.size()][way.size()];
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            obstructed.add(drawStates(streams.stream("states", String.valueOf(anchor))));
        }
        fill(streams.stream("shadowing", ""));
    }

    double meanGain() {
        return Arrays.stream(gains).flatMapToDouble(Arrays::stream).average().orElseThrow();
    }

    private BitSet drawStates(RandomGenerator random) {
        var states = new BitSet(way.size());
        boolean changes = hall.states() == HallSettings.States.CHANGING;
        double ratePerM = changes ? random.nextDouble(LEAST_RATE_PER_M, MOST_RATE_PER_M) : 0;
        boolean isObstructed = changes ? random.nextBoolean() : hall.states() == HallSettings.States.OLOS;
        for (int snapshot = 0; snapshot < way.size(); snapshot++) {
            isObstructed ^= random.nextDouble() < -StrictMath.expm1(-2 * ratePerM * stepM(snapshot)) / 2;
            states.set(snapshot, isObstructed);
        }
        return states;
    }

    private void fill(RandomGenerator random) {
        RealMatrix losMixing =
                Covariances.root(Covariances.repair(Mixing.drawPairs(anchors.size(), hall.los(), random)));
        RealMatrix olosMixing =
                Covariances.root(Covariances.repair(Mixing.drawPairs(anchors.size(), hall.olos(), random)));
        double[] white = new double[anchors.size()];
        for (int snapshot = 0; snapshot < way.size(); snapshot++) {
            double rho = snapshot == 0 ? 0 : StrictMath.exp(-DECAY_PER_M * stepM(snapshot));
            Arrays.setAll(white, anchor -> rho * white[anchor] + Math.sqrt(1 - rho * rho) * random.nextGaussian());
            double[] los = losMixing.operate(white);
            double[] olos = olosMixing.operate(white);
            for (int anchor = 0; anchor < anchors.size(); anchor++) {
                boolean isObstructed = obstructed.get(anchor).get(snapshot);
                HallSettings.State state = isObstructed ? hall.olos() : hall.los();
                double gainDb = state.pathGainDb(anchors.get(anchor).distanceM(way.get(snapshot)))
                        + state.sigmaDb() * (isObstructed ? olos : los)[anchor];
                gains[anchor][snapshot] = StrictMath.pow(10, gainDb / 10);
                kFactors[anchor][snapshot] = rho * kFactors[anchor][Math.max(0, snapshot - 1)] + (1 - rho) * state.k();
            }
        }
    }

    private double stepM(int snapshot) {
        return way.get(Math.max(0, snapshot - 1)).distanceM(way.get(snapshot));
    }
}

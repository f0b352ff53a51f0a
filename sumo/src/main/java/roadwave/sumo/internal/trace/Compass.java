package roadwave.sumo.internal.trace;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import roadwave.sumo.internal.trace.TrajectorySettings.Bearings;

/** How a trace counts its headings. */
record Compass(boolean isInRadians, boolean isFromEast) {
    static final Compass SUMO = new Compass(false, false);

    /** A reading is given up only for one that is this much nearer to the motion on average, and itself near. */
    private static final double CLEARLY_DEG = 15;

    /** The reading that the names suggest, unless the moves, in metres, clearly fit another that is not ruled out. */
    static Compass of(Dialect dialect, Bearings bearings, List<Probe.Move> moves) {
        var expected = new Compass(
                false, bearings == Bearings.AUTO ? dialect.namesYaw() : bearings == Bearings.ANTICLOCKWISE_FROM_EAST);
        List<Probe.Move> telling = moves.stream()
                .filter(move ->
                        !Double.isNaN(move.from().headingDeg() + move.to().headingDeg())
                                && Plausibility.isClearMove(move.from().distanceM(move.to()), move.durationS()))
                .toList();
        if (dialect.source() == Dialect.Source.SUMO || telling.isEmpty()) {
            return expected;
        }
        boolean mayBeRadians = !dialect.hasHeadingUnit()
                && telling.stream().allMatch(move -> Math.abs(move.to().headingDeg()) < 100);
        double expectedDeg = expected.meanErrorDeg(telling);
        return Stream.of(SUMO, new Compass(false, true), new Compass(true, false), new Compass(true, true))
                .filter(other -> (mayBeRadians || !other.isInRadians)
                        && (bearings == Bearings.AUTO || other.isFromEast == expected.isFromEast))
                .filter(other -> other.meanErrorDeg(telling) < Math.min(CLEARLY_DEG, expectedDeg - CLEARLY_DEG))
                .min(Comparator.comparingDouble(other -> other.meanErrorDeg(telling)))
                .orElse(expected);
    }

    Sample apply(Sample sample) {
        return equals(SUMO) ? sample : sample.facing(headingDeg(sample.headingDeg()));
    }

    String description() {
        return (isInRadians ? "radians " : "") + (isFromEast ? "anticlockwise from east" : "clockwise from north");
    }

    private double headingDeg(double logged) {
        double angleDeg = isInRadians ? Math.toDegrees(logged) : logged;
        return ((isFromEast ? 90 - angleDeg : angleDeg) % 360 + 360) % 360;
    }

    private double meanErrorDeg(List<Probe.Move> moves) {
        return moves.stream()
                .mapToDouble(move -> Plausibility.headingErrorDeg(apply(move.from()), apply(move.to())))
                .average()
                .orElse(0);
    }
}

package roadwave.mobility.internal.highway;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import roadwave.mobility.internal.VehicleType;

/**
 * The part of the road that traffic fills. It slides so as to reach {@code aheadM} past the platoons, but never starts
 * before {@code firstM}.
 */
public record Stretch(double lengthM, double aheadM, double firstM) {
    private static final double DEFAULT_LENGTH_M = 5000;
    private static final double LONGEST_FILLED_M = 10_000;
    private static final double DEFAULT_REACH_M = 2000;

    public static Stretch of(DrivingSettings settings, Map<String, VehicleType> types) {
        OptionalDouble roadM = settings.road().lengthM();
        OptionalDouble reachM = settings.traffic().orElseThrow().aroundPlatoonsM();
        if (settings.platoons().isEmpty()
                || (reachM.isEmpty() && roadM.orElse(Double.POSITIVE_INFINITY) <= LONGEST_FILLED_M)) {
            double lengthM = roadM.orElse(DEFAULT_LENGTH_M);
            return new Stretch(lengthM, Math.min(DEFAULT_REACH_M, lengthM) / 2, 0);
        }
        DoubleSummaryStatistics leadersM = settings.platoons().stream()
                .mapToDouble(PlatoonSettings::positionM)
                .summaryStatistics();
        double rearM = settings.platoons().stream()
                .mapToDouble(platoon -> platoon.rearM(types))
                .min()
                .orElseThrow();
        double eachWayM = reachM.orElse(DEFAULT_REACH_M);
        return new Stretch(
                leadersM.getMax() - rearM + 2 * eachWayM,
                leadersM.getMax() - leadersM.getAverage() + eachWayM,
                Double.NEGATIVE_INFINITY);
    }

    public boolean followsPlatoons() {
        return firstM != 0;
    }

    /** Given the mean position of the platoons' leaders. */
    double startM(OptionalDouble leadersM) {
        return Math.max(firstM, leadersM.orElse(Double.NEGATIVE_INFINITY) + aheadM - lengthM);
    }
}

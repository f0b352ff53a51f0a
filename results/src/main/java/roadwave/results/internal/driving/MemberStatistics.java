package roadwave.results.internal.driving;

import java.util.LinkedHashMap;
import java.util.Map;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.PilotStatus;

/** Samples of one platoon member, or of several together, taken at every step of their controllers. */
final class MemberStatistics {
    /** Rounding alone closes a steady gap at some 1e-12 m/s, which is no approach. */
    private static final double SLOWEST_APPROACH_MPS = 1e-6;

    private final Samples squaredErrors = new Samples();
    private final Samples gaps = new Samples();
    private final Samples timesToCollision = new Samples();
    private final Samples squaredJerks = new Samples();
    private final Samples leaderAges = new Samples();
    private final Samples predecessorAges = new Samples();
    private final Samples leaderInformationAges = new Samples();
    private final Samples predecessorInformationAges = new Samples();
    private double fallbackS;
    private double outOfPlaceS;
    private double lastAccelerationMps2 = Double.NaN;

    void sample(PilotStatus pilot) {
        VehicleState own = pilot.own();
        double gapM = pilot.vehicle().gapM();
        gaps.add(gapM);
        squaredErrors.add(square(pilot.spacingErrorM()));
        if (pilot.closingSpeedMps() > SLOWEST_APPROACH_MPS) {
            timesToCollision.add(gapM / pilot.closingSpeedMps());
        }
        // The engine model drops its braking at once on reaching rest, which is not the controller's jerk.
        if (own.speedMps() > 0) {
            squaredJerks.add(square((own.accelerationMps2() - lastAccelerationMps2) / pilot.stepS()));
        }
        lastAccelerationMps2 = own.accelerationMps2();
        if (pilot.place() > 0) {
            leaderAges.add(pilot.dataAgeS(0));
            predecessorAges.add(pilot.dataAgeS(pilot.place() - 1));
            leaderInformationAges.add(pilot.informationAgeS(0));
            predecessorInformationAges.add(pilot.informationAgeS(pilot.place() - 1));
        }
    }

    /** Accounts for the time until the next step. */
    void spend(double durationS, boolean inFallback, boolean inPlace) {
        fallbackS += inFallback ? durationS : 0;
        outOfPlaceS += inPlace ? 0 : durationS;
    }

    /** The steps end just short of the contact. */
    void ranIntoSomething() {
        gaps.add(0);
        timesToCollision.add(0);
    }

    void addAll(MemberStatistics other) {
        squaredErrors.addAll(other.squaredErrors);
        gaps.addAll(other.gaps);
        timesToCollision.addAll(other.timesToCollision);
        squaredJerks.addAll(other.squaredJerks);
        leaderAges.addAll(other.leaderAges);
        predecessorAges.addAll(other.predecessorAges);
        leaderInformationAges.addAll(other.leaderInformationAges);
        predecessorInformationAges.addAll(other.predecessorInformationAges);
        fallbackS += other.fallbackS;
        outOfPlaceS += other.outOfPlaceS;
    }

    /** By column name, in the order of the tables. */
    Map<String, Double> metrics(double stringGain) {
        var metrics = new LinkedHashMap<String, Double>();
        metrics.put("spacing_error_rms_m", Math.sqrt(squaredErrors.mean()));
        metrics.put("spacing_error_peak_m", Math.sqrt(squaredErrors.most()));
        metrics.put("min_gap_m", gaps.least());
        metrics.put("min_time_to_collision_s", timesToCollision.least());
        metrics.put("string_gain", stringGain);
        metrics.put("jerk_rms_mps3", Math.sqrt(squaredJerks.mean()));
        metrics.put("jerk_peak_mps3", Math.sqrt(squaredJerks.most()));
        metrics.put("fallback_s", withoutRounding(fallbackS));
        putAges(metrics, "leader_age", leaderAges);
        putAges(metrics, "predecessor_age", predecessorAges);
        putAges(metrics, "leader_information_age", leaderInformationAges);
        putAges(metrics, "predecessor_information_age", predecessorInformationAges);
        metrics.put("out_of_place_s", withoutRounding(outOfPlaceS));
        return metrics;
    }

    private static void putAges(Map<String, Double> metrics, String name, Samples ages) {
        metrics.put(name + "_mean_s", ages.mean());
        metrics.put(name + "_max_s", ages.most());
    }

    private static double square(double value) {
        return value * value;
    }

    private static double withoutRounding(double sumS) {
        return Math.rint(sumS * 1e6) / 1e6;
    }
}

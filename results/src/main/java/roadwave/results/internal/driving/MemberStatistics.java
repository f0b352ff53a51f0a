package roadwave.results.internal.driving;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.control.Pilot;

/** One platoon member, sampled at every step of its controller. */
final class MemberStatistics {
    final DoubleSummaryStatistics squaredErrorsM2 = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics gapsM = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics timesToCollisionS = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics squaredAccelerations = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics squaredJerks = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics leaderAgesS = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics predecessorAgesS = new DoubleSummaryStatistics();
    double fallbackS;
    // For its next row of the series.
    long nextRowNs;
    boolean hadOutage;
    /** The vehicle that it last followed; empty if it never did. */
    String predecessorId = "";

    private double lastAccelerationMps2 = Double.NaN;

    void sample(Pilot pilot) {
        VehicleState own = pilot.own();
        double gapM = pilot.vehicle().gapM();
        add(gapsM, gapM);
        add(squaredErrorsM2, square(pilot.spacingErrorM()));
        // Rounding alone closes a steady gap at some 1e-12 m/s, which is no approach.
        add(timesToCollisionS, pilot.closingSpeedMps() > 1e-6 ? gapM / pilot.closingSpeedMps() : Double.NaN);
        add(squaredAccelerations, square(own.accelerationMps2()));
        // The engine model drops its braking at once on reaching rest, which is not the controller's jerk.
        add(
                squaredJerks,
                own.speedMps() > 0
                        ? square((own.accelerationMps2() - lastAccelerationMps2) / pilot.stepS())
                        : Double.NaN);
        lastAccelerationMps2 = own.accelerationMps2();
        fallbackS += pilot.hasFallenBack() ? pilot.stepS() : 0;
        if (pilot.index() > 0) {
            predecessorId = pilot.formation().get(pilot.index() - 1);
            add(leaderAgesS, pilot.ageS(0));
            add(predecessorAgesS, pilot.ageS(pilot.index() - 1));
        }
    }

    void addAll(MemberStatistics other) {
        squaredErrorsM2.combine(other.squaredErrorsM2);
        gapsM.combine(other.gapsM);
        timesToCollisionS.combine(other.timesToCollisionS);
        squaredJerks.combine(other.squaredJerks);
        leaderAgesS.combine(other.leaderAgesS);
        predecessorAgesS.combine(other.predecessorAgesS);
        fallbackS += other.fallbackS;
    }

    /** RMS acceleration over the predecessor's; NaN where that one hardly accelerated. */
    double gainOver(@Nullable MemberStatistics predecessor) {
        double inputMps2 = predecessor == null ? 0 : Math.sqrt(mean(predecessor.squaredAccelerations));
        return inputMps2 > 1e-4 ? Math.sqrt(mean(squaredAccelerations)) / inputMps2 : Double.NaN;
    }

    /** By column name, in the order of the tables. */
    Map<String, Double> metrics(double stringGain) {
        var metrics = new LinkedHashMap<String, Double>();
        metrics.put("spacing_error_rms_m", Math.sqrt(mean(squaredErrorsM2)));
        metrics.put("spacing_error_peak_m", Math.sqrt(most(squaredErrorsM2)));
        metrics.put("min_gap_m", least(gapsM));
        metrics.put("min_time_to_collision_s", least(timesToCollisionS));
        metrics.put("string_gain", stringGain);
        metrics.put("jerk_rms_mps3", Math.sqrt(mean(squaredJerks)));
        metrics.put("jerk_peak_mps3", Math.sqrt(most(squaredJerks)));
        metrics.put("fallback_s", Math.rint(fallbackS * 1e6) / 1e6);
        metrics.put("leader_age_mean_s", mean(leaderAgesS));
        metrics.put("leader_age_max_s", most(leaderAgesS));
        metrics.put("predecessor_age_mean_s", mean(predecessorAgesS));
        metrics.put("predecessor_age_max_s", most(predecessorAgesS));
        return metrics;
    }

    private static void add(DoubleSummaryStatistics statistics, double value) {
        if (!Double.isNaN(value)) {
            statistics.accept(value);
        }
    }

    private static double square(double value) {
        return value * value;
    }

    private static double mean(DoubleSummaryStatistics statistics) {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getAverage();
    }

    private static double least(DoubleSummaryStatistics statistics) {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getMin();
    }

    private static double most(DoubleSummaryStatistics statistics) {
        return statistics.getCount() == 0 ? Double.NaN : statistics.getMax();
    }
}

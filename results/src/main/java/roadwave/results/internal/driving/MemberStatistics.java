package roadwave.results.internal.driving;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.PilotStatus;

/** Samples of one platoon member, or of several together, taken at every step of their controllers. */
final class MemberStatistics {
    /** Rounding alone closes a steady gap at some 1e-12 m/s, which is no approach. */
    private static final double SLOWEST_APPROACH_MPS = 1e-6;

    private final Samples[] samples = new Samples[Quantity.values().length];
    private double fallbackS;
    private double outOfPlaceS;
    private double lastAccelerationMps2 = Double.NaN;

    private enum Quantity {
        SQUARED_ERROR,
        GAP,
        TIME_TO_COLLISION,
        SQUARED_JERK,
        LEADER_AGE,
        PREDECESSOR_AGE,
        LEADER_INFORMATION_AGE,
        PREDECESSOR_INFORMATION_AGE
    }

    MemberStatistics() {
        Arrays.setAll(samples, unused -> new Samples());
    }

    void sample(PilotStatus pilot) {
        VehicleState own = pilot.own();
        double gapM = pilot.vehicle().gapM();
        of(Quantity.GAP).add(gapM);
        of(Quantity.SQUARED_ERROR).add(square(pilot.spacingErrorM()));
        if (pilot.closingSpeedMps() > SLOWEST_APPROACH_MPS) {
            of(Quantity.TIME_TO_COLLISION).add(gapM / pilot.closingSpeedMps());
        }
        // The engine model drops its braking at once on reaching rest, which is not the controller's jerk.
        if (own.speedMps() > 0) {
            of(Quantity.SQUARED_JERK).add(square((own.accelerationMps2() - lastAccelerationMps2) / pilot.stepS()));
        }
        lastAccelerationMps2 = own.accelerationMps2();
        if (pilot.place() > 0) {
            of(Quantity.LEADER_AGE).add(pilot.dataAgeS(0));
            of(Quantity.PREDECESSOR_AGE).add(pilot.dataAgeS(pilot.place() - 1));
            of(Quantity.LEADER_INFORMATION_AGE).add(pilot.informationAgeS(0));
            of(Quantity.PREDECESSOR_INFORMATION_AGE).add(pilot.informationAgeS(pilot.place() - 1));
        }
    }

    /** Accounts for the time until the next step. */
    void spend(double durationS, boolean inFallback, boolean inPlace) {
        fallbackS += inFallback ? durationS : 0;
        outOfPlaceS += inPlace ? 0 : durationS;
    }

    /** The steps end just short of the contact. */
    void ranIntoSomething() {
        of(Quantity.GAP).add(0);
        of(Quantity.TIME_TO_COLLISION).add(0);
    }

    void addAll(MemberStatistics other) {
        for (Quantity quantity : Quantity.values()) {
            of(quantity).addAll(other.of(quantity));
        }
        fallbackS += other.fallbackS;
        outOfPlaceS += other.outOfPlaceS;
    }

    /** By column name, in the order of the tables. */
    Map<String, Double> metrics(double stringGain) {
        var metrics = new LinkedHashMap<String, Double>();
        metrics.put("spacing_error_rms_m", Math.sqrt(of(Quantity.SQUARED_ERROR).mean()));
        metrics.put("spacing_error_peak_m", Math.sqrt(of(Quantity.SQUARED_ERROR).most()));
        metrics.put("min_gap_m", of(Quantity.GAP).least());
        metrics.put("min_time_to_collision_s", of(Quantity.TIME_TO_COLLISION).least());
        metrics.put("string_gain", stringGain);
        metrics.put("jerk_rms_mps3", Math.sqrt(of(Quantity.SQUARED_JERK).mean()));
        metrics.put("jerk_peak_mps3", Math.sqrt(of(Quantity.SQUARED_JERK).most()));
        metrics.put("fallback_s", withoutRounding(fallbackS));
        for (Quantity age : EnumSet.range(Quantity.LEADER_AGE, Quantity.PREDECESSOR_INFORMATION_AGE)) {
            String name = age.name().toLowerCase(Locale.ROOT);
            metrics.put(name + "_mean_s", of(age).mean());
            metrics.put(name + "_max_s", of(age).most());
        }
        metrics.put("out_of_place_s", withoutRounding(outOfPlaceS));
        return metrics;
    }

    private Samples of(Quantity quantity) {
        return samples[quantity.ordinal()];
    }

    private static double square(double value) {
        return value * value;
    }

    private static double withoutRounding(double sumS) {
        return Math.rint(sumS * 1e6) / 1e6;
    }
}

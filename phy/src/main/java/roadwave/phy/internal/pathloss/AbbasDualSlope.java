package roadwave.phy.internal.pathloss;

import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.PathLossModel;

/**
 * {@code PL0 + 10 n1 log(min(d, d_b)/d0) + 10 n2 log(max(d, d_b)/d_b)}, with d0 = 10 m and d_b = 104 m.
 *
 * <p>Validity: beyond 10 m; measured at 5.6 GHz with antennas 1.47 m high. The paper fits no n1 for obstructed highway
 * links, so they borrow the clear link's.
 *
 * <p>Source: Abbas et al. 2015, Table II, as secondary sources give it.
 */
@ModelName(value = "abbas", doc = "The dual-slope model of Abbas et al. 2015.")
public record AbbasDualSlope(
        @Setting(orElse = "highway", doc = "Which fit to use.")
        Environment environment) implements PathLossModel, MeasuredShadowing {

    private static final double REFERENCE_DISTANCE_M = 10;
    private static final double BREAK_DISTANCE_M = 104;

    /** Where the measurements were made. */
    public enum Environment {
        HIGHWAY,
        URBAN
    }

    private record Fit(
            double referenceLossDb,
            double nearExponent,
            double farExponent,
            double sigmaDb,
            double decorrelationDistanceM) {}

    @Override
    public double lossDb(Link link) {
        Fit fit = fit(link.obstructed());
        return fit.referenceLossDb()
                + LogDistance.slopeDb(
                        fit.nearExponent(), Math.min(link.distanceM(), BREAK_DISTANCE_M), REFERENCE_DISTANCE_M)
                + LogDistance.slopeDb(fit.farExponent(), link.distanceM(), BREAK_DISTANCE_M);
    }

    @Override
    public double sigmaDb(boolean obstructed) {
        return fit(obstructed).sigmaDb();
    }

    @Override
    public double decorrelationDistanceM(boolean obstructed) {
        return fit(obstructed).decorrelationDistanceM();
    }

    private Fit fit(boolean obstructed) {
        return switch (environment) {
            case HIGHWAY -> obstructed ? new Fit(76.1, 1.66, 3.18, 6.12, 32.5) : new Fit(66.1, 1.66, 2.88, 3.95, 23.3);
            case URBAN -> obstructed ? new Fit(72.3, 1.93, 2.74, 6.67, 4.5) : new Fit(63.9, 1.81, 2.85, 4.15, 4.25);
        };
    }
}

package roadwave.sumo.internal.trace;

/**
 * Longitude and latitude on WGS 84 as metres east and north in the plane that touches the Earth at an origin. Distances
 * are short by under 0.004 % within 50 km of it.
 */
public record Projection(double longitudeDeg, double latitudeDeg) {
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.694_379_990_14e-3;

    static boolean isInRange(double x, double y) {
        return Math.abs(x) <= 180 && Math.abs(y) <= 90;
    }

    double eastM(double longitude, double latitude) {
        return fromAxisM(latitude) * StrictMath.sin(Math.toRadians(longitude - longitudeDeg));
    }

    double northM(double longitude, double latitude) {
        double outwardM =
                fromAxisM(latitude) * StrictMath.cos(Math.toRadians(longitude - longitudeDeg)) - fromAxisM(latitudeDeg);
        double originRad = Math.toRadians(latitudeDeg);
        return (fromEquatorM(latitude) - fromEquatorM(latitudeDeg)) * StrictMath.cos(originRad)
                - outwardM * StrictMath.sin(originRad);
    }

    Sample apply(Sample sample) {
        return sample.at(eastM(sample.xM(), sample.yM()), northM(sample.xM(), sample.yM()));
    }

    private static double fromAxisM(double latitude) {
        return normalM(latitude) * StrictMath.cos(Math.toRadians(latitude));
    }

    private static double fromEquatorM(double latitude) {
        return normalM(latitude) * (1 - ECCENTRICITY_SQUARED) * StrictMath.sin(Math.toRadians(latitude));
    }

    private static double normalM(double latitude) {
        double sine = StrictMath.sin(Math.toRadians(latitude));
        return EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    }
}

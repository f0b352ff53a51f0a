package roadwave.phy.internal.pathloss;

import org.apache.commons.math3.complex.Complex;
import roadwave.phy.PathLossModel;

/** The direct and the ground-reflected ray of a link over a flat road. */
record Rays(double directM, double reflectedM, double sinGrazing, double cosGrazing) {
    /** Far-field formulas diverge at distance 0, so closer antennas count as this far apart. */
    static final double NEAREST_M = 1;

    static Rays of(PathLossModel.Link link) {
        double groundM = Math.max(NEAREST_M, link.distanceM());
        double heightSumM = link.txHeightM() + link.rxHeightM();
        double reflectedM = Math.sqrt(groundM * groundM + heightSumM * heightSumM);
        return new Rays(directM(link), reflectedM, heightSumM / reflectedM, groundM / reflectedM);
    }

    static double directM(PathLossModel.Link link) {
        double groundM = Math.max(NEAREST_M, link.distanceM());
        double riseM = link.txHeightM() - link.rxHeightM();
        return Math.sqrt(groundM * groundM + riseM * riseM);
    }

    static double freeSpaceLossDb(double distanceM, double wavelengthM) {
        return 20 * StrictMath.log10(4 * Math.PI * distanceM / wavelengthM);
    }

    /** Fresnel's coefficient for vertical polarisation. */
    Complex verticalReflection(Complex permittivity) {
        return reflection(permittivity.multiply(sinGrazing), permittivity);
    }

    /** Fresnel's coefficient for horizontal polarisation. */
    Complex horizontalReflection(Complex permittivity) {
        return reflection(new Complex(sinGrazing), permittivity);
    }

    /** The field of both rays relative to the direct one, in dB, given the reflected ray's relative amplitude. */
    double interferenceGainDb(Complex reflectedAmplitude, double wavelengthM, double extraLagRad) {
        double lagRad = 2 * Math.PI * (reflectedM - directM) / wavelengthM + extraLagRad;
        Complex delay = new Complex(StrictMath.cos(lagRad), -StrictMath.sin(lagRad));
        return 20 * StrictMath.log10(reflectedAmplitude.multiply(delay).add(1).abs());
    }

    private Complex reflection(Complex incident, Complex permittivity) {
        Complex refracted = permittivity.subtract(cosGrazing * cosGrazing).sqrt();
        return incident.subtract(refracted).divide(incident.add(refracted));
    }
}

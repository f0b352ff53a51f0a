package roadwave.wideband.internal.file;

/** A place in the room. */
public record Point(double xM, double yM, double zM) {
    public double distanceM(Point other) {
        double dxM = other.xM - xM;
        double dyM = other.yM - yM;
        double dzM = other.zM - zM;
        return Math.sqrt(dxM * dxM + dyM * dyM + dzM * dzM);
    }

    public double planarDistanceM(Point other) {
        return StrictMath.hypot(xM - other.xM, yM - other.yM);
    }
}

package roadwave.sumo.internal.trace;

/** A vehicle's dimensions, each NaN where it is not known. */
public record Size(double lengthM, double widthM, double heightM) {
    static final Size UNKNOWN = new Size(Double.NaN, Double.NaN, Double.NaN);
    static final double LARGEST_M = 2000;

    Size orElse(Size usual) {
        return new Size(
                Double.isNaN(lengthM) ? usual.lengthM : lengthM,
                Double.isNaN(widthM) ? usual.widthM : widthM,
                Double.isNaN(heightM) ? usual.heightM : heightM);
    }
}

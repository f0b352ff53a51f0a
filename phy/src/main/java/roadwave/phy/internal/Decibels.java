package roadwave.phy.internal;

/** Conversions between dB and power ratios, which also serve for dBm and milliwatts. */
public final class Decibels {
    /** The natural logarithm of the power ratio that 1 dB stands for. */
    public static final double LN_PER_DB = StrictMath.log(10) / 10;

    private Decibels() {}

    public static double toRatio(double db) {
        return StrictMath.pow(10, db / 10);
    }

    public static double of(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }
}

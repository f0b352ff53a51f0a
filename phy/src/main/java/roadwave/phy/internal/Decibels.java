package roadwave.phy.internal;

import roadwave.input.SettingException;

/** Conversions between dB and power ratios, which also serve for dBm and milliwatts. */
public final class Decibels {
    /** The natural logarithm of the power ratio that 1 dB stands for. */
    public static final double LN_PER_DB = StrictMath.log(10) / 10;

    private Decibels() {}

    public static double toRatio(double db) {
        return StrictMath.pow(10, db / 10);
    }

    /** Refuses levels at which sums of milliwatts would lose their meaning. */
    public static void requireLevel(String key, double levelDbm) {
        if (levelDbm < -300 || levelDbm > 100) {
            throw new SettingException(key, "expected -300 dBm to 100 dBm");
        }
    }

    public static void requireRatio(String key, double ratioDb) {
        if (Math.abs(ratioDb) > 100) {
            throw new SettingException(key, "expected -100 dB to 100 dB");
        }
    }

    public static double of(double ratio) {
        return 10 * StrictMath.log10(ratio);
    }
}

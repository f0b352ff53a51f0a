package roadwave.phy.internal;

/** Radio waves in air. */
public final class Waves {
    private static final double SPEED_OF_LIGHT_MPS = 299_792_458.0;

    private Waves() {}

    public static double wavelengthM(double frequencyHz) {
        return SPEED_OF_LIGHT_MPS / frequencyHz;
    }
}

package roadwave.wideband.internal.file;

/** The size of a recording, and where its samples lie in time and frequency. The lowest tone comes first. */
public record Layout(int anchors, int snapshots, int tones, double carrierHz, double toneSpacingHz, double snapshotS) {
    public static final double LIGHT_MPS = 299_792_458;

    public double wavelengthM() {
        return LIGHT_MPS / carrierHz;
    }

    /** From the carrier, which lies in the middle. */
    public double toneHz(int tone) {
        return (tone - (tones - 1) / 2.0) * toneSpacingHz;
    }
}

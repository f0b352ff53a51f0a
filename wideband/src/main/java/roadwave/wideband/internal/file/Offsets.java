package roadwave.wideband.internal.file;

import org.apache.commons.math3.util.FastMath;

/** How far a link's two clocks are apart, which multiplies its samples by exp(j2π(μt − fε)). */
public record Offsets(double frequencyHz, double delayS) {
    public Offsets opposite() {
        return new Offsets(-frequencyHz, -delayS);
    }

    /** The samples are as {@link Recording#read} gives them. */
    public void apply(Layout layout, int firstSnapshot, int count, float[] samples) {
        if (frequencyHz == 0 && delayS == 0) {
            return;
        }
        double stepReal = FastMath.cos(2 * Math.PI * layout.toneSpacingHz() * delayS);
        double stepImaginary = -FastMath.sin(2 * Math.PI * layout.toneSpacingHz() * delayS);
        for (int index = 0; index < count; index++) {
            double turns = frequencyHz * (firstSnapshot + index) * layout.snapshotS() - layout.toneHz(0) * delayS;
            double real = FastMath.cos(2 * Math.PI * turns);
            double imaginary = FastMath.sin(2 * Math.PI * turns);
            for (int place = 2 * index * layout.tones(); place < 2 * (index + 1) * layout.tones(); place += 2) {
                double turned = samples[place] * real - samples[place + 1] * imaginary;
                samples[place + 1] = (float) (samples[place] * imaginary + samples[place + 1] * real);
                samples[place] = (float) turned;
                double next = real * stepReal - imaginary * stepImaginary;
                imaginary = real * stepImaginary + imaginary * stepReal;
                real = next;
            }
        }
    }
}

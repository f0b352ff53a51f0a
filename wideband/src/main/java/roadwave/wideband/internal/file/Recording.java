package roadwave.wideband.internal.file;

import java.io.Closeable;

/** A channel file that is open. Its samples stay on the disk, and any thread may read them. */
public interface Recording extends Closeable {
    /** Of one of the samples that were read. */
    static double power(float[] samples, int index) {
        return (double) samples[2 * index] * samples[2 * index]
                + (double) samples[2 * index + 1] * samples[2 * index + 1];
    }

    Layout layout();

    Site site();

    /** Reads some snapshots of one anchor, one after the other: for each tone its real and its imaginary part. */
    void read(int anchor, int firstSnapshot, int count, float[] samples);
}

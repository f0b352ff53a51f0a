package roadwave.wideband.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;

/** Checks every sample of H, and brings them into C order where they do not lie so. */
final class SampleImport {
    /** Under this, samples within single precision's 24 bits of the largest would lose digits. */
    private static final double LEAST_PEAK = Float.MIN_NORMAL * 0x1p24;

    private final StoredArray samples;
    private final Layout layout;
    private final Refusals refusals;
    private double peak;

    SampleImport(StoredArray samples, Layout layout, Refusals refusals) {
        this.samples = samples;
        this.layout = layout;
        this.refusals = refusals;
    }

    FloatFile rows(ArrayFile arrays, Path scratchFolder, DoubleConsumer progress) throws IOException {
        Optional<FloatFile> inPlace = arrays.inPlace(Names.H);
        if (inPlace.isEmpty()) {
            Files.createDirectories(scratchFolder);
            refusals.requireRoom(scratchFolder, StoredRecording.bytes(layout) * (samples.columnMajor() ? 2 : 1));
        }
        FloatFile rows = inPlace.isPresent() ? inPlace.get() : FloatFile.scratch(scratchFolder);
        try {
            progress.accept(0);
            if (inPlace.isPresent()) {
                check((first, values, count) -> {}, progress);
            } else if (!samples.columnMajor()) {
                check(copyTo(rows), progress);
            } else {
                try (FloatFile planes = FloatFile.scratch(scratchFolder)) {
                    check(copyTo(planes), share -> progress.accept(share / 2));
                    new Transposition(layout, samples.parts() == StoredArray.Parts.INTERLEAVED)
                            .toRows(planes, rows, share -> progress.accept((1 + share) / 2));
                }
            }
            return rows;
        } catch (IOException | RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    private static StoredArray.Sink copyTo(FloatFile file) {
        return (first, values, count) -> {
            float[] floats = new float[count];
            for (int i = 0; i < count; i++) {
                floats[i] = (float) values[i];
            }
            file.write(first, floats, 0, count);
        };
    }

    private void check(StoredArray.Sink next, DoubleConsumer progress) throws IOException {
        double numbers = (double) samples.numbers();
        try {
            samples.content().stream((first, values, count) -> {
                checkRange(first, values, count);
                next.accept(first, values, count);
                progress.accept((double) (first + count) / numbers);
            });
        } catch (EOFException | ZipException e) {
            throw refusals.damaged(Names.H, e);
        }
        if (peak == 0) {
            throw refusals.of(Names.H, "holds only zeros", "a signal");
        }
        if (peak < LEAST_PEAK) {
            throw refusals.of(
                    Names.H,
                    "is too small for single precision, with nothing above " + peak,
                    String.format(Locale.ROOT, "a peak of %.0e or more, so scale it up", LEAST_PEAK));
        }
    }

    private void checkRange(long first, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            double size = Math.abs(values[i]);
            if (size > peak || Double.isNaN(size)) {
                if (!Float.isFinite((float) size)) {
                    throw refusals.of(
                            Names.H,
                            "holds " + values[i] + " at " + Arrays.toString(samples.indices(first + i))
                                    + " (anchor, snapshot and tone, counted from 0)",
                            Double.isFinite(size)
                                    ? "numbers that single precision holds, so scale it down"
                                    : "finite numbers");
                }
                peak = size;
            }
        }
    }
}

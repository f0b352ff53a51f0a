package roadwave.wideband.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;

/** Opens and creates channel files, as NumPy's .npz or MATLAB's .mat. */
public final class ChannelFiles {
    private static final short HDF5_VERSION = 0x0200;

    private ChannelFiles() {}

    /**
     * Checks the whole file, whose kind is told by its content.
     *
     * @param scratchFolder takes a copy of the samples, until the recording is closed, if they cannot be read in place
     * @param progress is told the share that is done, from 0 to 1
     * @throws InputException if the file is no sound channel file
     */
    public static Recording open(Path file, Path scratchFolder, DoubleConsumer progress) throws IOException {
        var refusals = new Refusals(file);
        try (ArrayFile arrays = arrays(refusals)) {
            var contents = new Contents(arrays, refusals);
            StoredArray samples = contents.samples();
            Layout layout = contents.layout(samples);
            Site site = contents.site(layout);
            return new StoredRecording(
                    layout, site, new SampleImport(samples, layout, refusals).rows(arrays, scratchFolder, progress));
        } catch (EOFException | ZipException e) {
            throw refusals.damaged("the file", e);
        }
    }

    private static ArrayFile arrays(Refusals refusals) throws IOException {
        if (!Files.isRegularFile(refusals.file()) || !Files.isReadable(refusals.file())) {
            throw refusals.of("no such file, or it cannot be read");
        }
        byte[] header;
        try (InputStream in = Files.newInputStream(refusals.file())) {
            header = in.readNBytes(Mat5File.HEADER_BYTES);
        }
        String text = new String(header, StandardCharsets.ISO_8859_1);
        if (text.startsWith("PK")) {
            return new NpzFile(refusals);
        }
        if (header.length == Mat5File.HEADER_BYTES && (text.endsWith("IM") || text.endsWith("MI"))) {
            ByteOrder order = text.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            short version = ByteBuffer.wrap(header).order(order).getShort(Mat5File.VERSION_BYTE);
            if (version == HDF5_VERSION) {
                throw refusals.of(
                        "MATLAB's v7.3 format (HDF5) is not read; use save(name, '-v7'), or numpy.savez where H has 2 GiB or more");
            }
            if (version == Mat5File.LEVEL_5) {
                return new Mat5File(refusals, order);
            }
        }
        throw refusals.of(
                "the file is cut short or of another kind; expected an .npz from numpy.savez, or a .mat from save(name, '-v7')");
    }

    /**
     * Starts a file in single precision, as .npz or .mat by its name. Until the finish it takes twice its size on the disk.
     *
     * @throws InputException if the name has another ending, or the format or the disk cannot hold the samples
     */
    public static RecordingWriter create(Path file, Layout layout, Site site) throws IOException {
        var refusals = new Refusals(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean matlab = name.endsWith(".mat");
        if (!matlab && !name.endsWith(".npz")) {
            throw refusals.of("expected a name that ends in .npz or .mat");
        }
        double bytes = StoredRecording.bytes(layout);
        if (matlab && bytes > Mat5Export.MOST_SAMPLE_BYTES) {
            throw refusals.of(String.format(
                    Locale.ROOT,
                    "H would take %.2f GiB, and a level 5 .mat holds less than 2 GiB; write an .npz, or a shorter recording",
                    bytes / 0x1p30));
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        refusals.requireRoom(folder, 2 * bytes);
        return new StagedWriter(file, folder, layout, site, matlab ? Mat5Export::write : NpzExport::write);
    }
}

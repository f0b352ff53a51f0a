package roadwave.report.internal.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a picture as PNG. ImageIO would copy each pixel several times, which takes as long as drawing a figure. */
final class PngFile {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int CHANNELS = 3;
    /** 8 bits a channel, true colour, deflated, filtered by row and not interlaced. */
    private static final byte[] FORMAT = {8, 2, 0, 0, 0};
    /** The best of zlib's fast levels. */
    private static final int LEVEL = 3;

    private PngFile() {}

    /** The image must be of {@link BufferedImage#TYPE_3BYTE_BGR}. */
    static void write(BufferedImage image, Path file) throws IOException {
        ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + FORMAT.length)
                .putInt(image.getWidth())
                .putInt(image.getHeight())
                .put(FORMAT);
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeLong(SIGNATURE);
            writeChunk(out, "IHDR", header.array());
            writeChunk(out, "IDAT", deflateRows(image));
            writeChunk(out, "IEND", new byte[0]);
        }
    }

    private static byte[] deflateRows(BufferedImage image) throws IOException {
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int rowBytes = CHANNELS * image.getWidth();
        // A row starts with its filter, which is 0 for none.
        byte[] row = new byte[1 + rowBytes];
        var deflated = new ByteArrayOutputStream();
        var deflater = new Deflater(LEVEL);
        try (var out = new DeflaterOutputStream(deflated, deflater)) {
            for (int start = 0; start < bgr.length; start += rowBytes) {
                copyAsRgb(bgr, start, row);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }

    private static void copyAsRgb(byte[] bgr, int start, byte[] row) {
        for (int at = 0; at < row.length - 1; at += CHANNELS) {
            row[1 + at] = bgr[start + at + 2];
            row[2 + at] = bgr[start + at + 1];
            row[3 + at] = bgr[start + at];
        }
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        var checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}

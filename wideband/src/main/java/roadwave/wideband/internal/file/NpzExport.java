package roadwave.wideband.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an uncompressed .npz, which can be read in place. */
final class NpzExport {
    /** Fixed, so that the same content gives the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final int ALIGNMENT = 64;

    private interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    private NpzExport() {}

    static void write(FileChannel file, Layout layout, List<Table> tables, FloatFile rows) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)))) {
            List<Long> shape = List.of((long) layout.anchors(), (long) layout.snapshots(), (long) layout.tones());
            add(zip, Names.H, header("<c8", shape), (long) StoredRecording.bytes(layout), rows::copyBytesTo);
            for (Table table : tables) {
                byte[] bytes = table.bytes(false);
                add(
                        zip,
                        table.name(),
                        header(table.flags() ? "|b1" : "<f8", table.shape()),
                        bytes.length,
                        out -> out.write(bytes));
            }
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] header, long bodyBytes, Body body)
            throws IOException {
        var crc = new CRC32();
        crc.update(header);
        body.writeTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
        var entry = new ZipEntry(name + NpzFile.SUFFIX);
        entry.setMethod(ZipEntry.STORED);
        entry.setTimeLocal(DATE);
        entry.setSize(header.length + bodyBytes);
        entry.setCrc(crc.getValue());
        zip.putNextEntry(entry);
        zip.write(header);
        body.writeTo(zip);
        zip.closeEntry();
    }

    private static byte[] header(String type, List<Long> shape) {
        String lengths = shape.stream().map(length -> length + ",").collect(Collectors.joining(" "));
        String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + lengths + "), }";
        String start = NpzFile.MAGIC + "\1\0";
        text += " ".repeat(Math.floorMod(-(start.length() + Short.BYTES + text.length() + 1), ALIGNMENT)) + "\n";
        return (start + (char) (text.length() & 0xff) + (char) (text.length() >> 8) + text)
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}

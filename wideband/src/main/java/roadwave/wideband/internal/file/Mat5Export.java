package roadwave.wideband.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes an uncompressed level 5 .mat. H comes last, so that a cut anywhere is noticed. */
final class Mat5Export {
    /** MATLAB loads no variable of 2 GiB or more, its header included. */
    static final long MOST_SAMPLE_BYTES = (1L << 31) - 128;

    private static final int TEXT_BYTES = 116;
    private static final int SINGLE_CLASS = 7;
    private static final int LOGICAL_CLASS = 0x209;

    private final FileChannel file;
    private long atByte;

    private Mat5Export(FileChannel file) {
        this.file = file;
    }

    static void write(FileChannel file, Layout layout, List<Table> tables, FloatFile rows) throws IOException {
        var export = new Mat5Export(file);
        export.header();
        for (Table table : tables) {
            byte[] bytes = table.bytes(true);
            export.variable(
                    table.name(),
                    table.flags() ? LOGICAL_CLASS : Mat5File.DOUBLE_CLASS,
                    fieldBytes(bytes.length),
                    table.rows(),
                    table.columns());
            export.field(table.flags() ? NumberType.UINT8 : NumberType.DOUBLE, bytes);
        }
        int partBytes = (int) (StoredRecording.bytes(layout) / 2);
        export.variable(
                Names.H,
                SINGLE_CLASS | Mat5File.COMPLEX_FLAG,
                2 * fieldBytes(partBytes),
                layout.anchors(),
                layout.snapshots(),
                layout.tones());
        FloatFile real = export.reserve(partBytes);
        FloatFile imaginary = export.reserve(partBytes);
        new Transposition(layout, false).toPlanes(rows, real, imaginary);
    }

    private void header() throws IOException {
        String text = String.format(Locale.ROOT, "%-" + TEXT_BYTES + "s", "MATLAB 5.0 MAT-file, written by Roadwave");
        put(ByteBuffer.allocate(Mat5File.HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .position(Mat5File.VERSION_BYTE)
                .putShort(Mat5File.LEVEL_5)
                .put((byte) 'I')
                .put((byte) 'M')
                .array());
    }

    private void variable(String name, int flags, int contentBytes, int... shape) throws IOException {
        byte[] flagBytes = ints(flags, 0);
        byte[] shapeBytes = ints(shape);
        put(ints(
                Mat5File.MATRIX,
                fieldBytes(flagBytes.length)
                        + fieldBytes(shapeBytes.length)
                        + fieldBytes(name.length())
                        + contentBytes));
        field(NumberType.UINT32, flagBytes);
        field(NumberType.INT32, shapeBytes);
        field(NumberType.INT8, name.getBytes(StandardCharsets.US_ASCII));
    }

    private void field(NumberType type, byte[] bytes) throws IOException {
        put(ints(type.matlabCode, bytes.length));
        put(bytes);
        pad();
    }

    private FloatFile reserve(int bytes) throws IOException {
        put(ints(NumberType.SINGLE.matlabCode, bytes));
        var part = new FloatFile(file, atByte, NumberType.SINGLE, ByteOrder.LITTLE_ENDIAN);
        atByte += bytes;
        pad();
        return part;
    }

    private void pad() throws IOException {
        put(new byte[(int) (-atByte & 7)]);
    }

    private void put(byte[] bytes) throws IOException {
        FloatFile.drain(file, atByte, ByteBuffer.wrap(bytes));
        atByte += bytes.length;
    }

    private static int fieldBytes(int bytes) {
        return Mat5File.TAG_BYTES + bytes + (-bytes & 7);
    }

    private static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }
}

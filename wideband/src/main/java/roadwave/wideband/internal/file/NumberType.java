package roadwave.wideband.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of number that NumPy and MATLAB store, with their codes in each. */
enum NumberType {
    INT8("i1", 1, 1),
    UINT8("u1", 2, 1),
    INT16("i2", 3, 2),
    UINT16("u2", 4, 2),
    INT32("i4", 5, 4),
    UINT32("u4", 6, 4),
    INT64("i8", 12, 8),
    UINT64("u8", 13, 8),
    SINGLE("f4", 7, 4),
    DOUBLE("f8", 9, 8);

    final String numpyCode;
    final int matlabCode;
    final int bytes;

    NumberType(String numpyCode, int matlabCode, int bytes) {
        this.numpyCode = numpyCode;
        this.matlabCode = matlabCode;
        this.bytes = bytes;
    }

    static Optional<NumberType> ofNumpy(String code) {
        return Arrays.stream(values())
                .filter(type -> type.numpyCode.equals(code))
                .findFirst();
    }

    static Optional<NumberType> ofMatlab(int code) {
        return Arrays.stream(values()).filter(type -> type.matlabCode == code).findFirst();
    }

    double get(ByteBuffer from, int index) {
        int at = index * bytes;
        return switch (this) {
            case INT8 -> from.get(at);
            case UINT8 -> Byte.toUnsignedInt(from.get(at));
            case INT16 -> from.getShort(at);
            case UINT16 -> from.getChar(at);
            case INT32 -> from.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case INT64 -> (double) from.getLong(at);
            case UINT64 -> (double) from.getLong(at) + (from.getLong(at) < 0 ? 0x1p64 : 0);
            case SINGLE -> from.getFloat(at);
            case DOUBLE -> from.getDouble(at);
        };
    }

    /** Hands the next numbers of a stream to a sink, which counts them from {@code first}. */
    void stream(InputStream in, ByteOrder order, long first, long count, StoredArray.Sink sink) throws IOException {
        double[] values = new double[(int) Math.min(count, 1 << 15)];
        ByteBuffer buffer = ByteBuffer.allocate(values.length * bytes).order(order);
        for (long done = 0; done < count; done += values.length) {
            int length = (int) Math.min(values.length, count - done);
            if (in.readNBytes(buffer.array(), 0, length * bytes) < length * bytes) {
                throw new EOFException("it ends early");
            }
            for (int i = 0; i < length; i++) {
                values[i] = get(buffer, i);
            }
            sink.accept(first + done, values, length);
        }
    }
}

package roadwave.wideband.internal.file;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Numbers that follow each other in a file, taken as floats. Any thread may read and write them. */
final class FloatFile implements Closeable {
    private static final int CHUNK = 1 << 15;

    private final FileChannel channel;
    private final long startByte;
    private final NumberType type;
    private final ByteOrder order;

    FloatFile(FileChannel channel, long startByte, NumberType type, ByteOrder order) {
        this.channel = channel;
        this.startByte = startByte;
        this.type = type;
        this.order = order;
    }

    /** An empty file that goes when it is closed or the program ends. */
    static FloatFile scratch(Path folder) throws IOException {
        FileChannel channel = FileChannel.open(
                Files.createTempFile(folder, "channel", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        return new FloatFile(channel, 0, NumberType.SINGLE, ByteOrder.LITTLE_ENDIAN);
    }

    void read(long first, float[] values, int offset, int count) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.allocate(Math.min(count, CHUNK) * type.bytes).order(order);
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            buffer.clear().limit(length * type.bytes);
            fill(channel, startByte + (first + done) * type.bytes, buffer);
            if (type == NumberType.SINGLE) {
                buffer.asFloatBuffer().get(values, offset + done, length);
            } else {
                for (int i = 0; i < length; i++) {
                    values[offset + done + i] = (float) type.get(buffer, i);
                }
            }
        }
    }

    /** Only for a file in single precision. */
    void write(long first, float[] values, int offset, int count) throws IOException {
        ByteBuffer buffer =
                ByteBuffer.allocate(Math.min(count, CHUNK) * Float.BYTES).order(order);
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            buffer.clear().limit(length * Float.BYTES).asFloatBuffer().put(values, offset + done, length);
            drain(channel, startByte + (first + done) * Float.BYTES, buffer);
        }
    }

    void copyBytesTo(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Float.BYTES);
        for (long at = startByte; channel.read(buffer.clear(), at) >= 0; at += buffer.position()) {
            out.write(buffer.array(), 0, buffer.position());
        }
    }

    /** Fills a buffer from its start to its limit, and rewinds it. */
    static ByteBuffer fill(FileChannel channel, long atByte, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, atByte + buffer.position()) < 0) {
                throw new EOFException("it ends early");
            }
        }
        return buffer.rewind();
    }

    /** Writes a buffer from its start to its limit. */
    static void drain(FileChannel channel, long atByte, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            channel.write(buffer, atByte + buffer.position());
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}

package roadwave.wideband.internal.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * MATLAB's level 5 .mat, after MathWorks' "MAT-File Format". The MAT File Library is not used, since it holds each
 * array whole in memory.
 */
final class Mat5File implements ArrayFile {
    static final int HEADER_BYTES = 128;
    static final int VERSION_BYTE = 124;
    static final short LEVEL_5 = 0x0100;
    static final int TAG_BYTES = 8;
    static final int MATRIX = 14;
    static final int COMPLEX_FLAG = 0x800;
    static final int DOUBLE_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;
    private static final int COMPRESSED = 15;
    private static final int MOST_FIELD_BYTES = 1 << 12;

    private final Refusals refusals;
    private final ByteOrder order;
    private final Map<String, Variable> variables = new TreeMap<>();

    private record Element(long startByte, long bytes, boolean compressed) {}

    private record Variable(Element element, String name, int flags, List<Long> shape) {}

    /** A small field shares its eight bytes with its tag. */
    private record Tag(int type, long bytes, int paddingBytes) {}

    Mat5File(Refusals refusals, ByteOrder order) throws IOException {
        this.refusals = refusals;
        this.order = order;
        try (FileChannel channel = FileChannel.open(refusals.file())) {
            long at = HEADER_BYTES;
            while (at < channel.size()) {
                ByteBuffer tag = FloatFile.fill(
                        channel, at, ByteBuffer.allocate(TAG_BYTES).order(order));
                int type = tag.getInt();
                if (type != MATRIX && type != COMPRESSED) {
                    throw new ZipException("no variable starts at byte " + at);
                }
                var element = new Element(at + TAG_BYTES, Integer.toUnsignedLong(tag.getInt()), type == COMPRESSED);
                at = element.startByte + element.bytes;
                try (InputStream in = open(element)) {
                    Variable variable = variable(element, in);
                    if (at > channel.size()) {
                        throw refusals.overclaimed(variable.name, variable.shape);
                    }
                    variables.put(variable.name, variable);
                }
            }
        }
    }

    private InputStream open(Element element) throws IOException {
        InputStream in =
                Channels.newInputStream(FileChannel.open(refusals.file()).position(element.startByte));
        return element.compressed ? new InflaterInputStream(new BufferedInputStream(in, 1 << 16)) : in;
    }

    /** Reads up to the variable's numbers. */
    private Variable variable(Element element, InputStream in) throws IOException {
        if (element.compressed && tag(in).type != MATRIX) {
            throw new ZipException("a compressed part holds no variable");
        }
        ByteBuffer flagField = field(in);
        if (flagField.remaining() < Integer.BYTES) {
            throw new ZipException("a variable has no class");
        }
        int flags = flagField.getInt();
        List<Long> shape = new ArrayList<>();
        if ((flags & 0xff) != OPAQUE_CLASS) {
            ByteBuffer lengths = field(in);
            while (lengths.remaining() >= Integer.BYTES) {
                shape.add(Integer.toUnsignedLong(lengths.getInt()));
            }
        }
        return new Variable(
                element, StandardCharsets.ISO_8859_1.decode(field(in)).toString(), flags, shape);
    }

    private Tag tag(InputStream in) throws IOException {
        int word = bytes(in, Integer.BYTES).getInt();
        if (word >>> 16 != 0) {
            return new Tag(word & 0xffff, word >>> 16, -(word >>> 16) & 3);
        }
        int bytes = bytes(in, Integer.BYTES).getInt();
        return new Tag(word, Integer.toUnsignedLong(bytes), -bytes & 7);
    }

    private ByteBuffer field(InputStream in) throws IOException {
        Tag tag = tag(in);
        if (tag.bytes > MOST_FIELD_BYTES) {
            throw new ZipException("a variable's header is too long");
        }
        return bytes(in, (int) tag.bytes + tag.paddingBytes).limit((int) tag.bytes);
    }

    private ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("it ends early");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    @Override
    public Set<String> names() {
        return variables.keySet();
    }

    @Override
    public StoredArray array(String name) {
        Variable variable = Objects.requireNonNull(variables.get(name));
        int arrayClass = variable.flags & 0xff;
        if (arrayClass < DOUBLE_CLASS || arrayClass > LAST_NUMERIC_CLASS) {
            throw refusals.of(name, "is text, a cell, a struct, an object or sparse", "a full numeric array");
        }
        var parts =
                (variable.flags & COMPLEX_FLAG) == 0 ? StoredArray.Parts.REAL : StoredArray.Parts.REAL_THEN_IMAGINARY;
        if (StoredArray.numbers(variable.shape, parts) > mostBytes(variable.element)) {
            throw refusals.overclaimed(name, variable.shape);
        }
        return new StoredArray(
                variable.shape, true, parts, sink -> stream(variable, parts == StoredArray.Parts.REAL ? 1 : 2, sink));
    }

    private static long mostBytes(Element element) {
        return element.bytes * (element.compressed ? MOST_INFLATION : 1);
    }

    private void stream(Variable variable, int parts, StoredArray.Sink sink) throws IOException {
        long count = StoredArray.numbers(variable.shape, StoredArray.Parts.REAL);
        try (InputStream in = open(variable.element)) {
            variable(variable.element, in);
            for (int part = 0; part < parts; part++) {
                // Whatever the class, MATLAB may store each part in a smaller type that holds its values.
                Tag tag = tag(in);
                NumberType type =
                        NumberType.ofMatlab(tag.type).orElseThrow(() -> new ZipException("its type is unknown"));
                if (tag.bytes != count * type.bytes || tag.bytes > mostBytes(variable.element)) {
                    throw refusals.overclaimed(variable.name, variable.shape);
                }
                type.stream(in, order, part * count, count, sink);
                bytes(in, tag.paddingBytes);
            }
            // The inflater checks its checksum on reaching the end.
            if (variable.element.compressed && in.read() >= 0) {
                throw new ZipException("it is longer than its shape");
            }
        }
    }

    @Override
    public Optional<FloatFile> inPlace(String name) {
        return Optional.empty();
    }

    @Override
    public void close() {
        // Each read opens the file for itself.
    }
}

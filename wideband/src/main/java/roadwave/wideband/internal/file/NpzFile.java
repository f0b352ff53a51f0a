package roadwave.wideband.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** NumPy's .npz: a zip archive with a .npy file for each array, as numpy.lib.format describes it. */
final class NpzFile implements ArrayFile {
    static final String MAGIC = "\u0093NUMPY";
    static final String SUFFIX = ".npy";
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|])(\\w+)['\"]");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]*)\\)");
    private static final Pattern LENGTH = Pattern.compile("\\d+");

    private final Refusals refusals;
    private final ZipFile zip;

    private record Header(
            List<Long> shape,
            boolean columnMajor,
            StoredArray.Parts parts,
            NumberType type,
            ByteOrder order,
            int bytes) {}

    NpzFile(Refusals refusals) throws IOException {
        this.refusals = refusals;
        this.zip = new ZipFile(refusals.file().toFile(), StandardCharsets.ISO_8859_1);
    }

    @Override
    public Set<String> names() {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(SUFFIX))
                .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public StoredArray array(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        Header header = header(name, entry);
        long numbers = StoredArray.numbers(header.shape, header.parts);
        double bytes = header.bytes + (double) numbers * header.type.bytes;
        double inflation = entry.getMethod() == ZipEntry.STORED ? 1 : MOST_INFLATION;
        if (bytes != (double) entry.getSize() || bytes > inflation * (double) Files.size(refusals.file())) {
            throw refusals.overclaimed(name, header.shape);
        }
        return new StoredArray(header.shape, header.columnMajor, header.parts, sink -> {
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                in.skipNBytes(header.bytes);
                header.type.stream(in, header.order, 0, numbers, sink);
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong");
                }
            }
        });
    }

    private Header header(String name, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            String start = new String(in.readNBytes(MAGIC.length() + 2), StandardCharsets.ISO_8859_1);
            if (!start.startsWith(MAGIC) || start.length() < MAGIC.length() + 2) {
                throw new ZipException("it is no .npy array");
            }
            int version = start.charAt(MAGIC.length());
            if (version < 1 || version > 3) {
                throw refusals.of(name, "has .npy version " + version, "1, 2 or 3");
            }
            int lengthBytes = version == 1 ? Short.BYTES : Integer.BYTES;
            int length = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(lengthBytes), Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            if (length < 0 || length > MOST_HEADER_BYTES) {
                throw new ZipException("its header is too long");
            }
            return parse(
                    name,
                    new String(in.readNBytes(length), StandardCharsets.ISO_8859_1),
                    start.length() + lengthBytes + length);
        }
    }

    private Header parse(String name, String text, int bytes) throws ZipException {
        Matcher order = ORDER.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (!order.find() || !shape.find()) {
            throw new ZipException("its header is unreadable");
        }
        Matcher type = TYPE.matcher(text);
        String code = type.find() ? type.group(2) : "other";
        NumberType number = NumberType.ofNumpy(
                        switch (code) {
                            case "c8" -> "f4";
                            case "c16" -> "f8";
                            case "b1" -> "u1";
                            default -> code;
                        })
                .orElseThrow(() -> refusals.of(
                        name,
                        code.equals("O")
                                ? "holds pickled Python objects, which are never loaded"
                                : "has an unsupported dtype (" + code + ")",
                        "numbers in single or double precision"));
        return new Header(
                LENGTH.matcher(shape.group(1))
                        .results()
                        .map(length -> (long) Double.parseDouble(length.group()))
                        .toList(),
                order.group(1).equals("True"),
                code.startsWith("c") ? StoredArray.Parts.INTERLEAVED : StoredArray.Parts.REAL,
                number,
                type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                bytes);
    }

    @Override
    public Optional<FloatFile> inPlace(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name + SUFFIX);
        Header header = header(name, entry);
        OptionalLong startByte =
                entry.getMethod() == ZipEntry.STORED && !header.columnMajor ? startByte(entry) : OptionalLong.empty();
        return startByte.isEmpty()
                ? Optional.empty()
                : Optional.of(new FloatFile(
                        FileChannel.open(refusals.file()),
                        startByte.getAsLong() + header.bytes,
                        header.type,
                        header.order));
    }

    /** The JDK does not tell where an entry lies, so this walks the local headers. Empty if they do not lead to it. */
    private OptionalLong startByte(ZipEntry wanted) throws IOException {
        try (FileChannel channel = FileChannel.open(refusals.file())) {
            long at = 0;
            for (ZipEntry entry : zip.stream().toList()) {
                if (at < 0 || at > channel.size() - LOCAL_HEADER_BYTES) {
                    break;
                }
                ByteBuffer local = FloatFile.fill(
                        channel, at, ByteBuffer.allocate(LOCAL_HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN));
                int crc = local.getInt(14);
                int nameBytes = local.getChar(26);
                int extraBytes = local.getChar(28);
                if (local.getInt(0) != LOCAL_HEADER || crc != (int) entry.getCrc()) {
                    break;
                }
                at += LOCAL_HEADER_BYTES + nameBytes + extraBytes;
                if (entry.getName().equals(wanted.getName()) && entry.getCrc() == wanted.getCrc()) {
                    return OptionalLong.of(at);
                }
                at += entry.getCompressedSize();
            }
            return OptionalLong.empty();
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}

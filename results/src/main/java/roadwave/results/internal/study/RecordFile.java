package roadwave.results.internal.study;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An append-only file: a line of text, and then records, each a marker, its length, its CRC-32C and its bytes. After
 * damage a reader goes on at the next whole record.
 *
 * @param wholeBytes where the last whole record ends
 * @param damagedAt the first byte that belongs to no record; a last record that a kill has cut is no damage
 */
record RecordFile(Path path, long wholeBytes, OptionalLong damagedAt) {
    private static final String TITLE = "Roadwave compact runs, format ";
    private static final Pattern ANY_TITLE = Pattern.compile(TITLE + "(\\d{1,6})\n");
    private static final int MARKER = 0xF5525752;
    private static final int HEAD_BYTES = 3 * Integer.BYTES;

    static byte[] title() {
        return (TITLE + Store.COMPACT.format() + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    static byte[] framed(byte[] content) {
        return ByteBuffer.allocate(HEAD_BYTES + content.length)
                .putInt(MARKER)
                .putInt(content.length)
                .putInt(Checksum.of(content).crc32c())
                .put(content)
                .array();
    }

    /** A record that {@code reader} does not take counts as damage. What is appended meanwhile is not read. */
    static RecordFile read(Path path, Predicate<byte[]> reader) throws IOException {
        long sizeBytes = Files.size(path);
        try (var in = new BufferedInputStream(Files.newInputStream(path))) {
            long position = skipTitle(path, in);
            long damagedAt = Long.MAX_VALUE;
            if (position < title().length) {
                if (position >= sizeBytes) {
                    return new RecordFile(path, 0, OptionalLong.empty());
                }
                damagedAt = 0;
            }
            long wholeBytes = position;
            boolean isCut = false;
            while (position < sizeBytes) {
                in.mark(Integer.MAX_VALUE);
                byte[] head = in.readNBytes((int) Math.min(HEAD_BYTES, sizeBytes - position));
                long neededBytes = neededBytes(head);
                boolean fits = neededBytes > 0 && neededBytes <= sizeBytes - position;
                byte[] content = fits ? in.readNBytes((int) (neededBytes - HEAD_BYTES)) : new byte[0];
                if (isWhole(head, content)) {
                    if (!reader.test(content) || position > wholeBytes) {
                        damagedAt = Math.min(damagedAt, wholeBytes);
                    }
                    position += neededBytes;
                    wholeBytes = position;
                } else {
                    isCut = position == wholeBytes ? neededBytes > 0 && !fits : isCut;
                    in.reset();
                    position = in.read() < 0 ? sizeBytes : position + 1;
                }
            }
            if (wholeBytes < sizeBytes && !isCut) {
                damagedAt = Math.min(damagedAt, wholeBytes);
            }
            return new RecordFile(
                    path, wholeBytes, damagedAt == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(damagedAt));
        }
    }

    private static boolean isWhole(byte[] head, byte[] content) {
        return content.length > 0
                && Checksum.of(content).crc32c() == ByteBuffer.wrap(head).getInt(2 * Integer.BYTES);
    }

    /** Returns how much of the title is there. */
    private static int skipTitle(Path path, InputStream in) throws IOException {
        in.mark(2 * title().length);
        byte[] start = in.readNBytes(2 * title().length);
        Matcher found = ANY_TITLE.matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (found.lookingAt() && Integer.parseInt(found.group(1)) > Store.COMPACT.format()) {
            throw Json.laterFormat(path, found.group(1), Store.COMPACT.format());
        }
        int mismatch = Arrays.mismatch(start, title());
        int matching = mismatch < 0 ? start.length : mismatch;
        in.reset();
        in.skipNBytes(matching);
        return matching;
    }

    /** The size of the record that starts like this, as far as can be told; 0 if none does. */
    private static long neededBytes(byte[] head) {
        int compared = Math.min(head.length, Integer.BYTES);
        if (!Arrays.equals(
                head,
                0,
                compared,
                ByteBuffer.allocate(Integer.BYTES).putInt(MARKER).array(),
                0,
                compared)) {
            return 0;
        }
        if (head.length < HEAD_BYTES) {
            return Long.MAX_VALUE;
        }
        int length = ByteBuffer.wrap(head).getInt(Integer.BYTES);
        return length > 0 ? (long) HEAD_BYTES + length : 0;
    }
}

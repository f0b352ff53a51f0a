package roadwave.results.internal.study;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Tells a file from one that was cut or edited, as fast as the disk reads. */
record Checksum(long sizeBytes, int crc32c) {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,18}) B, crc32c (\\p{XDigit}{8})");

    static Checksum of(Path file) throws IOException {
        try (var out = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C())) {
            return new Checksum(Files.copy(file, out), (int) out.getChecksum().getValue());
        }
    }

    static Checksum of(byte[] content) {
        var crc = new CRC32C();
        crc.update(content);
        return new Checksum(content.length, (int) crc.getValue());
    }

    static Optional<Checksum> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new Checksum(Long.parseLong(parts.group(1)), HexFormat.fromHexDigits(parts.group(2))))
                : Optional.empty();
    }

    String text() {
        return sizeBytes + " B, crc32c " + HexFormat.of().toHexDigits(crc32c);
    }

    /** Whether this is the very file that was written. Roadwave writes no links. */
    boolean owns(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && fault(file).isEmpty();
    }

    /** What is wrong with the file, to follow its name. */
    Optional<String> fault(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return Optional.of("is missing");
        }
        long foundBytes = Files.size(file);
        if (foundBytes < sizeBytes) {
            return Optional.of(foundBytes == 0 ? "is empty" : "has " + foundBytes + " of its " + sizeBytes + " bytes");
        }
        return equals(of(file)) ? Optional.empty() : Optional.of("has changed since it was written");
    }
}

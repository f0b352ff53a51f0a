package roadwave.input.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import roadwave.input.InputException;

/** Opens text files: gzipped or not, in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark. */
public final class TextFiles {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    public static BufferedReader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
        try {
            int[] head = peek(in);
            if (head[0] == 0x1F && head[1] == 0x8B) {
                in = new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES), BUFFER_BYTES);
                head = peek(in);
            }
            if (head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
                throw new IOException("it is a zip archive or a workbook; save it as text, such as CSV");
            }
            Reader decoded = decoder(in, head);
            var reader = new BufferedReader(decoded, BUFFER_BYTES);
            do {
                reader.mark(1);
            } while (reader.read() == BYTE_ORDER_MARK);
            reader.reset();
            return reader;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Up to the first {@code mostChars} characters. */
    public static String head(Path file, int mostChars) {
        try (BufferedReader reader = open(file)) {
            var text = new StringBuilder();
            char[] buffer = new char[BUFFER_BYTES];
            for (int read = 0; read >= 0 && text.length() < mostChars; read = reader.read(buffer)) {
                text.append(buffer, 0, read);
            }
            return text.substring(0, Math.min(mostChars, text.length()));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static InputException unreadable(Path file, IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new InputException(file + ": cannot be read: " + reason, cause);
    }

    private static Reader decoder(InputStream in, int[] head) {
        return wideCharset(head)
                .<Reader>map(charset -> new InputStreamReader(in, charset))
                .orElseGet(() -> new Utf8OrWindowsReader(in));
    }

    private static int[] peek(InputStream in) throws IOException {
        in.mark(4);
        int[] head = {in.read(), in.read(), in.read(), in.read()};
        in.reset();
        return head;
    }

    /** Without a mark, wide text shows in the zero bytes of its first character, which is ASCII in all our formats. */
    private static Optional<Charset> wideCharset(int[] head) {
        if (head[0] == 0 && head[1] == 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (head[2] == 0 && head[3] == 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head[0] == 0 || (head[0] == 0xFE && head[1] == 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return head[1] == 0 || (head[0] == 0xFF && head[1] == 0xFE)
                ? Optional.of(StandardCharsets.UTF_16LE)
                : Optional.empty();
    }
}

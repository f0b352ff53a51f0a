package roadwave.input.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import roadwave.input.InputException;

/** A text file line by line, with line numbers and a bound on their length. */
public final class Lines implements AutoCloseable {
    public static final int LONGEST_LINE = 1 << 20;

    private static final String TOO_LONG = "the line is longer than the limit of " + LONGEST_LINE + " characters";

    private final Path file;
    private final BufferedReader reader;
    private final StringBuilder line = new StringBuilder();
    private final Deque<String> unread = new ArrayDeque<>();
    private long number;

    public Lines(Path file) {
        this.file = file;
        try {
            reader = TextFiles.open(file);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    /** The next line without its ending, or null after the last. */
    public @Nullable String next() {
        line.setLength(0);
        number++;
        if (!unread.isEmpty()) {
            return unread.removeFirst();
        }
        try {
            int c = reader.read();
            for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
                if (line.append((char) c).length() > LONGEST_LINE) {
                    throw error(TOO_LONG);
                }
            }
            reader.mark(1);
            if (c == '\r' && reader.read() != '\n') {
                reader.reset();
            }
            if (c < 0 && line.isEmpty()) {
                number--;
                return null;
            }
            return line.toString();
        } catch (IOException e) {
            throw error("the file is cut off or damaged: " + e.getMessage());
        }
    }

    /** The line last returned, counted from 1. */
    public long number() {
        return number;
    }

    public InputException error(String problem) {
        return new InputException(file, number, problem);
    }

    /** Puts back the lines that were last returned. */
    void unread(List<String> lines) {
        unread.addAll(lines);
        number -= lines.size();
    }

    /** What is still unread, under the same bound. */
    Reader rest() {
        var putBack = new StringReader(unread.stream().map(text -> text + "\n").collect(Collectors.joining()));
        return new Reader() {
            private long current = number + 1;
            private int length;
            private char last;

            @Override
            public int read(char[] buffer, int offset, int most) throws IOException {
                int count = putBack.read(buffer, offset, most);
                count = count < 0 ? reader.read(buffer, offset, most) : count;
                for (int index = offset; index < offset + count; last = buffer[index++]) {
                    if (buffer[index] == '\n' || buffer[index] == '\r') {
                        current += buffer[index] == '\n' && last == '\r' ? 0 : 1;
                        length = 0;
                    } else if (++length > LONGEST_LINE) {
                        throw new InputException(file, current, TOO_LONG);
                    }
                }
                return count;
            }

            @Override
            public void close() {
                Lines.this.close();
            }
        };
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }
}

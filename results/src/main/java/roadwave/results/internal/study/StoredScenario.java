package roadwave.results.internal.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A run's scenario.yaml. Roadwave writes no comments, and those that a user adds change no setting. */
record StoredScenario(Path file) {
    private static final Pattern IDLE_LINE = Pattern.compile("(?md)^[ \\t]*+(#.*+)?(\\n|\\z)");
    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("(?d)(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")|[ \\t]++#.*+");

    /** Whether it is what was written, but for comments. */
    boolean matches(Checksum written) throws IOException {
        return written.fault(file).isEmpty()
                || written.equals(Checksum.of(withoutComments().getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** Whether it has the first and last keys of results revision 1. */
    boolean isWholeOfFirstRevision() throws IOException {
        return withoutComments().matches("(?s)(duration: [^\\n]*\\n)?warmup: .*\\nrecordInterval: [^\\n]*\\n");
    }

    boolean hasComments() throws IOException {
        return !text().equals(withoutComments());
    }

    private String withoutComments() throws IOException {
        return QUOTED_OR_COMMENT
                .matcher(IDLE_LINE.matcher(text()).replaceAll(""))
                .replaceAll("$1");
    }

    /** A character for each byte, whatever the encoding of a comment. */
    private String text() throws IOException {
        return Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
    }
}

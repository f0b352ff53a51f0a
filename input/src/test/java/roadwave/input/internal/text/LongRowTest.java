package roadwave.input.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRowTest {
    private static final int LIMIT = 1_048_576;

    @TempDir
    Path folder;

    private int countRows(String text) throws IOException {
        try (Table table =
                Table.open(Files.writeString(folder.resolve("t.csv"), text), "a, b", names -> names.contains("b"))) {
            int rows = 0;
            while (table.next()) {
                rows++;
            }
            return rows;
        }
    }

    @Test
    void aLineIsReadUpToTheLimitAndNoFurther() throws IOException {
        String atLimit = "a,b\r\n1,2\r\n3," + "x".repeat(LIMIT - 2);

        assertThat(countRows(atLimit + "\r\n5,6")).isEqualTo(3);
        assertThatThrownBy(() -> countRows(atLimit + "x")).hasMessageContaining("t.csv:3: the line is longer");
    }

    @Test
    void quotesCannotStretchARowBeyondIt() {
        assertThatThrownBy(() -> countRows("a,b\n1,\"" + "2,3\n".repeat(LIMIT))).hasMessageContaining("row is longer");
        assertThatThrownBy(() -> countRows("a,b\n" + "\"\n\",".repeat(LIMIT))).hasMessageContaining("row is longer");
    }

    @Test
    void aTitleMayBeAllSeparators() throws IOException {
        assertThat(countRows(",".repeat(200_000) + "\n\"x, y\",a,b\n1,2,3")).isEqualTo(1);
    }
}

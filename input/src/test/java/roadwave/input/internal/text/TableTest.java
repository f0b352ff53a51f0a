package roadwave.input.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import roadwave.input.InputException;

class TableTest {
    private static final String CLEAN = "name,time_s\nZoë,-1.5\nb,2\n";

    @TempDir
    Path folder;

    static Stream<byte[]> forms() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        Stream<byte[]> encodings = Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32BE", "windows-1252")
                .map(name -> CLEAN.getBytes(Charset.forName(name)));
        Stream<String> texts = Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t'),
                "Test drive, day 2\n\n" + CLEAN,
                CLEAN.replace("\nb", "\n\n,\nb"),
                CLEAN.replace("time_s", "Time (s)"),
                CLEAN.replace("-", "\u00a0\u2212"),
                CLEAN.replace("Zoë", "\"Zoë\""),
                CLEAN.strip());
        return Stream.of(
                        Stream.of(packed.toByteArray()),
                        encodings,
                        texts.map(text -> text.getBytes(StandardCharsets.UTF_8)))
                .flatMap(forms -> forms);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheCleanRows(byte[] content) throws IOException {
        assertThat(rows(content)).containsExactly("Zoë -1.5", "b 2.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,time_s/a,1,5          | t.csv:2: the row has 3 cells
            name;time_s/a;1,5/b;1.234  | t.csv:3: column 2
            name,time_s/a,1//b,soon    | t.csv:4: column 2
            time_s,name/#REF!,a        | t.csv:2: column 1
            name,clock/a,1              | found no header row
            """)
    void anAmbiguityNamesItsLine(String lines, String message) {
        assertThatThrownBy(() -> rows(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<String> rows(byte[] content) throws IOException {
        var rows = new ArrayList<String>();
        try (Table table = Table.open(
                Files.write(folder.resolve("t.csv"), content),
                "name, time_s",
                names -> names.containsAll(List.of("name", "times")))) {
            while (table.next()) {
                rows.add(table.text(table.column("name")) + " " + table.number(table.column("time_s")));
            }
        }
        return rows;
    }
}

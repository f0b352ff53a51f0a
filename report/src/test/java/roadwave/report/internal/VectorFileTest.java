package roadwave.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.report.internal.VectorFile.Vector;

class VectorFileTest {
    private static final int VECTORS = 12;
    private static final int EVENTS = 600;

    @ParameterizedTest
    @ValueSource(ints = {1, 100, 1_000_000})
    void mixedSamplesComeOutVectorByVectorWhateverTheBuffer(int bufferChars, @TempDir Path folder) throws IOException {
        var expected = new StringBuilder("attr town Malmö\n");
        for (int id = 0; id < VECTORS; id++) {
            expected.append("vector " + id + " m v" + id + " ETV\nattr unit s\n");
            for (int event = VECTORS - 1 - id; event < EVENTS; event += VECTORS) {
                expected.append(id + " " + event + " 0.5 " + event * event + "\n");
            }
        }

        VectorFile.write(
                folder.resolve("a.vec"),
                "attr town Malmö\n",
                sink -> {
                    for (int event = 0; event < EVENTS; event++) {
                        int rank = VECTORS - 1 - event % VECTORS;
                        sink.add(new Vector(rank, "m", "v" + rank, "s"), event, "0.5", Integer.toString(event * event));
                    }
                },
                bufferChars);

        assertThat(folder.resolve("a.vec")).usingCharset("UTF-8").hasContent(expected.toString());
    }
}

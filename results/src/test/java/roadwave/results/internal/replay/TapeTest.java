package roadwave.results.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import roadwave.results.internal.study.Json;

class TapeTest {
    @Test
    void onceFullItTakesNoMoreAndSaysSo() throws IOException {
        var tape = new Tape();
        tape.append(Tape.Kind.STEP, 0, 0, data -> {});
        tape.append(Tape.Kind.STEP, 0, 70_000, data -> {});
        tape.append(Tape.Kind.STEP, 0, 0, data -> {});
        ObjectNode header = Json.object();
        tape.finish(header);

        assertThat(header.get("cut").asBoolean()).isTrue();
        assertThat(new GZIPInputStream(
                                new ByteArrayInputStream(header.get("data").binaryValue()))
                        .readAllBytes())
                .as("one record with no items")
                .hasSize(7);
    }
}

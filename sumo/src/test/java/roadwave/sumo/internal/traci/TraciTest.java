package roadwave.sumo.internal.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Against exchanges observed with SUMO 1.15. */
class TraciTest {
    private static final String SPEED_REPLY = "0000001d07a4000000000012b4400000000276300b4039000000000000";

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

    private Traci answering(String hex) {
        return new Traci(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), sent, UncheckedIOException::new);
    }

    @Test
    void setsASpeed() {
        answering("0000000b07c40000000000").set(Domain.VEHICLE, "v0", Traci.SPEED, new Arguments().number(25));

        assertThat(HexFormat.of().formatHex(sent.toByteArray()))
                .isEqualTo("0000001612c4400000000276300b4039000000000000");
    }

    @Test
    void getsASpeed() {
        assertThat(answering(SPEED_REPLY).get(Domain.VEHICLE, "v0", Traci.SPEED, Reply::number))
                .isEqualTo(25);
        assertThat(HexFormat.of().formatHex(sent.toByteArray())).isEqualTo("0000000d09a440000000027630");
    }

    @Test
    void usesTheLongFormAbove255Bytes() {
        answering(SPEED_REPLY).get(Domain.VEHICLE, "v".repeat(300), Traci.SPEED, Reply::number);

        assertThat(HexFormat.of().formatHex(sent.toByteArray())).startsWith("0000013b0000000137a4400000012c76");
    }

    @Test
    void aRefusalCarriesSumosWords() {
        assertThatThrownBy(() -> answering("0000000d09c4ff000000026e6f")
                        .set(Domain.VEHICLE, "v0", Traci.SPEED, new Arguments().number(25)))
                .cause()
                .isInstanceOf(Traci.Refusal.class)
                .hasMessage("no");
    }

    @Property(seed = "1", tries = 500)
    void aDamagedReplyIsAValueOrAnIoError(@ForAll @IntRange(max = 28) int position, @ForAll byte value) {
        byte[] reply = HexFormat.of().parseHex(SPEED_REPLY);
        reply[position] = value;

        assertThat(catchThrowable(() -> answering(HexFormat.of().formatHex(reply))
                        .get(Domain.VEHICLE, "v0", Traci.SPEED, Reply::number)))
                .matches(failure -> failure == null || failure instanceof UncheckedIOException);
    }
}

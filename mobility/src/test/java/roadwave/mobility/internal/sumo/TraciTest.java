package roadwave.mobility.internal.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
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
        return new Traci(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), sent);
    }

    @Test
    void setsASpeed() throws IOException {
        answering("0000000b07c40000000000").set("v0", Traci.SPEED, 25);

        assertThat(HexFormat.of().formatHex(sent.toByteArray()))
                .isEqualTo("0000001612c4400000000276300b4039000000000000");
    }

    @Test
    void getsASpeed() throws IOException {
        assertThat(answering(SPEED_REPLY).ofVehicle("v0", Traci.SPEED).number(Traci.SPEED))
                .isEqualTo(25);
        assertThat(HexFormat.of().formatHex(sent.toByteArray())).isEqualTo("0000000d09a440000000027630");
    }

    @Test
    void usesTheLongFormAbove255Bytes() throws IOException {
        answering(SPEED_REPLY).ofVehicle("v".repeat(300), Traci.SPEED);

        assertThat(HexFormat.of().formatHex(sent.toByteArray())).startsWith("0000013b0000000137a4400000012c76");
    }

    @Test
    void aRefusalCarriesSumosWords() {
        assertThatThrownBy(() -> answering("0000000d09c4ff000000026e6f").set("v0", Traci.SPEED, 25))
                .isInstanceOf(Traci.Refusal.class)
                .hasMessage("no");
    }

    @Property(seed = "1", tries = 500)
    void aDamagedReplyIsAValueOrAnIoError(@ForAll @IntRange(max = 28) int position, @ForAll byte value) {
        byte[] reply = HexFormat.of().parseHex(SPEED_REPLY);
        reply[position] = value;

        assertThat(catchThrowable(
                        () -> answering(HexFormat.of().formatHex(reply)).ofVehicle("v0", Traci.SPEED)))
                .matches(failure -> failure == null || failure instanceof IOException);
    }
}

package roadwave.phy.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;

class MeasurementFormsTest {
    private static final String HEADER = "distance_m,rx_power_dbm";

    @TempDir
    Path folder;

    /** A drive on which a third is lost; the row is given the distance, and the power or NaN. */
    private static String drive(String header, BiFunction<Double, Double, String> row) {
        var random = new Random(1);
        var text = new StringBuilder(header);
        for (int sample = 0; sample < 400; sample++) {
            double distanceM = 20 + random.nextInt(1000);
            double powerDbm = Math.rint(10 * (-47 - 25 * Math.log10(distanceM / 10) + 4 * random.nextGaussian())) / 10;
            text.append('\n').append(row.apply(distanceM, powerDbm <= -94 ? Double.NaN : powerDbm));
        }
        return text.toString();
    }

    private static String lostAs(String placeholder) {
        return drive(HEADER, (distanceM, powerDbm) -> distanceM + "," + (powerDbm.isNaN() ? placeholder : powerDbm));
    }

    private String fit(String text, OptionalDouble sensitivityDbm, Map<String, String> columns) throws IOException {
        return ChannelFit.yaml(
                Files.writeString(folder.resolve("m.csv"), text),
                new Campaign(OptionalDouble.of(20), sensitivityDbm, OptionalDouble.empty(), 10, columns, Map.of()));
    }

    private String block(String text, Map<String, String> columns) throws IOException {
        String yaml = fit(text, OptionalDouble.of(-94), columns);
        return yaml.substring(yaml.indexOf("channel:"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0.0", "99", "-128", "-94", "-9999"})
    void aPlaceholderCountsAsALostSample(String placeholder) throws IOException {
        assertThat(fit(lostAs(placeholder), OptionalDouble.of(-94), Map.of()))
                .contains("count as lost")
                .endsWith(block(lostAs(""), Map.of()));
        assertThatThrownBy(() -> fit(lostAs(placeholder), OptionalDouble.empty(), Map.of()))
                .hasMessageContainingAll("stands for a lost sample", "--sensitivity");
    }

    @Test
    void otherNamesAndUnitsGiveTheSameChannel() throws IOException {
        assertThat(fit(lostAs(""), OptionalDouble.of(-94), Map.of())).startsWith("# LoS:");
        assertThat(block(lostAs(""), Map.of()))
                .isEqualTo(block(drive("Distance (km),RSSI (dBm)", (m, dbm) -> m / 1000 + "," + dbm), Map.of()))
                .isEqualTo(block(
                        drive("range_ft,Power [mW]", (m, dbm) -> m / 0.3048 + "," + Math.pow(10, dbm / 10)), Map.of()))
                .isEqualTo(block(drive("", (m, dbm) -> dbm + ",7," + m), Map.of("power", "1", "distance", "3")));
    }

    @Test
    void aPowerWithoutItsMinusSignIsRefused() {
        assertThatThrownBy(() -> block(lostAs("").replace("-", ""), Map.of()))
                .hasMessageContaining("above what was sent");
    }

    @Test
    void aNegativeReferenceLossIsRefused() {
        String steep = drive("distance_m,path_loss_db", (m, dbm) -> m + "," + (40 * Math.log10(m / 10) - 5));

        assertThatThrownBy(() -> fit(steep, OptionalDouble.empty(), Map.of()))
                .hasMessageContaining("comes out below 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loss", "rx"})
    void aFlagIsNoLevel(String name) {
        String flags = drive("distance_m," + name, (m, dbm) -> m + "," + (dbm.isNaN() ? 1 : 0));

        assertThatThrownBy(() -> block(flags, Map.of())).hasMessageContainingAll("'" + name + "'", "a flag");
    }

    @Test
    void aPowerThatIsNotFittedIsNamed() throws IOException {
        var campaign = new Campaign(
                OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 10, Map.of(), Map.of());
        String text = drive("distance_m,RSSI (dBm),loss", (m, dbm) -> m + ",-70," + (50 + 20 * Math.log10(m)));
        Path bare = Files.writeString(folder.resolve("bare.csv"), text);
        Path named = Files.writeString(folder.resolve("named.csv"), text.replace("loss", "loss_db"));

        assertThatThrownBy(() -> ChannelFit.yaml(bare, campaign)).hasMessageContainingAll("'RSSI (dBm)'", "--tx-power");
        assertThat(ChannelFit.yaml(named, campaign)).contains("not 'RSSI (dBm)'", "exponent: 2.000");
    }

    @Test
    void aLossThatFallsWithDistanceIsRefused() {
        String gains =
                drive("distance_m,path_loss_db", (m, dbm) -> m + "," + (200 + (dbm.isNaN() ? -95 - m / 100 : dbm)));

        assertThatThrownBy(() -> fit(gains, OptionalDouble.empty(), Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not grow with distance");
    }
}

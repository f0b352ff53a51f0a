package roadwave.phy.internal.pathloss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.internal.Binder;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.channel.ChannelSettings;

class PathLossTest {
    /** Half the last digit of the expected values, which were worked out apart from this code. */
    private static final double TOLERANCE_DB = 0.005;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: lund-highway                 | 10   | 1.895 | false | 68.39
            model: lund-highway                 | 127  | 1.895 | false | 95.28
            model: lund-highway                 | 1000 | 1.895 | true  | 114.13
            model: lund-highway                 | 5    | 1.895 | true  | 59.53
            olosAtLeastLos: true                | 10   | 1.895 | true  | 68.39
            olosAtLeastLos: true                | 1000 | 1.895 | true  | 114.13
            olosExponent: 3, olosReferenceLoss: 60 dB | 100 | 1.5 | true | 90
            model: free-space                   | 1000 | 1.5   | false | 107.85
            model: log-distance, exponent: 3    | 100  | 1.5   | false | 107.85
            model: two-ray                      | 10   | 1.895 | false | 67.64
            model: two-ray                      | 100  | 1.895 | false | 84.15
            model: two-ray                      | 1000 | 1.895 | false | 109.40
            model: abbas                        | 100  | 1.47  | false | 82.70
            model: abbas                        | 1040 | 1.47  | true  | 124.78
            model: abbas, environment: urban    | 100  | 1.47  | true  | 91.60
            model: 3gpp-highway                 | 100  | 1.5   | false | 87.80
            model: winner-b1                    | 10   | 1.5   | false | 67.82
            model: winner-b1                    | 1000 | 1.5   | false | 129.64
            """)
    void matchesKnownValues(String keys, double distanceM, double heightM, boolean obstructed, double lossDb) {
        assertThat(model(keys).lossDb(new PathLossModel.Link(distanceM, heightM, heightM, 5.89e9, obstructed)))
                .isCloseTo(lossDb, within(TOLERANCE_DB));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lund-highway", "free-space", "log-distance", "two-ray", "abbas", "3gpp-highway", "winner-b1"})
    void staysFiniteAtNoDistance(String name) {
        assertThat(model("model: " + name).lossDb(new PathLossModel.Link(0, 1.5, 1.5, 5.89e9, false)))
                .isFinite();
    }

    @Test
    @Tag("validation")
    void lundMatchesTheReferenceTable() throws IOException {
        List<String> rows =
                Files.readAllLines(Path.of(System.getProperty("roadwave.shared"), "reference/lund-path-loss.csv"));
        var errorsDb = new DoubleSummaryStatistics();
        for (String row : rows.subList(1, rows.size())) {
            double[] cells = Arrays.stream(row.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            for (int state = 0; state < 2; state++) {
                errorsDb.accept(Math.abs(
                        model("").lossDb(new PathLossModel.Link(cells[1], cells[2], cells[3], cells[0], state == 1))
                                - cells[4 + state]));
            }
        }
        System.out.println("Lund path loss, error in dB: " + errorsDb);

        assertThat(errorsDb.getMax()).isBetween(0.0, 0.01);
    }

    private static PathLossModel model(String keys) {
        return Binder.parse("{" + keys + "}", ChannelSettings.class).pathLoss();
    }
}

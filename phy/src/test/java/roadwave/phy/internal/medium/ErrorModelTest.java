package roadwave.phy.internal.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.ErrorTable;
import roadwave.phy.internal.OfdmRate;

class ErrorModelTest {
    private final ErrorModel.ErrorRate nist = new NistErrors().create(1);

    @ParameterizedTest
    @CsvSource({
        "3, 2.84, 3.39",
        "4.5, 5.67, 6.25",
        "6, 5.85, 6.40",
        "9, 8.68, 9.26",
        "12, 12.26, 12.87",
        "18, 15.36, 15.97",
        "24, 20.09, 20.71",
        "27, 21.30, 21.95"
    })
    void nistPassesHalfAndNineTenthsAtTheKnownLevels(double mbps, double halfDb, double nineTenthsDb) {
        OfdmRate rate = OfdmRate.of("bitrate", mbps * 1e6);
        double lastDigitDb = 0.006;

        assertThat(0.5).isBetween(success(nist, halfDb - lastDigitDb, rate), success(nist, halfDb + lastDigitDb, rate));
        assertThat(0.9)
                .isBetween(
                        success(nist, nineTenthsDb - lastDigitDb, rate),
                        success(nist, nineTenthsDb + lastDigitDb, rate));
    }

    @ParameterizedTest
    @EnumSource(OfdmRate.class)
    void theTableStaysNearThePlainFormula(OfdmRate rate) {
        for (double sinrDb = -10; sinrDb < 40; sinrDb += 0.0137) {
            assertThat(success(nist, sinrDb, rate))
                    .isCloseTo(Math.exp(-1622 * NistErrors.bitHazard(Decibels.toRatio(sinrDb), rate)), within(0.0015));
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.8, 0.1", "1.0, 0.5", "3.1, 0.9", "5.2, 0.99", "2.05, 0.75", "-2.6, 0.0122"})
    void wilabMeetsItsPointsAndIsStraightInTheLogOdds(double sinrDb, double success) {
        assertThat(success(new WilabErrors().create(1), sinrDb, OfdmRate.QPSK_1_2))
                .isCloseTo(success, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"QAM64_5_6, 22.47", "QAM256_3_4, 27.10"})
    void theNewRatesPassHalfWhereTheFormulaSays(OfdmRate rate, double halfDb) {
        assertThat(0.5).isBetween(success(nist, halfDb - 0.006, rate), success(nist, halfDb + 0.006, rate));
    }

    @Test
    void aUsersTableIsLinearInDecibels() {
        var table = new TableErrors(
                        new ErrorTable(List.of(new ErrorTable.Point(5, 1), new ErrorTable.Point(15, 0.2))),
                        TableErrors.Axis.EB_N0)
                .create(1);

        assertThat(success(table, 10 - 10 * Math.log10(10 / 6.0), OfdmRate.QPSK_1_2))
                .isCloseTo(0.4, within(1e-9));
        assertThat(success(table, -5, OfdmRate.QPSK_1_2)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"200, 6, 312", "382, 6, 560", "14, 3, 88"})
    void airtimeCountsWholeSymbols(int bytes, double mbps, long microseconds) {
        assertThat(OfdmRate.of("bitrate", mbps * 1e6).airtimeNs(bytes)).isEqualTo(1000 * microseconds);
    }

    private static double success(ErrorModel.ErrorRate errors, double sinrDb, OfdmRate rate) {
        return Math.exp(-errors.hazard(Decibels.toRatio(sinrDb), rate, 200));
    }
}

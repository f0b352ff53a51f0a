package roadwave.mac80211p.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.internal.Binder;
import roadwave.phy.internal.medium.FrameFormat;

class NgvFormatTest {
    /** 350 B are 2848 bits. Worked out from N_DBPS = 26, 52, 78, 104, 156, 208, 234, 260, 312, and 13 with DCM. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                  | 568
            {mcs: 0}            | 1064
            {mcs: 2}            | 408
            {mcs: 3}            | 328
            {mcs: 4}            | 248
            {mcs: 5}            | 200
            {mcs: 6}            | 192
            {mcs: 7}            | 176
            {mcs: 8}            | 168
            {midamblePeriod: 4} | 624
            {midamblePeriod: 16} | 544
            {mcs: 0, dcm: true} | 2235.2
            """)
    void airtimeCountsThePreambleSymbolsAndMidambles(String keys, double airtimeUs) {
        assertThat(Binder.parse(keys, Ieee80211bd.class).format().airtimeNs(350))
                .isEqualTo(Math.round(1000 * airtimeUs));
    }

    @Test
    void noMidambleFollowsTheLastSymbol() {
        FrameFormat format = Binder.parse("{}", Ieee80211bd.class).format();

        // 46 B fill 8 symbols to the last bit.
        assertThat(format.airtimeNs(46)).isEqualTo(1000 * (80 + 8 * 8));
        assertThat(format.airtimeNs(47)).isEqualTo(1000 * (80 + 8 * 10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mcs: 9",
                "mcs: -1",
                "dcm: true",
                "midamblePeriod: 0",
                "ldpcGain: -1 dB",
                "ldpcGain: 21 dB",
                "repetitions: 4",
                "repetitions: -1"
            })
    void anImpossibleSettingIsRefusedByName(String setting) {
        assertThatThrownBy(() -> Binder.parse("{" + setting + "}", Ieee80211bd.class))
                .hasMessageContaining(setting.split(":", 2)[0]);
    }
}

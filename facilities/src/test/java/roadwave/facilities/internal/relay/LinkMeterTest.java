package roadwave.facilities.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import roadwave.engine.internal.Time;

class LinkMeterTest {
    private static final long PERIOD_NS = 100 * Time.MILLISECOND_NS;
    private static final double SENSITIVITY_MW = 1;

    private final LinkMeter meter = new LinkMeter(SENSITIVITY_MW, PERIOD_NS, 0, 8, 0);

    @Test
    void aGapCountsAtTheSensitivityAndALateCamDoesNotFillIt() {
        meter.heard(3, 6, 3 * PERIOD_NS);

        assertThat(meter.heard(2, 50, 3 * PERIOD_NS)).isFalse();
        assertThat(meter.powers(3 * PERIOD_NS).recentMw()).startsWith(6.0, 1.0, 1.0, 8.0, 8.0);
        assertThat(meter.powers(3 * PERIOD_NS).meanMw()).isEqualTo(4);
    }

    @Test
    void anOverdueCamCountsAsMissedUntilItComes() {
        for (int cam = 1; cam <= 30; cam++) {
            meter.heard(cam, 8, cam * PERIOD_NS);
        }
        long lateNs = 31 * PERIOD_NS + PERIOD_NS / 10;

        assertThat(meter.powers(31 * PERIOD_NS).recentMw()).containsOnly(8.0);
        assertThat(meter.powers(lateNs).recentMw()).startsWith(1.0, 8.0);
        assertThat(meter.powers(50 * PERIOD_NS).recentMw()).containsOnly(1.0);
        meter.heard(31, 5, lateNs);
        assertThat(meter.powers(lateNs).recentMw()).startsWith(5.0, 8.0);
    }
}

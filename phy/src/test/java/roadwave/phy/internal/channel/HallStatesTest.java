package roadwave.phy.internal.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import roadwave.mobility.internal.Vehicle;

class HallStatesTest {
    @Test
    void theShareThatSetsKIsWhatTheRecursionOverTheStatesGives() {
        var bench = new Bench("model: industrial-hall, shadowing: none, fading: none");
        Vehicle vehicle = bench.car("v", 0, 0, 1);
        bench.car("parked", 0, 5, 0);
        double stepM = 0.01;
        double rho = Math.exp(-0.815 * stepM);
        double share = bench.send(vehicle, 0).obstructedShare(0, 0.815);
        var shares = new DoubleSummaryStatistics();
        for (int step = 0; step < 10_000; step++) {
            Links links = bench.send(vehicle, stepM);
            share = rho * share + (1 - rho) * links.obstructed[0];
            shares.accept(share);

            // The recursion dates each change of state to the start of its step.
            assertThat(links.obstructedShare(0, 0.815)).isCloseTo(share, within(2 * (1 - rho)));
        }

        assertThat(shares.getMax() - shares.getMin()).isGreaterThan(0.9);
    }
}

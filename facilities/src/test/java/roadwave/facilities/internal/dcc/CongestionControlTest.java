package roadwave.facilities.internal.dcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.facilities.internal.Stations;

class CongestionControlTest {
    /** On a bus no frames overlap, as the closed form assumes. */
    @ParameterizedTest
    @ValueSource(ints = {30, 100})
    void limericSettlesAtItsFixedPoint(int cars) {
        Stations run = Stations.of("duration: 60 s\nwarmup: 40 s\ndcc: limeric\ncam: {rate: 100 Hz}\ncars: " + cars);

        assertThat(run.busyRatio()).isCloseTo(cars * 0.0012 * 0.68 / (0.016 + cars * 0.0012), withinPercentage(1));
    }

    @Test
    void reactiveControlHoldsEachStateToItsInterval() {
        String scenario = "duration: 30 s\nwarmup: 10 s\ndcc: reactive\ncam: {rate: 100 Hz}";

        assertThat(Stations.of(scenario, "cars=10").cams()).hasSize(10 * 20 * 10);
        // At 10 Hz these would load the channel by 0.63, and at 5 Hz by 0.32, which is the first active state.
        assertThat(Stations.of(scenario, "cars=100", "cam.rate=10 Hz").cams().size() / 100.0 / 20)
                .isBetween(2.5, 10.0 * 0.4 / 0.63);
    }

    @ParameterizedTest
    @CsvSource({"10 ms, 20", "80 ms, 13"})
    void urgentMessagesPassTheGateWithinTheBurstBudget(String interval, int perBurst) {
        Stations run = Stations.of("""
                duration: 13 s
                cam: none
                dcc: reactive
                applications: [{model: hazard-warning, origin: v0, start: 1 s, accessCategory: voice}]
                """, "applications.0.interval=" + interval);
        double[] timesS = run.offersS();

        var earlyS = new ArrayList<Double>();
        for (int frame = 1; frame < timesS.length; frame++) {
            if (timesS[frame] - timesS[frame - 1] < 0.099) {
                earlyS.add(timesS[frame]);
            }
        }

        // The first message of all has none before it.
        assertThat(earlyS).filteredOn(timeS -> timeS < 2).hasSize(perBurst - 1);
        assertThat(earlyS).filteredOn(timeS -> timeS >= 2 && timeS < 11).isEmpty();
        assertThat(earlyS).filteredOn(timeS -> timeS >= 11).hasSizeBetween(perBurst - 1, perBurst);
        assertThat(Arrays.stream(timesS).filter(timeS -> timeS >= 3 && timeS < 10))
                .hasSize(70);
    }
}

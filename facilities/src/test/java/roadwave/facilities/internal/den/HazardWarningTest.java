package roadwave.facilities.internal.den;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import roadwave.facilities.internal.Stations;

class HazardWarningTest {
    @Test
    void aHazardIsRepeatedAndReachesOnlyItsArea() {
        Stations run = Stations.of("""
                duration: 30 s
                cars: 6
                spacing: 100 m
                applications: [{model: hazard-warning, origin: v0, start: 1 s, radius: 350 m}]
                """);

        assertThat(run.count("hazard_denms")).isEqualTo(40);
        assertThat(run.warnedIds()).containsExactly("v1", "v2", "v3");
    }
}

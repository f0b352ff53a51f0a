package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** Other people's real files. */
@Tag("validation")
class SamplesTest {
    private static Path sample(String name) {
        return Ran.SHARED.resolve("samples").resolve(name);
    }

    @Test
    void aSumoTraceReplaysToItsOwnPositions() throws IOException {
        Path trace = sample("fcd_sumo1.12_cars_trucks.xml");
        Ran run = Ran.of("record: vehicles\nrecordInterval: 1 s\ntrace: '" + trace + "'");

        SumoTest.assertSamePositions(run, trace);
        assertThat(run.metric("vehicles")).isEqualTo(26);
        assertThat(run.result.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("'car2'"),
                        note -> assertThat(note).contains("not used: 'friction'"));
    }

    @Test
    void theBuildingsOfErlangenHideTheEndsOfTheTown() {
        String scenario =
                "duration: 1 s\nrecord: frames\nvehicles: [{id: a, x: 646440 m, y: 5493160 m}, {id: b, x: 646800 m, y: 5493270 m}]\nbuildings: '"
                        + sample("erlangen.poly.xml") + "'";
        var plan = new StudyPlan(ScenarioSource.parse(scenario));

        assertThat(plan.simulation().describe(plan.settings(0))).anyMatch(line -> line.startsWith("Buildings: 743;"));
        assertThat(Ran.of(scenario).rows("frames.csv"))
                .extracting(row -> row.text("link_state"))
                .containsOnly("nlos");
    }

    @Test
    void aPlatoonDrivesTheHighwayCycle() throws IOException {
        Ran run = Ran.of(
                "duration: 765 s\nrecord: vehicles\nrecordInterval: 1 s\nplatoons: [{size: 4, leader: {model: profile, file: '"
                        + sample("cycle_hwfet.csv") + "'}}]");

        assertThat(Ran.numbers(run.rows("vehicles.csv", "id", "p.0"), "speed_mps"))
                .containsExactly(
                        Ran.numbers(Ran.parse(Files.readString(sample("cycle_hwfet.csv"))), "cycMps"), within(0.2));
        assertThat(run.metric("collisions")).isZero();
    }

    @Test
    void theDirtyLogLoadsWithANoteOfWhatWasSkipped() {
        Ran run = Ran.of("duration: 300 s\nplatoons: [{size: 4, leader: {model: profile, file: '"
                + sample("leader_highway_measured.csv") + "'}}]");

        assertThat(run.result.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("not used: 'gps_week', 'lon_deg', 'lat_deg'"),
                        note -> assertThat(note).contains("4 row(s) with a blank cell"),
                        note -> assertThat(note).contains("clock leaps"));
        assertThat(run.metric("collisions")).isZero();
    }
}

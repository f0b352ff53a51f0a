package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadioSharesTest {
    @TempDir
    Path folder;

    private Ran replay(String trace, String... changes) throws IOException {
        return Ran.of(
                "record: [frames]\ntrace: {file: '" + Files.writeString(folder.resolve("trace"), trace) + "'}",
                changes);
    }

    private static Set<String> senders(Ran run) {
        return run.rows("frames.csv").stream().map(row -> row.text("sender")).collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        <fcd-export>
        <timestep time="0"><vehicle id="0" x="2.5" y="0" angle="90"/><person id="0" x="0" y="40"/></timestep>
        <timestep time="1"><vehicle id="0" x="2.5" y="0" angle="90"/><person id="0" x="0" y="40"/></timestep>
        </fcd-export>
        """, """
        timestep_time;vehicle_id;vehicle_x;vehicle_y;vehicle_angle;person_id;person_x;person_y
        0;0;2.5;0;90;;;
        0;;;;;0;0;40
        1;0;2.5;0;90;;;
        1;;;;;0;0;40
        """})
    void aPersonCarriesARadioAndIsNoVehicle(String trace) throws IOException {
        Ran run = replay(trace, "trace.equippedPersonShare=1");

        assertThat(senders(run)).containsExactlyInAnyOrder("0", "person.0");
        assertThat(run.column("frames.csv", "distance_m")).containsOnly(40);
        assertThat(run.metric("vehicles")).isEqualTo(1);
        assertThat(senders(replay(trace))).isEmpty();
    }

    @Test
    void aShareThatAppliesToNobodyIsNoted() throws IOException {
        Ran run = replay(
                "time,id,type,x,y\n0,a,bus,0,0\n1,a,bus,5,0\n",
                "trace.equippedShareByType={buss: 1}",
                "trace.equippedPersonShare=1");

        assertThat(run.result.notes())
                .anyMatch(note -> note.contains("'buss'") && note.contains("did you mean 'bus'"))
                .anyMatch(note -> note.startsWith("trace.equippedPersonShare has no effect"));
    }
}

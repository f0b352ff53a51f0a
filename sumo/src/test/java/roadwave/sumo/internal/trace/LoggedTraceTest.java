package roadwave.sumo.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.mobility.VehicleState;

/** The clocks, names and placeholders of loggers. A ~ ends a row. */
class LoggedTraceTest {
    @TempDir
    Path folder;

    private Replay replay(String rows, String keys, String... changes) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), rows.replace('~', '\n'));
        return Replay.of("recordInterval: 1 s\ntrace: {file: '" + file + "', " + keys + "}", changes);
    }

    private static double[] column(Replay run, ToDoubleFunction<VehicleState> number) {
        return Replay.numbers(run.samples(), number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1714557600           | 1714557604           | from: 1714557601 s, to: 1714557603 s
            1714557600000        | 1714557604000        | from: 2024-05-01T12:00:01+02:00, to: 2024-05-01T10:00:03Z
            2024-05-01T10:00:00Z | 2024-05-01T10:00:04Z | from: 2024-05-01 10:00:01, to: 1714557603000 ms
            23:59:58             | 00:00:02             | from: 23:59:59, to: 00:00:01
            """)
    void aWindowIsOnTheTracesOwnClock(String first, String last, String keys) throws IOException {
        assertThat(column(replay("time,id,x,y~" + first + ",a,0,0~" + last + ",a,80,0", keys), VehicleState::xM))
                .containsExactly(20, 40, 60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10:00:00,a,0,0~10:00:04,a,9,0         | from: 20 s | from 36000 s to 36004 s
            1714557600,a,0,0~1714557604,a,9,0     | from: 2 s  | (2024-05-01T10:00:00Z)
            0,a,0,0~1,a,9,0~50,b,0,0~51,b,9,0     | from: 20 s | the next at 50 s
            """)
    void anEmptyWindowIsRefusedWithTheSpan(String rows, String keys, String span) {
        assertThatThrownBy(() -> replay("time,id,x,y~" + rows, keys, "duration=10 s"))
                .hasMessageContainingAll("trace.from", "leaves no vehicle", span);
    }

    @Test
    void aTrackIsACourseOrAnIdAsItsValuesShow() throws IOException {
        assertThat(column(replay("t,x,y,track~0,0,0,44.5~1,9,9,45.5~2,18,18,45", ""), VehicleState::headingDeg))
                .containsExactly(44.5, 45.5, 45);
        assertThat(replay("t,x,y,track~0,0,0,1~1,9,0,1~0,0,9,2~1,9,9,2", "").vehicleIds())
                .hasSize(2);
        assertThatThrownBy(() -> replay("t,x,y,track~0,0,0,44~1,9,9,45", "")).hasMessageContaining("an id or a course");
    }

    @Test
    void onlySumosOwnColumnsImplyItsConventions() throws IOException {
        assertThat(replay("time,id,x,y,speed~0,a,0,0,9~1,a,9,0,9", "").notes())
                .singleElement()
                .asString()
                .contains("'time' as s", "'speed' as m/s", "x and y as m", "front bumper");
        assertThat(replay("time,id,x,y,lane~0,a,0,0,e_0~1,a,9,0,e_0", "").notes())
                .isEmpty();
    }

    @Test
    void vehiclesListedOneAfterTheOtherMeetAcrossMidnight() throws IOException {
        Replay run = replay(
                "time,id,x,y~00:00:01,a,0,0~00:00:02,a,1,0~02:00:00,c,0,0"
                        + "~23:59:59,b,0,9~00:00:00,b,1,9~00:00:01,b,2,9~00:00:02,b,3,9",
                "",
                "duration=5 s");

        assertThat(Replay.numbers(run.track("a"), VehicleState::timeS)).containsExactly(2, 3);
        assertThat(Replay.numbers(run.track("b"), VehicleState::timeS)).containsExactly(0, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed (km/h),course | 72,90   | -1,-1.0 | mark no reading
            speed,heading       | 20,E    | 20,E    | no heading is read
            speed,altitude      | 20,7    | 20,n.a. | no z is read
            speed,length        | 20,1200 | 20,1220 | no length is read
            speed,length (px)   | 20,12   | 20,12   | no length is read
            speed,acc           | 20,3    | 20,3    | not used: 'acc'
            speed,acc (m)       | 20,3    | 20,3    | not used: 'acc (m)'
            """)
    void whatIsNoReadingIsLeftOutWithANote(String names, String usual, String odd, String note) throws IOException {
        Replay run = replay(
                "time,id,x,y," + names + "~0,a,0,0," + usual + "~1,a,20,0," + odd + "~2,a,40,0," + usual,
                "reference: centre",
                "recordInterval=500 ms");

        assertThat(column(run, VehicleState::xM)).containsExactly(2.5, 12.5, 22.5, 32.5, 42.5);
        assertThat(column(run, VehicleState::speedMps)).containsOnly(20);
        assertThat(run.notes()).anyMatch(text -> text.contains(note));
    }

    @Test
    void aColumnThatWasAskedForIsReadOrRefused() throws IOException {
        assertThatThrownBy(() -> replay("time,id,x,y,heading~0,a,0,0,E", "columns: {heading: heading}"))
                .hasMessageContaining("found 'E'");
        assertThat(column(replay("t,x,y,v,acc (m/s2)~0,0,0,0,2~2,4,0,4,2", ""), VehicleState::speedMps))
                .containsExactly(0, 2, 4);
        assertThat(replay("t,x,y~0,0,0~1,9,0", "units: {speed: km/h}").notes())
                .anyMatch(note -> note.contains("trace.units.speed has no effect"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0,0,~1,0,0,12~2,0,0,12~3,0,9,12
            3,0,9,~2,0,0,12~1,0,0,12~0,0,0,
            """)
    void aWaitingBusHasItsLaterLengthAndFacesItsFirstMove(String rows) throws IOException {
        assertThat(column(replay("t,xCenter,yCenter,length~" + rows, ""), VehicleState::yM))
                .containsExactly(6, 6, 6, 15);
    }
}

package roadwave.input.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.input.InputException;
import roadwave.input.Unit;

class ColumnsTest {
    private static final Field TIME = new Field("time", Unit.SECOND, "t|time", ".*(time|sec).*");
    private static final Field SPEED = new Field("speed", Unit.METRE_PER_SECOND, "v|speed", ".*(speed|mps|mph).*");

    @TempDir
    Path folder;

    private record Read(List<Double> timesS, List<Double> speedsMps, List<String> notes) {}

    private Read read(String text, Map<String, String> columns, Map<String, String> units) throws IOException {
        return Columns.read(
                Files.writeString(folder.resolve("t.csv"), text),
                "a time and a speed",
                List.of(List.of(TIME), List.of(SPEED)),
                new Columns.Choices(columns, units, key -> key + "Column", key -> key + "Unit"),
                table -> {
                    var timesS = new ArrayList<Double>();
                    var speedsMps = new ArrayList<Double>();
                    while (table.next()) {
                        timesS.add(table.get(TIME).number());
                        speedsMps.add(table.get(SPEED).number());
                    }
                    return new Read(timesS, speedsMps, table.notes(name -> false));
                });
    }

    private Read read(String text) throws IOException {
        return read(text, Map.of(), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Speed (mi/h)                | 44.704
            Speed [miles per hour]      | 44.704
            Target Speed, mph           | 44.704
            mph                         | 44.704
            SPEEDKMH                    | 27.778
            speed_km_h                  | 27.778
            Speed in km/hr              | 27.778
            Speed / km h-1              | 27.778
            speed_kph_gps               | 27.778
            Speed (GPS) [km/h]          | 27.778
            speedKilometresPerHour      | 27.778
            Speed (GPS, km/h)           | 27.778
            v_ft_s                      | 30.48
            Speed (knots)               | 51.444
            speed cm/s                  | 1
            cycMps                      | 100
            Speed (m/sec)               | 100
            """)
    void aUnitInTheHeaderIsConverted(String name, double speedMps) throws IOException {
        Read read = read("time_s;" + name + "\n0;100\n");

        assertThat(read.speedsMps().get(0)).isCloseTo(speedMps, within(5e-4));
        assertThat(read.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Speed (furlongs/h)",
                "Speed (0.1 km/h)",
                "speed_m/min",
                "Speed, rpm",
                "speed_km_s",
                "Speed (%)",
                "Speed (rpm)",
                "Speed (Knoten)",
                "Speed (km)",
                "Speed (x10)",
                "Speed (tenths mph)"
            })
    void aUnitThatIsNotUnderstoodIsRefusedUntilItIsNamed(String name) throws IOException {
        String text = "time_s;" + name + "\n0;36\n";

        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv:1", "'" + name + "'", "speedUnit");
        assertThat(read(text, Map.of(), Map.of("speed", "km/h")).speedsMps()).containsExactly(10.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MINE.TXT\tA cycle\nTest Time, secs\tTarget Speed, mph\n0\t0\n2\t100\n",
                "MINE.TXT\tA cycle\n\"Test Time, secs Target Speed, mph\"\t\n0\t0\n2\t100\n",
                "time,speed\ns,mph\n0,0\n2,100\n",
                "time;speed\n[ms];[mph]\n\n0;0\n2000;100\n",
                "Speed log, by time\nTime (min),speed_mph\n0,0\n0.0333333333,100\n",
                "Time (s)   Speed (mph)\n  0   0\n  2   100\n",
                "time_s,speed_mph\n0,0\ntime_s,speed_mph\n2,100\n",
                "time,speed_mph\n2024-05-01T10:00:00Z,0\n2024-05-01 12:00:02+02:00,100\n",
                "Time (hh:mm:ss),speed_mph\n23:59:59,0\n00:00:01,100\n",
                "time,speed_mph\n30.04.2024 23:59:59.5,0\n01.05.2024 00:00:01.5,100\n",
                "time,speed_mph\n11:59:59 AM,0\n12:00:01 PM,100\n",
                "time,speed_mph\n1714557600000,0\n1714557602000,100\n",
                "time,speed_mph\n21 May 2024 10:00:00,0\n21 May 2024 10:00:02,１００\nTotal,100\n",
                "```csv\ntime_ms,speed\n\"1,000.0\",0 km/h\n\"3,000.0\",100 mph\n```\n",
                "Time (days);speed_mph\n45.433,5;0\n45.433,500023148148;100\n",
                "Time (hhmmss),speed_mph\n95959,0\n100001,100\n",
                "time_hhmmss.ss,speed_mph\n235959.50,0\n1.50,100\n",
                "Time (hhmmssfff),speed_mph\n100059250,0\n100101250,100\n",
                "Time (yyyymmddhhmmss),speed_mph\n20240430235959,0\n20240501000001,100\n",
                "Time (dd:hh:mm:ss),speed_mph\n00:23:59:59,0\n01:00:00:01,100\n",
                "0\t0\n2\t44.704\n"
            })
    void everyFormGivesTheSameRows(String text) throws IOException {
        Read read = read(text);

        assertThat(read.timesS()).hasSize(2);
        assertThat(read.timesS().get(1) - read.timesS().get(0)).isCloseTo(2, within(1e-6));
        assertThat(read.speedsMps()).containsExactly(0.0, 44.704);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fahrt 3\nv1;Zeit;v2\n7;0;8\n", "7 0 8\n", "v1,Zeit,v2\nm/s,s,m/s\n7,0,8\n"})
    void columnsCanBeNumbered(String text) throws IOException {
        assertThat(read(text, Map.of("time", "2", "speed", "3"), Map.of()).speedsMps())
                .containsExactly(8.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Speed (GPS)", "Speed (leader)", "Speed [car 2]", "Speed, measured", "Speed (odometer)"})
    void aRemarkIsNoUnit(String name) throws IOException {
        Read read = read("time_s;" + name + "\n0;20\n");

        assertThat(read.speedsMps()).containsExactly(20.0);
        assertThat(read.notes()).singleElement().asString().contains("'" + name + "' as m/s");
    }

    @Test
    void whatIsGuessedOrIgnoredIsNoted() throws IOException {
        assertThat(read("Time,Speed,Grade (%)\n0,1,2\n").notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("'Time' as s", "'Speed' as m/s"),
                        note -> assertThat(note).contains("not used: 'Grade (%)'"));
        assertThat(read("time,v\n10:00:05:12,1\n").notes()).anyMatch(note -> note.contains("days:hh:mm:ss"));
        assertThat(read("time,v\n100059,1\n100100,1\n").notes()).anyMatch(note -> note.contains("as hhmmss"));
        assertThat(read("0,1\n").notes()).anyMatch(note -> note.contains("no header"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,Speed A,Speed B~0,1,2         | ('Speed A', 'Speed B'); choose one with speedColumn
            Zeit,Tempo~0,1                     | The columns are 'Zeit', 'Tempo'
            0,1,2                              | found no header row
            time,Speed (km/h)~s,~0,fast        | t.csv:3: column 2 ('Speed (km/h)')
            time,speed~01/05/2024 10:00:00,1   | ambiguous
            time,speed~45433.5,1~45433.50001,1 | spreadsheet's dates
            time,speed~00:00:05:12,1           | frames
            Time (hhmmss),speed~100075,1       | expected a time as hhmmss
            time,speed~10:30,1                 | expected a time
            """)
    void whatIsAmbiguousIsRefusedInTheUsersWords(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

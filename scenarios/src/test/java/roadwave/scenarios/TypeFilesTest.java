package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;

/** The files that describe vehicles, antennas and buildings. */
class TypeFilesTest {
    private static final String ANTENNAS = """
            <root>
              <Antenna type="SampledAntenna1D" id="even"><parameter name="samples" value="1 1"/></Antenna>
              <Antenna type="SampledAntenna1D" id="lopsided">
                <parameter name="samples" type="string" value="0 6 0 -9"/>
                <parameter name="random-rotation" type="string" value="uniform -1 1"/>
              </Antenna>
            </root>
            """;

    @TempDir
    Path folder;

    /** A vehicle of the type, with its bumper 700 m ahead of the antenna of a default car. */
    private Ran replay(String type, String vTypes, String... changes) throws IOException {
        Files.writeString(folder.resolve("inner.xml"), "<routes>" + vTypes + "</routes>");
        Files.writeString(folder.resolve("types.xml"), "<routes><include href='inner.xml'/></routes>");
        Files.writeString(
                folder.resolve("t.csv"),
                "timestep_time,id,x,y,type\n0,a,2.5,0,\n0,b,700,0,%s\n1,a,2.5,0,\n1,b,700,0,%<s".formatted(type));
        return Ran.of(
                Files.writeString(
                        folder.resolve("s.yaml"),
                        "record: frames\nchannel: {shadowing: none}\ntrace: {file: t.csv, vehicleTypes: types.xml}"),
                changes);
    }

    private static double first(Ran run, String column) {
        return run.rows("frames.csv").get(0).number(column);
    }

    @ParameterizedTest
    @CsvSource({"trailer,16.5", "rail,135", "cityrail,109.5", "rail_fast,200", "ship,17", "scooter,1.2"})
    void anIncludedVTypeHasTheLengthOfItsClass(String vClass, double lengthM) throws IOException {
        Ran run = replay("mine", "<vType id='mine' vClass='" + vClass + "'/>");

        assertThat(first(run, "distance_m")).isCloseTo(700 - lengthM / 2, within(0.01));
        assertThat(run.result.notes()).isEmpty();
        var plan = new StudyPlan(ScenarioSource.read(folder.resolve("s.yaml")));
        assertThat(plan.simulation().indirectInputs(plan.settings(0))).containsExactly(folder.resolve("inner.xml"));
    }

    @Test
    void anUnknownClassAndATypeThatNobodyHasAreNoted() throws IOException {
        assertThat(replay("mine", "<vType id='mine' vClass='tank'/>", "vehicleTypes.car.txPower=0 dBm")
                        .result
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("unknown vClass", "'tank'"),
                        note -> assertThat(note).contains("vehicleTypes.car has no effect"));
    }

    @Test
    void aVTypeNamedCarIsLikeAnyOther() throws IOException {
        String types = "<vType id='car'/><vType id='auto'/>";
        double onRoofDb = first(replay("auto", types), "path_loss_db");

        assertThat(first(replay("car", types), "path_loss_db")).isEqualTo(onRoofDb);
        assertThat(first(replay("car", types, "vehicleTypes.car.antennaHeight=1.895 m"), "path_loss_db"))
                .isEqualTo(first(replay("auto", types, "vehicleTypes.auto.antennaHeight=1.895 m"), "path_loss_db"))
                .isNotEqualTo(onRoofDb);
    }

    @Test
    void theBuiltInCarKeepsItsAntennaBesideATrace() throws IOException {
        String pair = "vehicles=[{id: c, y: 9 km}, {id: d, x: 127 m, y: 9 km}]";

        assertThat(replay("car", "<vType id='car'/>", pair).rows("frames.csv", "sender", "c").stream()
                        .filter(row -> row.text("receiver").equals("d")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.number("path_loss_db")).isCloseTo(95.28, within(0.01)));
    }

    @Test
    void veinsAntennaXmlRunsClockwiseFromAhead() throws IOException {
        String street =
                "duration: 1 s\nrecord: frames\nchannel: {shadowing: none}\nvehicles: [{id: a}, {id: right, type: truck, x: 6.25 m, y: -80 m}]";
        String xml =
                "vehicleTypes.car.antennaPattern='" + Files.writeString(folder.resolve("antenna.xml"), ANTENNAS) + "'";
        String table = "vehicleTypes.car.antennaPattern='"
                + Files.writeString(
                        folder.resolve("a.csv"), "Angle (rad);Gain (dBi)\n0;0\n1,570796;6\n3,141593;0\n4,712389;-9")
                + "'";
        Ran veins = Ran.of(street, xml, "vehicleTypes.car.antennaId=lopsided");
        double isotropicDbm = first(Ran.of(street), "rx_power_dbm");

        assertThat(first(veins, "rx_power_dbm")).isCloseTo(isotropicDbm + 6, within(0.01));
        assertThat(first(Ran.of(street, table), "rx_power_dbm")).isCloseTo(isotropicDbm + 6, within(0.01));
        assertThat(veins.result.notes()).singleElement().asString().contains("'random-rotation'");
        assertThatThrownBy(() -> Ran.of(street, xml)).hasMessageContaining("antennaId to one of 'even', 'lopsided'");
    }

    @Test
    void polygonsThatDoNotCountAreNoted() throws IOException {
        Path town = Files.writeString(
                folder.resolve("town.xml"),
                TraceTest.POLYGONS.replace(
                        "</additional>",
                        "<poly type='building' shape='1,1 2,2'><param key='height' value='3'/></poly></additional>"));

        assertThat(Ran.of("duration: 1 s\n" + Ran.parked(2, 100), "buildings='" + town + "'")
                        .result
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("1 building(s) with under three corners"),
                        note -> assertThat(note).contains("1 polygon(s) of type 'water'"),
                        note -> assertThat(note).contains("heights are not used"));
    }
}

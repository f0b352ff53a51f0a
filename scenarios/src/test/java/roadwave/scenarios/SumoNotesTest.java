package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sumo")
class SumoNotesTest {
    private SumoFolder folder;

    @BeforeEach
    void needsSumo(@TempDir Path path) {
        SumoFolder.assumeSumo();
        folder = new SumoFolder(path);
    }

    private String notes(String routes, String moreConfig, String... changes) throws IOException {
        return String.join(
                "\n",
                Ran.of(folder.scenario(routes, moreConfig), changes).result.notes());
    }

    @Test
    void aPlainRunHasNone() throws IOException {
        assertThat(notes(SumoFolder.CARS, "", "roadsideUnits=[{id: near, x: 900 m, y: 0 m}]"))
                .isEmpty();
    }

    @Test
    void warningsAreKeptAndSummedUp() throws IOException {
        String routes = "<route id='r' edges='east'/>"
                + Stream.of(4, 0, 1, 2)
                        .map(departS -> "<vehicle id='v" + departS + "' route='r' depart='" + departS + "'/>")
                        .collect(Collectors.joining());

        Ran run = Ran.of(folder.scenario(routes, ""));

        assertThat(run.text("sumo.log")).contains("'v0'", "'v1'", "'v2'");
        assertThat(run.result.notes()).singleElement().asString().contains("3 warnings", "sorted by departure", "'v0'");
        assertThat(notes(routes, "<no-warnings value='true'/>")).contains("no-warnings is set");
    }

    @Test
    void anEmptyRoadAndAnEarlyEndAreNoted() throws IOException {
        assertThat(notes(SumoFolder.CARS.replace("begin='0'", "begin='25200'"), ""))
                .contains("no vehicle on the road");
        assertThat(notes(
                        "<vehicle id='v' depart='0' departPos='1990' departSpeed='4'><route edges='east'/></vehicle>",
                        "<end value='0:00:04'/>"))
                .contains("no vehicle after 1 s", "outlasts SUMO's end at 0:00:04");
    }

    @Test
    void jumpsAndTeleportsAreNoted() throws IOException {
        String jam = """
                <vehicle id='a' depart='0' departPos='20'><route edges='east'/><stop lane='east_0' endPos='20' duration='99'/></vehicle>
                <vehicle id='c' depart='0' departPos='20' departLane='1'><route edges='east'/><stop lane='east_1' endPos='20' duration='99'/></vehicle>
                <vehicle id='b' depart='0' departPos='12.4'><route edges='east'/></vehicle>""";

        assertThat(notes(jam, "<time-to-teleport value='1'/>")).contains("SUMO teleported a vehicle 1 time(s)");
        assertThat(notes(SumoFolder.CARS, "<mesosim value='true'/>")).contains("jump(s)");
    }

    @Test
    void personsAreNotedOrCarryRadios() throws IOException {
        String routes =
                "<vehicle id='0' depart='0'><route edges='east'/></vehicle><person id='0' depart='0' departPos='100'><walk edges='east'/></person>";
        Path fcd = folder.path().resolve("fcd.xml");

        Ran live = Ran.of(
                folder.scenario(routes, ""),
                "sumo.equippedPersonShare=1",
                "record=frames",
                "sumo.options=[--fcd-output, fcd.xml]");
        Ran replayed = Ran.of("duration: 5 s\nrecord: frames\ntrace: {equippedPersonShare: 1, file: '" + fcd + "'}");

        assertThat(live.rows("frames.csv", "sender", "person.0")).hasSize(50);
        assertThat(live.text("frames.csv")).isEqualTo(replayed.text("frames.csv"));
        assertThat(notes(routes, "")).contains("1 person(s) are left out");
    }

    @Test
    void whatLiesFarFromEveryVehicleIsNamed() throws IOException {
        folder.write("b.xml", "<additional><poly id='h' type='building' shape='0,5000 9,5000 9,5009'/></additional>");
        folder.write("fcd.csv", "time,id,x,y\n0,a,0,0\n5,a,50,0\n");
        String[] far = {
            "roadsideUnits=[{id: near, x: 0 m, y: 0 m}, {id: far, x: 0 m, y: 5 km}]",
            "vehicles=[{id: parked, y: 2 km}, {id: coming, y: 1100 m, heading: 180 deg, speed: 30 m/s}]",
            "buildings='" + folder.path().resolve("b.xml") + "'"
        };

        String traced = String.join(
                "\n",
                Ran.of(folder.write("t.yaml", "trace: fcd.csv"), far).result.notes());

        assertThat(List.of(traced, notes(SumoFolder.CARS, "", far)))
                .allSatisfy(notes -> assertThat(notes)
                        .contains(
                                "unit(s) 'far' lie far",
                                "vehicle(s) 'parked' lie far",
                                "buildings lie far",
                                "y_max - y + 25"));
    }

    @Test
    void platoonsGetAShortStepAndRadios() throws IOException {
        String platoon = "sumo.platoons=[{members: [f.0, f.1], controller: acc}]";

        Ran run = Ran.of(
                folder.scenario(SumoFolder.CARS, ""),
                platoon,
                "sumo.equippedShare=0",
                "record=frames",
                "sumo.options=[--step-length=2, --summary, steps.xml]");

        assertThat(run.result.notes()).anyMatch(note -> note.contains("step of 2 s") && note.contains("0.1 s"));
        assertThat(folder.path().resolve("steps.xml"))
                .content()
                .contains("time=\"0.10\"", "collision.action value=\"warn\"", "collision.mingap-factor value=\"0\"");
        assertThat(run.rows("frames.csv").stream().map(row -> row.text("sender")))
                .containsOnly("f.0", "f.1");
        assertThatThrownBy(() -> notes(SumoFolder.CARS, "", platoon, "sumo.options=[--mesosim]"))
                .hasMessageContainingAll("sumo.platoons", "mesosim");
    }

    @Test
    void theUsersOwnRulesForCollisionsStandWithANote() throws IOException {
        assertThat(notes(
                        SumoFolder.CARS,
                        "<collision.action v='remove'/>",
                        "sumo.options=[--collision.mingap-factor, -1]"))
                .contains("removes wrecks", "takes a small gap for a collision");
    }
}

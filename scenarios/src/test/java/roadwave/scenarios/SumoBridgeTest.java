package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sumo")
class SumoBridgeTest {
    private static final String RUN = "duration: 20 s\nrecord: frames\n";

    @TempDir
    Path folder;

    /** A lorry crosses high above two cars, of which the first then turns uphill. */
    @Test
    void aLiveRunHasTheHeightsAndTurnsOfItsOwnReplay() throws IOException {
        SumoFolder.assumeSumo();
        Files.writeString(folder.resolve("n.xml"), """
                <nodes><node id="w" x="0" y="0"/><node id="e" x="300" y="0"/><node id="up" x="300" y="400" z="30"/>
                <node id="s" x="200" y="-50" z="30"/><node id="n" x="200" y="50" z="30"/></nodes>""");
        Files.writeString(folder.resolve("e.xml"), """
                <edges><edge id="a" from="w" to="e"/><edge id="b" from="e" to="up"/><edge id="c" from="s" to="n"/></edges>""");
        Path routes = Files.writeString(folder.resolve("r.xml"), """
                <routes><vType id="car"/><vType id="lorry" vClass="trailer"/>
                <vehicle id="first" type="car" depart="0" departPos="220"><route edges="a b"/></vehicle>
                <vehicle id="second" type="car" depart="0"><route edges="a"/></vehicle>
                <vehicle id="above" type="lorry" depart="0" departPos="45"><route edges="c"/></vehicle></routes>""");
        Process netconvert = new ProcessBuilder(
                        "netconvert", "-X", "never", "-n", "n.xml", "-e", "e.xml", "-o", "net.xml")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(netconvert.onExit().join().exitValue()).isZero();
        Path config = Files.writeString(
                folder.resolve("s.sumocfg"),
                "<configuration><net-file value='net.xml'/><route-files value='r.xml'/></configuration>");
        Path fcd = folder.resolve("fcd.xml");

        Ran live = Ran.of(RUN + "sumo: {config: '" + config + "', options: [--fcd-output, '" + fcd + "']}");
        Ran replay = Ran.of(RUN + "trace: {file: '" + fcd + "', vehicleTypes: '" + routes + "'}");

        assertThat(replay.text("frames.csv")).isEqualTo(live.text("frames.csv"));
        assertThat(live.rows("frames.csv"))
                .extracting(row -> row.text("link_state"))
                .containsOnly("los");
        assertThat(Ran.of(RUN + "trace: {file: '"
                                + Files.writeString(fcd, Files.readString(fcd).replaceAll(" z=\"[^\"]*\"", ""))
                                + "', vehicleTypes: '" + routes + "'}")
                        .rows("frames.csv", "link_state", "olos"))
                .isNotEmpty();
    }
}

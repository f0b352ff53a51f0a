package roadwave.sumo.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import roadwave.mobility.internal.Streets;

class NetworkFileTest {
    private static final String NETWORK = """
            <net lefthand="%s">
              <edge id=":j_0" function="internal"><lane shape="100,0 105,5"/></edge>
              <edge id=":j_w0" function="walkingarea"><lane shape="100,0 101,1 100,1"/></edge>
              <edge id="far"><lane shape="0,900 100,900"/></edge>
              <edge id="near"><lane index="0" width="2.5" shape="-900,-5,12 900,-5,14"/><lane index="1" shape="-900,-2 900,-2"/></edge>
              <junction id="j" shape="100,0 105,0 105,5"/>
              <junction id="away" shape="100,900 105,900 105,905"/>
              <junction id=":j_0_0" type="internal"/>
            </net>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itKeepsTheRoadsThatReachIntoTheAreaWithLanesFromTheRight(boolean isLeftHand) throws IOException {
        Path file = Files.writeString(folder.resolve("net.xml"), NETWORK.formatted(isLeftHand));

        Streets network = NetworkFile.read(List.of(file), new Envelope(0, 200, -50, 50));

        var outer = new Streets.Lane(List.of(new Coordinate(-900, -5), new Coordinate(900, -5)), 2.5);
        var inner = new Streets.Lane(List.of(new Coordinate(-900, -2), new Coordinate(900, -2)), 3.2);
        assertThat(network.streets()).extracting(Streets.Street::isMarked).containsExactly(false, true);
        assertThat(network.streets().get(1).lanes())
                .isEqualTo(isLeftHand ? List.of(inner, outer) : List.of(outer, inner));
        assertThat(network.junctions())
                .containsExactly(List.of(new Coordinate(100, 0), new Coordinate(105, 0), new Coordinate(105, 5)));
    }
}

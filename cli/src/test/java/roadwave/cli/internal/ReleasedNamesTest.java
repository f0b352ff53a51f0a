package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No name that was released goes. */
class ReleasedNamesTest {
    private static List<String> released(String list) throws IOException {
        return Files.readAllLines(Folders.RELEASED.resolve(list));
    }

    private static void assertNoneGone(List<String> released, Set<String> present) {
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(name -> !present.contains(name)))
                .as("released, and now gone")
                .isEmpty();
    }

    @Test
    void usersCodeFindsEveryMemberAndHasNothingMoreToImplement() throws IOException {
        List<String> released = released("java.txt");
        List<String> types = released.stream().map(line -> line.split(" ")[0]).toList();
        Set<String> present = PublicNames.java();

        assertNoneGone(
                released.stream()
                        .filter(line -> !line.contains(PublicNames.TO_IMPLEMENT))
                        .toList(),
                present);
        assertThat(present)
                .filteredOn(line -> line.contains(PublicNames.TO_IMPLEMENT) && types.contains(line.split(" ")[0]))
                .isSubsetOf(released);
    }

    @Test
    void everyFlagIsStillTaken() throws IOException {
        assertNoneGone(released("flags.txt"), PublicNames.flags());
    }

    @Test
    void everyKeyAndModelIsStillKnown() throws IOException {
        assertNoneGone(released("keys.txt"), PublicNames.keys());
    }

    @Test
    void everyColumnIsStillWrittenInItsPlace(@TempDir Path out) throws IOException {
        assertNoneGone(released("columns.txt"), PublicNames.columns(Folders.RELEASED.resolve("every-table.yaml"), out));
    }
}

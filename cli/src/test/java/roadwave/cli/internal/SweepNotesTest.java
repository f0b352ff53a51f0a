package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import roadwave.results.internal.study.Manifest;
import roadwave.results.internal.study.PointNotes;
import roadwave.results.internal.study.Preface;

/** A note names the sweep points at which it holds, and notes of one kind leave room for others. */
class SweepNotesTest {
    @TempDir
    Path folder;

    @Test
    void checkRunAndReportNameThePoints() throws IOException {
        SmallStudy study = SmallStudy.in(folder, """
                duration: 0.3 s
                vehicles: [{id: a}, {id: b, x: 90 m}]
                channel: free-space
                recordInterval: 1 s
                variants: {plain: {}, mute: {cam: none}, near: {metrics.range: 60 m}}
                """);
        String idle = "channel has no effect: nothing is sent (at mute)";
        String everywhere = "recordInterval has no effect: record does not list vehicles";

        assertThat(Shell.roadwave("check", study.scenario()).succeeded().out()).contains(idle, everywhere + "\n");
        String terminal = Shell.roadwave("run", study.scenario(), "--out", study.out())
                .succeeded()
                .err();
        for (String text : List.of(terminal, study.read("report.html"))) {
            assertThat(text)
                    .contains(idle, everywhere, "within 60 m of a CAM's sender (at near)")
                    .doesNotContain(everywhere + " (")
                    .containsOnlyOnce("nothing is sent")
                    .containsOnlyOnce("leaves no pair");
        }
        assertThat(study.read("runs/0001/summary.json")).contains("nothing is sent\"");
    }

    @Test
    void manyPointsAndManyCountsAreCutShort() {
        List<List<String>> points =
                Stream.of("a", "b", "c", "d", "e", "f").map(List::of).toList();
        var notes = new PointNotes(new Manifest(
                "s", "1", List.of("variant"), points, List.of(), List.of(), new Preface("", "", List.of())));
        for (int run = 0; run < 30; run++) {
            notes.add(run % 6, "SUMO teleported " + run + " vehicle(s), first 'v" + run + "'");
            notes.add(run % 5, "faults." + run % 4 + " is idle");
        }

        assertThat(notes.fewOfEachKind())
                .hasSize(3 + 4)
                .contains("faults.3 is idle (at a; b; c; and 2 more)")
                .anyMatch(note -> note.contains("'v2' (at c)") && note.contains("more like it"));
    }
}

package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import roadwave.results.internal.study.StudyFolder;
import roadwave.scenarios.internal.study.Consent;
import roadwave.scenarios.internal.study.ScenarioSource;
import roadwave.scenarios.internal.study.StudyPlan;
import roadwave.scenarios.internal.study.StudyProgress;
import roadwave.scenarios.internal.study.StudyRunner;

class RepeatUntilTest {
    @TempDir
    Path folder;

    /** No crash in n runs leaves 1 − 0.025^(1/n), which is 0.46 at 6 runs and 0.37 at 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            collisions      | 0.4 | 12 | no spread
            data_age_s.mean | 100 | 12 | is blank in
            crashed         | 0.4 | 8  |
            crashed         | 0.1 | 12 | still too wide
            """)
    void stopsOnlyOnARealIntervalAndSaysWhyNot(String metric, double halfWidth, int runs, String note)
            throws IOException {
        var plan = new StudyPlan(ScenarioSource.parse(Ran.parked(2, 50)
                + "duration: 1 s\nrepetitions: 6\nfaults: [{model: loss, probability: 0.97}]\n"
                + "repeatUntil: {metric: " + metric + ", halfWidth: " + halfWidth + ", maxRepetitions: 12}"));
        var notes = new ArrayList<String>();
        try (var runner = new StudyRunner(plan, new StudyFolder(folder), Optional.empty())) {
            runner.prepare(Consent.NONE, new StudyProgress() {});
            runner.run(
                    1,
                    new StudyProgress() {
                        @Override
                        public void noted(String text) {
                            notes.add(text);
                        }
                    },
                    List.of());
        }

        assertThat(new StudyFolder(folder).readStudy().manifest().repetitions()).containsExactly(runs);
        assertThat(notes)
                .filteredOn(text -> text.contains("at the cap"))
                .hasSize(note == null ? 0 : 1)
                .allMatch(text -> text.contains(note));
    }
}

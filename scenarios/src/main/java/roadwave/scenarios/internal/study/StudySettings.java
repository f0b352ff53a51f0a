package roadwave.scenarios.internal.study;

import static roadwave.input.Range.POSITIVE;

import java.util.List;
import java.util.Optional;
import roadwave.input.Setting;
import roadwave.results.internal.study.FigureSettings;
import roadwave.results.internal.study.Store;

/** The keys that concern a study as a whole, beside {@code extends}, {@code sweep} and {@code variants}. */
public record StudySettings(
        @Setting(doc = "The report's heading; the file's name by default.")
        Optional<String> title,

        @Setting(doc = "What the study asks, in a few sentences under that heading.")
        Optional<String> description,

        @Setting(orElse = "1", range = POSITIVE, doc = "Runs for each sweep point; repetition k uses seed + k.")
        int repetitions,

        @Setting(doc = "Adds repetitions until a metric is known well enough.")
        Optional<RepeatUntil> repeatUntil,

        @Setting(doc = "Finds the value of a key from which a metric meets a target.")
        Optional<SearchSettings> search,

        @Setting(doc = "Estimates the probability that a run's metric passes a level, however small.")
        Optional<RareEventSettings> rareEvent,

        @Setting(
                orElse = "full",
                doc = "Gives each run a folder of tables, or keeps only the metrics of very many runs, in a few files.")
        Store store,

        @Setting(orElse = "[]", doc = "Figures to draw beside the standard ones.")
        List<FigureSettings> figures) {

    /** Of a search or a rare event, for one sweep point. */
    public static final int MOST_TRIALS = 10_000_000;

    /** When a sweep point has enough repetitions. */
    public record RepeatUntil(
            @Setting(doc = "A column of summary.csv.") String metric,

            @Setting(
                    range = POSITIVE,
                    doc = "How near the mean both ends of its 95 % interval must be, in the metric's unit.")
            double halfWidth,

            @Setting(orElse = "false", doc = "Takes halfWidth as a share of the mean.")
            boolean relative,

            @Setting(orElse = "100", range = POSITIVE, doc = "The cap.")
            int maxRepetitions) {}

    public boolean asksQuestions() {
        return search.isPresent() || rareEvent.isPresent();
    }

    int mostRepetitions() {
        return Math.max(
                repetitions, repeatUntil.map(RepeatUntil::maxRepetitions).orElse(0));
    }
}

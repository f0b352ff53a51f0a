package roadwave.mobility.internal.external;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.SECOND;

import java.nio.file.Path;
import java.util.List;
import roadwave.input.Setting;
import roadwave.input.internal.Arguments;

/** The keys that controllers in every other language have. */
public record ExternalSettings(
        @Setting(
                unit = SECOND,
                orElse = "120 s",
                range = POSITIVE,
                doc = "The wall time that it may take to start, or over one answer, before the run fails.")
        double answerWithinS,

        @Setting(orElse = "[]", doc = "Further files that it reads, which then count in a run's identity.")
        List<Path> dependsOn,

        @Setting(inline = true, doc = "Passed to the controller, in SI units.")
        Arguments arguments) {}

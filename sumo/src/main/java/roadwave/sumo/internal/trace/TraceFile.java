package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.InputException;
import roadwave.input.internal.text.TextFiles;
import roadwave.input.internal.text.Typed;

/** A trace file that has been recognised by its content and read through once. Runs can share it. */
public final class TraceFile {
    private static final int HEAD_CHARS = 1 << 16;
    private static final Pattern GEO_OPTION = Pattern.compile("fcd-output\\.geo\\s+value=\"(true|1)\"");

    private final Path file;
    private final Supplier<StepSource> format;
    private final Optional<Projection> projection;
    private final Survey survey;

    /** All that decides how a file is read. */
    public record Reading(Path file, Coordinates coordinates, TraceSettings.Setdest setdest) {}

    public TraceFile(Reading reading) {
        file = reading.file();
        String head = TextFiles.head(file, HEAD_CHARS).stripLeading();
        format = recognise(head, reading);
        try (StepSource steps = format.get()) {
            projection = reading.coordinates()
                    .projection(steps, GEO_OPTION.matcher(head).find());
        }
        try (StepSource steps = open()) {
            survey = new Survey(steps);
        }
        if (survey.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    "the trace has no vehicle; expected what SUMO's --fcd-output writes, or an ns-2 movement file");
        }
    }

    /** Present if the file is in degrees. */
    public Optional<Projection> projection() {
        return projection;
    }

    public Envelope extent() {
        return survey.extent();
    }

    Survey survey() {
        return survey;
    }

    /** The steps, in metres. */
    StepSource open() {
        StepSource steps = format.get();
        return projection.isEmpty() ? steps : new Projected(steps, projection.get(), file);
    }

    private static Supplier<StepSource> recognise(String head, Reading reading) {
        if (head.startsWith("<")) {
            return () -> new FcdXml(reading.file());
        }
        if (head.startsWith("PAR1")) {
            throw new InputException(reading.file(), 1, "Parquet is not read; let SUMO write .xml, .xml.gz or .csv");
        }
        if (head.toLowerCase(Locale.ROOT).contains("$node_(")) {
            Ns2File ns2 = Ns2File.scan(reading.file());
            return () -> ns2.open(
                    reading.setdest() == TraceSettings.Setdest.AUTO
                            ? ns2.isFromSumo()
                            : reading.setdest() == TraceSettings.Setdest.POSITION);
        }
        return () -> new FcdCsv(reading.file());
    }

    private record Projected(StepSource degrees, Projection projection, Path file) implements StepSource {
        @Override
        public @Nullable Step next() {
            Step step = degrees.next();
            if (step != null) {
                step.samples().replaceAll((id, sample) -> {
                    if (!Projection.isInRange(sample.xM(), sample.yM())) {
                        throw new InputException(file + ": " + Typed.quote(id) + " at " + TraceTime.text(step.timeNs())
                                + " is not at a longitude and latitude; set trace.coordinates to metres");
                    }
                    return projection.apply(sample);
                });
                step.persons().replaceAll((id, sample) -> projection.apply(sample));
            }
            return step;
        }

        @Override
        public void close() {
            degrees.close();
        }
    }
}

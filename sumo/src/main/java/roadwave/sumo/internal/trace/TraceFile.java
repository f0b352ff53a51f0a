package roadwave.sumo.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.InputException;
import roadwave.input.internal.text.Typed;
import roadwave.sumo.internal.trace.TrajectorySettings.Bearings;
import roadwave.sumo.internal.trace.TrajectorySettings.Reference;

/** A trace file whose conventions have been worked out, and which has been read through. Runs can share it. */
public final class TraceFile {
    private final Path file;
    private final TraceFormat format;
    private final Optional<Projection> projection;
    private final Compass compass;
    private final Reference reference;
    private final Optional<ToLongFunction<String>> longestGapNs;
    private final Survey survey;
    private final List<String> notes = new ArrayList<>();

    /** All that decides how a file is read. */
    public record Reading(
            Path file, Coordinates coordinates, TraceSettings.Setdest setdest, TrajectorySettings trajectories) {}

    private TraceFile(Reading reading, TraceFormat format) {
        this.format = format;
        file = reading.file();
        TrajectorySettings settings = reading.trajectories();
        Dialect dialect = format.dialect();
        Probe probe;
        try (StepSource steps = format.open()) {
            probe = Probe.of(steps);
        }
        projection = (reading.coordinates() == Coordinates.AUTO ? dialect.coordinates() : reading.coordinates())
                .projection(probe, format.saysGeo());
        compass = Compass.of(
                dialect,
                settings.headings(),
                probe.moves().stream()
                        .map(move -> new Probe.Move(projected(move.from()), projected(move.to()), move.durationS()))
                        .toList());
        reference = settings.reference() != Reference.AUTO
                ? settings.reference()
                : (dialect.namesCentres() ? Reference.CENTRE : Reference.FRONT);
        var gaps = new Gaps();
        Survey stepwise;
        try (StepSource steps = open(gaps::add)) {
            stepwise = new Survey(new Legs(steps, Optional.empty()));
            notes.addAll(steps.notes());
        }
        boolean bridges = settings.longestGapNs().isPresent()
                || (gaps.hasAny()
                        && (dialect.source() == Dialect.Source.RECORDING
                                || gaps.showOwnClocks(dialect.source() == Dialect.Source.SUMO)));
        longestGapNs =
                bridges ? Optional.of(id -> gaps.longestBridgedNs(id, settings.longestGapNs())) : Optional.empty();
        survey = bridges ? surveyAgain() : stepwise;
        if (survey.isEmpty()) {
            throw new InputException(
                    file,
                    1,
                    "the trace has no vehicle; expected what SUMO's --fcd-output writes, a table or an ns-2 movement file"
                            + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")"));
        }
        notes.addAll(format.notes());
        noteGuesses(settings, probe.hasHeadings());
    }

    public static TraceFile read(Reading reading) {
        var skipped = new ArrayList<TraceTable.Unreadable>();
        boolean needsSorting = false;
        while (true) {
            try {
                return new TraceFile(reading, TraceFormat.recognise(reading, skipped, needsSorting));
            } catch (TableSteps.OutOfOrder e) {
                needsSorting = true;
            } catch (TraceTable.Unreadable e) {
                skipped.add(e);
            }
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

    Reference reference() {
        return reference;
    }

    Optional<ToLongFunction<String>> longestGapNs() {
        return longestGapNs;
    }

    /** What was guessed or left out in reading. */
    List<String> notes() {
        return notes;
    }

    /** The steps, in metres and with SUMO's headings. */
    StepSource open() {
        return open(step -> {});
    }

    private StepSource open(Consumer<Step> observer) {
        StepSource written = format.open();
        return new StepSource() {
            @Override
            public @Nullable Step next() {
                Step step = written.next();
                if (step != null) {
                    convert(step);
                    observer.accept(step);
                }
                return step;
            }

            @Override
            public boolean parksAtEnd() {
                return written.parksAtEnd();
            }

            @Override
            public List<String> notes() {
                return written.notes();
            }

            @Override
            public void close() {
                written.close();
            }
        };
    }

    private Survey surveyAgain() {
        try (StepSource steps = open()) {
            return new Survey(new Legs(steps, longestGapNs));
        }
    }

    private void convert(Step step) {
        if (projection.isEmpty() && compass.equals(Compass.SUMO)) {
            return;
        }
        step.samples().replaceAll((id, sample) -> {
            if (projection.isPresent() && !Projection.isInRange(sample.xM(), sample.yM())) {
                throw new InputException(file + ": " + Typed.quote(id) + " at " + TraceTime.text(step.timeNs())
                        + " is not at a longitude and latitude; set trace.coordinates to metres");
            }
            return compass.apply(projected(sample));
        });
        step.persons().replaceAll((id, sample) -> compass.apply(projected(sample)));
    }

    private Sample projected(Sample sample) {
        return projection.map(origin -> origin.apply(sample)).orElse(sample);
    }

    private void notePlainConventions(TrajectorySettings settings) {
        var assumed = new ArrayList<>(format.dialect().assumedUnits());
        if (projection.isEmpty() && format.dialect().coordinates() == Coordinates.AUTO) {
            assumed.add("x and y as m");
        }
        if (settings.reference() == Reference.AUTO) {
            assumed.add("positions as the front bumper");
        }
        if (!assumed.isEmpty()) {
            notes.add("it reads " + String.join(", ", assumed) + "; trace.units and trace.reference say otherwise");
        }
    }

    private void noteGuesses(TrajectorySettings settings, boolean hasHeadings) {
        projection.ifPresent(origin -> notes.add(String.format(
                Locale.ROOT,
                "longitude and latitude are projected to metres around %.5f, %.5f",
                origin.longitudeDeg(),
                origin.latitudeDeg())));
        boolean isRecording = format.dialect().source() == Dialect.Source.RECORDING;
        boolean isGuess = settings.headings() == Bearings.AUTO
                ? isRecording || !compass.equals(Compass.SUMO)
                : compass.isInRadians();
        if (hasHeadings && isGuess) {
            notes.add("headings are taken as "
                    + (compass.isInRadians() || format.dialect().hasHeadingUnit() ? "" : "degrees ")
                    + compass.description() + "; trace.headings and trace.units.heading say otherwise");
        }
        if (isRecording && settings.reference() == Reference.AUTO) {
            notes.add("positions are taken as the " + (reference == Reference.FRONT ? "front bumper" : "centre")
                    + "; trace.reference says otherwise");
        }
        if (format.dialect().source() == Dialect.Source.PLAIN) {
            notePlainConventions(settings);
        }
        if (survey.returns > 0
                && format.dialect().source() != Dialect.Source.SUMO
                && settings.longestGapNs().isEmpty()) {
            notes.add("vehicles are absent during " + survey.returns
                    + " gap(s) in their samples; trace.longestGap lets them drive on");
        }
    }
}

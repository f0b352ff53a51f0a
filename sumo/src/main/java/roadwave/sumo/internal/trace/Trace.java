package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.VehicleType;

/** A trace as one scenario replays it: a window of a file, with vehicle types. */
public final class Trace {
    private final TraceSettings settings;
    private final TraceFile file;
    private final TypeFiles typeFiles;
    private final TraceTypes types;
    private final Window window;

    public Trace(
            TraceSettings settings,
            TraceFile file,
            TypeFiles typeFiles,
            Map<String, VehicleType> scenarioTypes,
            OptionalLong durationNs) {
        this.settings = settings;
        this.file = file;
        this.typeFiles = typeFiles;
        types = new TraceTypes(scenarioTypes, typeFiles);
        window = Window.of(settings, file.survey(), durationNs);
    }

    public Envelope extent() {
        return file.extent();
    }

    public long durationNs() {
        return Math.min(window.toNs(), file.survey().lastNs) - window.fromNs();
    }

    /** The types of the trace's vehicles, by name. */
    public Map<String, VehicleType> vehicleTypes() {
        var byName = new TreeMap<String, VehicleType>();
        file.survey().types.stream()
                .filter(name -> !types.isPedestrian(name))
                .forEach(name -> byName.put(name, types.of(name)));
        return byName;
    }

    /** Whether a vType or the trace itself gives the dimensions of vehicles of this type. */
    public boolean sizes(String type) {
        return types.isDefined(type) || file.survey().hasSizes;
    }

    public String summary() {
        return "Trace: " + file.survey().summary();
    }

    /** What the user should know. */
    public List<String> notes() {
        Survey survey = file.survey();
        var notes = new ArrayList<>(survey.warnings());
        List<String> unknown =
                survey.types.stream().filter(type -> !types.isKnown(type)).toList();
        if (!unknown.isEmpty()) {
            notes.add("unknown vehicle type " + Typed.quoteAll(unknown) + ", taken as SUMO's passenger car"
                    + (survey.hasSizes
                            ? " but for the dimensions in the file"
                            : "; name the file with its vType under trace.vehicleTypes, or add it to vehicleTypes"));
        }
        if (survey.typeChanges > 0) {
            notes.add(survey.typeChanges + " change(s) of type are ignored; a vehicle keeps the one it enters with");
        }
        long persons = survey.persons(types::isPedestrian);
        if (persons > 0
                && settings.radios().equippedPersonShare() == 0
                && !survey.hasPersonOfType(
                        settings.radios().equippedShareByType().keySet(), types::isPedestrian)) {
            notes.add(persons + " person(s) are left out; trace.equippedPersonShare gives them radios");
        }
        if (survey.heightsM.getMax() > survey.heightsM.getMin()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "heights from %.1f m to %.1f m count between vehicles, but no terrain or bridge deck obstructs",
                    survey.heightsM.getMin(),
                    survey.heightsM.getMax()));
        }
        notes.addAll(file.notes());
        notes.addAll(window.notes());
        return Stream.concat(
                        notes.stream().map(note -> settings.file().getFileName() + ": " + note),
                        typeFiles.notes.stream())
                .toList();
    }

    /** Starts the replay at time 0. The caller closes what is returned. */
    public StepSource play(DrivingContext context) {
        StepSource steps = file.open();
        new Player(
                        steps,
                        file.longestGapNs(),
                        file.reference(),
                        file.survey().entrances,
                        types,
                        settings.radios(),
                        context)
                .start(window.fromNs(), window.toNs());
        return steps;
    }
}

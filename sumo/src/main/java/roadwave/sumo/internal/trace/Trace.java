package roadwave.sumo.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import roadwave.engine.internal.Time;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.VehicleType;

/** A trace as one scenario replays it: a window of a file, with vehicle types. */
public final class Trace {
    /** A trace that starts later than this is taken to keep a time of day, and the run skips to it. */
    private static final long LONGEST_WAIT_NS = 60 * Time.SECOND_NS;

    private static final int MOST_TYPES_NAMED = 20;

    private final TraceSettings settings;
    private final TraceFile file;
    private final TraceTypes types;
    private final long fromNs;
    private final long toNs;

    public Trace(TraceSettings settings, TraceFile file, Map<String, VehicleType> scenarioTypes) {
        this.settings = settings;
        this.file = file;
        types = new TraceTypes(scenarioTypes, settings.vehicleTypes());
        Survey survey = file.survey();
        fromNs = settings.fromNs().orElse(survey.firstNs < 0 || survey.firstNs > LONGEST_WAIT_NS ? survey.firstNs : 0);
        toNs = Math.min(settings.toNs().orElse(Long.MAX_VALUE), survey.lastNs);
        if (toNs < fromNs || toNs < survey.firstNs) {
            throw new SettingException(
                    settings.fromNs().isPresent() ? "trace.from" : "trace.to",
                    "leaves no vehicle; the trace has them from " + TraceTime.text(survey.firstNs) + " to "
                            + TraceTime.text(survey.lastNs));
        }
    }

    public TraceFile file() {
        return file;
    }

    public long durationNs() {
        return toNs - fromNs;
    }

    /** The types of the trace's vehicles, by name. */
    public Map<String, VehicleType> vehicleTypes() {
        var byName = new TreeMap<String, VehicleType>();
        file.survey().types.stream()
                .filter(name -> !types.isPedestrian(name))
                .forEach(name -> byName.put(name, types.of(name)));
        return byName;
    }

    public String summary() {
        return "Trace: " + file.survey().summary();
    }

    /** What the user should know. */
    public List<String> notes() {
        var notes = new ArrayList<>(file.survey().warnings());
        List<String> unknown = file.survey().types.stream()
                .filter(type -> !types.isKnown(type))
                .limit(MOST_TYPES_NAMED)
                .map(Typed::quote)
                .toList();
        if (!unknown.isEmpty()) {
            notes.add("unknown vehicle type " + String.join(", ", unknown)
                    + ", taken as SUMO's passenger car; name the file with its vType under trace.vehicleTypes");
        }
        file.projection()
                .ifPresent(origin -> notes.add(String.format(
                        Locale.ROOT,
                        "longitude and latitude are projected to metres around %.5f, %.5f",
                        origin.longitudeDeg(),
                        origin.latitudeDeg())));
        if (fromNs != 0 && settings.fromNs().isEmpty()) {
            notes.add("time 0 of the run is the trace's " + TraceTime.text(fromNs));
        }
        return notes.stream()
                .map(note -> settings.file().getFileName() + ": " + note)
                .toList();
    }

    /** Starts the replay at time 0. The caller closes what is returned. */
    public StepSource play(DrivingContext context) {
        StepSource steps = file.open();
        new Player(steps, types, settings.radios(), context)
                .start(fromNs, settings.toNs().orElse(Long.MAX_VALUE));
        return steps;
    }
}

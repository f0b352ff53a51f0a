package roadwave.sumo.internal.live;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.TrafficControl;
import roadwave.mobility.internal.Vehicle;
import roadwave.sumo.internal.platoon.Convoys;
import roadwave.sumo.internal.trace.Player;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.trace.StepSource;
import roadwave.sumo.internal.trace.Survey;
import roadwave.sumo.internal.trace.TraceTypes;
import roadwave.sumo.internal.traci.Arguments;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;
import roadwave.sumo.internal.traci.Values;

/**
 * SUMO as a source of steps. When the run reaches one step, commands go out and SUMO makes the next, so that vehicles
 * are interpolated just as from a trace. Time 0 is SUMO's begin.
 */
public final class LiveSumo implements StepSource {
    /** The name of the file in which a run keeps what SUMO has printed. */
    public static final String LOG = SumoLog.FILE;

    private static final int TELEPORTS_BEGUN = 0x75;
    private static final int ARRIVED_IDS = 0x7A;
    /** SUMO's x for a vehicle that is off the road, as while it teleports. */
    private static final double NOWHERE = -0x1p30;

    private final SumoSetup setup;
    private final SumoOutputs outputs;
    private final SumoProcess process;
    private final Persons persons;
    private final Survey survey = new Survey();
    private final Trips trips = new Trips();
    private final Traci traci;
    private final TraceTypes types;
    private final DrivingContext context;
    private final long stepNs;
    private final Convoys platoons;
    private final Set<String> members = new HashSet<>();
    private final Map<String, String> typeNames = new HashMap<>();
    private final Map<String, Double> wantedSpeedsMps = new LinkedHashMap<>();

    private @Nullable SumoControl control;
    private long teleports;
    private Step last;

    /** Starts SUMO, and moves the fleet by it from time 0. */
    public LiveSumo(SumoSetup setup, Destination destination, DrivingContext context) {
        SumoSettings settings = setup.settings();
        this.setup = setup;
        this.context = context;
        types = new TraceTypes(context.types());
        outputs = new SumoOutputs(setup, destination);
        try {
            process = SumoProcess.start(setup, context.streams().seed(), outputs.prefix());
        } catch (RuntimeException e) {
            outputs.close();
            throw e;
        }
        try {
            traci = process.connect(this::explain);
            stepNs = Time.fromSeconds(traci.get(Domain.SIMULATION, "", Traci.STEP_LENGTH, Reply::number));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        persons = new Persons(traci, settings.radios(), context.streams());
        last = new Step(-stepNs);
        platoons = new Convoys(settings.platoons(), traci, Time.toSeconds(stepNs), context);
        settings.platoons().forEach(convoy -> members.addAll(convoy.allIds()));
        new Player(this, types, settings.radios(), context).start(0, Long.MAX_VALUE);
    }

    /** From the next step on; a negative speed hands control back. Returns false for a vehicle that is not SUMO's. */
    public boolean setSpeed(Vehicle vehicle, double speedMps) {
        wantedSpeedsMps.put(vehicle.id(), speedMps < 0 ? -1 : speedMps);
        return typeNames.containsKey(vehicle.id());
    }

    /** Made at the first request, since most runs have none. */
    public TrafficControl control() {
        if (control == null) {
            control =
                    new SumoControl(traci, setup, context, () -> last, vehicle -> typeNames.containsKey(vehicle.id()));
        }
        return control;
    }

    public Trips trips() {
        return trips;
    }

    /** Where the vehicles have been. */
    public Envelope extent() {
        return survey.extent();
    }

    /** Ends SUMO after a run that completed, keeps its outputs and its log, and returns what the user should know. */
    public List<String> finish(Writer log, long durationNs) throws IOException {
        try {
            traci.close();
        } catch (IOException e) {
            throw explain(e);
        }
        var notes = new ArrayList<>(SumoLog.copy(process.awaitEnd(), log));
        outputs.keep();
        if (survey.isEmpty()) {
            notes.add(
                    "SUMO had no vehicle on the road during the run; time 0 is its begin, so set that to when the routes start");
        } else if (survey.lastNs() + Math.max(stepNs, Time.SECOND_NS) < durationNs) {
            notes.add("duration outlasts SUMO's traffic, which has no vehicle after " + survey.lastNs() / Time.SECOND_NS
                    + " s");
        }
        if (teleports > 0) {
            notes.add("SUMO teleported a vehicle " + teleports + " time(s)");
        }
        survey.warnings().forEach(warning -> notes.add("SUMO: " + warning));
        persons.note().ifPresent(notes::add);
        return notes;
    }

    @Override
    public boolean needsRadio(String id) {
        return members.contains(id);
    }

    @Override
    public Step next() {
        wantedSpeedsMps.forEach((id, speedMps) -> {
            if (last.samples().containsKey(id)) {
                traci.set(Domain.VEHICLE, id, Traci.SPEED, new Arguments().number(speedMps));
            }
        });
        wantedSpeedsMps.clear();
        platoons.beforeStep(last);
        last = step();
        platoons.afterStep(last);
        return last;
    }

    @Override
    public void close() {
        try (outputs) {
            process.close();
        }
    }

    private Step step() {
        Map<Traci.Subject, Values> subscribed = traci.step();
        var step = new Step(
                last.timeNs() + stepNs,
                new LinkedHashMap<>(),
                persons.carriers(subscribed, (type, values) -> sample(type, values, false)));
        for (String id : traci.get(Domain.VEHICLE, "", Traci.ID_LIST, Reply::texts)) {
            Values values = Objects.requireNonNullElseGet(
                    subscribed.get(new Traci.Subject(Domain.VEHICLE, id)), () -> meet(id));
            sample(typeNames.getOrDefault(id, ""), values, members.contains(id))
                    .ifPresent(sample -> step.samples().put(id, sample));
        }
        typeNames
                .keySet()
                .removeIf(id -> !subscribed.containsKey(new Traci.Subject(Domain.VEHICLE, id))
                        && !step.samples().containsKey(id)
                        && !last.samples().containsKey(id));
        survey.add(step);
        trips.add(step, traci.get(Domain.SIMULATION, "", ARRIVED_IDS, Reply::texts));
        teleports += traci.get(Domain.SIMULATION, "", TELEPORTS_BEGUN, Reply::integer);
        return step;
    }

    private Values meet(String id) {
        String type = TraceTypes.baseName(traci.get(Domain.VEHICLE, id, Traci.TYPE, Reply::text));
        typeNames.put(id, type);
        types.define(
                type,
                traci.get(Domain.VEHICLE, id, Traci.LENGTH, Reply::number),
                traci.get(Domain.VEHICLE, id, Traci.WIDTH, Reply::number),
                traci.get(Domain.VEHICLE, id, Traci.HEIGHT, Reply::number));
        return traci.subscribe(Domain.VEHICLE, id, Traci.POSITION, Traci.ANGLE, Traci.SPEED);
    }

    /** Rounded as in SUMO's own FCD, so that replaying that gives the very same run; but a controller needs every digit. */
    private static Optional<Sample> sample(String type, Values values, boolean isExact) {
        if (values.number(Traci.POSITION) == NOWHERE) {
            return Optional.empty();
        }
        DoubleUnaryOperator rounded = isExact
                ? value -> value
                : value -> new BigDecimal(value)
                        .setScale(2, RoundingMode.HALF_EVEN)
                        .doubleValue();
        return Optional.of(new Sample(
                        type,
                        rounded.applyAsDouble(values.number(Traci.POSITION)),
                        rounded.applyAsDouble(values.yM()),
                        rounded.applyAsDouble(values.number(Traci.ANGLE)),
                        rounded.applyAsDouble(values.number(Traci.SPEED)),
                        Double.NaN)
                .atHeight(rounded.applyAsDouble(values.zM())));
    }

    private RuntimeException explain(IOException cause) {
        return process.failure(
                cause instanceof Traci.Refusal
                        ? "refused a command: " + cause.getMessage()
                        : String.format(Locale.ROOT, "stopped at %.2f s", context.nowS()));
    }
}

package roadwave.sumo.internal.live;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Vehicle;
import roadwave.sumo.internal.trace.Player;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.trace.StepSource;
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
    /** SUMO's x for a vehicle that is off the road, as while it teleports. */
    private static final double NOWHERE = -0x1p30;

    private final SumoProcess process;
    private final Traci traci;
    private final TraceTypes types;
    private final DrivingContext context;
    private final long stepNs;
    private final Platoons platoons;
    private final Set<String> members = new HashSet<>();
    private final Map<String, String> typeNames = new HashMap<>();
    private final Map<String, Double> wantedSpeedsMps = new LinkedHashMap<>();

    private Step last;

    /** Starts SUMO, and moves the fleet by it from time 0. */
    public LiveSumo(SumoSettings settings, DrivingContext context) {
        this.context = context;
        types = new TraceTypes(context.types(), List.of());
        process = SumoProcess.start(new SumoSetup(settings), context.streams().seed());
        try {
            traci = process.connect(this::explain);
            stepNs = Time.fromSeconds(traci.get(Domain.SIMULATION, "", Traci.STEP_LENGTH, Reply::number));
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
        last = new Step(-stepNs);
        platoons = new Platoons(settings.platoons(), traci, Time.toSeconds(stepNs), context);
        settings.platoons().forEach(convoy -> members.addAll(convoy.members()));
        new Player(this, types, settings.radios(), context).start(0, Long.MAX_VALUE);
    }

    /** From the next step on; a negative speed hands control back. Returns false for a vehicle that is not SUMO's. */
    public boolean setSpeed(Vehicle vehicle, double speedMps) {
        wantedSpeedsMps.put(vehicle.id(), speedMps < 0 ? -1 : speedMps);
        return typeNames.containsKey(vehicle.id());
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
        try (process) {
            traci.close();
        } catch (IOException alreadyGone) {
            // Whatever ended SUMO has been reported by the step that it broke.
        }
    }

    private Step step() {
        Map<String, Values> subscribed = traci.step();
        var step = new Step(last.timeNs() + stepNs);
        for (String id : traci.get(Domain.VEHICLE, "", Traci.ID_LIST, Reply::texts)) {
            Values values = subscribed.containsKey(id) ? subscribed.get(id) : meet(id);
            if (values.number(Traci.POSITION) != NOWHERE) {
                step.samples().put(id, sample(id, values));
            }
        }
        typeNames
                .keySet()
                .removeIf(id -> !subscribed.containsKey(id)
                        && !step.samples().containsKey(id)
                        && !last.samples().containsKey(id));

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
    private Sample sample(String id, Values values) {
        DoubleUnaryOperator rounded = members.contains(id)
                ? value -> value
                : value -> new BigDecimal(value)
                        .setScale(2, RoundingMode.HALF_EVEN)
                        .doubleValue();
        return new Sample(
                typeNames.getOrDefault(id, ""),
                rounded.applyAsDouble(values.number(Traci.POSITION)),
                rounded.applyAsDouble(values.yM()),
                rounded.applyAsDouble(values.number(Traci.ANGLE)),
                rounded.applyAsDouble(values.number(Traci.SPEED)),
                Double.NaN);
    }

    private RuntimeException explain(IOException cause) {
        return process.failure(
                cause instanceof Traci.Refusal
                        ? "refused a command: " + cause.getMessage()
                        : String.format(Locale.ROOT, "stopped at %.2f s", context.nowS()));
    }
}

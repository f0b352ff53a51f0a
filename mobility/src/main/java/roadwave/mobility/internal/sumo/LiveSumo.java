package roadwave.mobility.internal.sumo;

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
import roadwave.mobility.internal.trace.Player;
import roadwave.mobility.internal.trace.Sample;
import roadwave.mobility.internal.trace.Step;
import roadwave.mobility.internal.trace.StepSource;
import roadwave.mobility.internal.trace.TraceTypes;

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
    private final List<SumoPlatoon> platoons;
    private final Set<String> members = new HashSet<>();
    private final Map<String, String> typeNames = new HashMap<>();
    private final Map<String, Double> wantedSpeedsMps = new LinkedHashMap<>();
    private Set<String> colliding = Set.of();
    private Step last;

    private interface Exchange<T> {
        T run() throws IOException;
    }

    /** Starts SUMO, and moves the fleet by it from time 0. */
    public LiveSumo(SumoSettings settings, DrivingContext context) {
        this.context = context;
        types = new TraceTypes(context.types(), List.of());
        process = SumoProcess.start(settings, context.streams().seed());
        try {
            traci = talk(() -> new Traci(
                    process.socket().getInputStream(), process.socket().getOutputStream()));
            stepNs = Time.fromSeconds(
                    talk(() -> traci.ofSimulation(Traci.STEP_LENGTH)).number(Traci.STEP_LENGTH));
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
        last = new Step(-stepNs);
        platoons = settings.platoons().stream()
                .map(convoy -> new SumoPlatoon(convoy, traci, Time.toSeconds(stepNs), context))
                .toList();
        settings.platoons().forEach(convoy -> members.addAll(convoy.members()));
        new Player(this, types, settings.equippedShare(), context).start(0, Long.MAX_VALUE);
    }

    /** From the next step on; a negative speed hands control back. Returns false for a vehicle that is not SUMO's. */
    public boolean setSpeed(Vehicle vehicle, double speedMps) {
        wantedSpeedsMps.put(vehicle.id(), speedMps < 0 ? -1 : speedMps);
        return typeNames.containsKey(vehicle.id());
    }

    @Override
    public Step next() {
        last = talk(() -> {
            for (Map.Entry<String, Double> wanted : wantedSpeedsMps.entrySet()) {
                if (last.samples().containsKey(wanted.getKey())) {
                    traci.set(wanted.getKey(), Traci.SPEED, wanted.getValue());
                }
            }
            wantedSpeedsMps.clear();
            for (SumoPlatoon platoon : platoons) {
                platoon.control(last);
            }
            return step();
        });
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

    private Step step() throws IOException {
        Map<String, Values> subscribed = traci.step();
        var step = new Step(last.timeNs() + stepNs);
        for (String id : traci.ofVehicle("", Traci.ID_LIST).texts(Traci.ID_LIST)) {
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
        reportCollisions(traci.ofSimulation(Traci.COLLIDING_IDS).texts(Traci.COLLIDING_IDS));
        return step;
    }

    private Values meet(String id) throws IOException {
        String type = TraceTypes.baseName(
                traci.ofVehicle(id, Traci.TYPE).texts(Traci.TYPE).get(0));
        typeNames.put(id, type);
        types.define(
                type,
                traci.ofVehicle(id, Traci.LENGTH).number(Traci.LENGTH),
                traci.ofVehicle(id, Traci.WIDTH).number(Traci.WIDTH),
                traci.ofVehicle(id, Traci.HEIGHT).number(Traci.HEIGHT));
        return traci.subscribe(id, Traci.POSITION, Traci.ANGLE, Traci.SPEED);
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

    /** SUMO lists the two vehicles of each collision, in either order, for as long as they overlap. */
    private void reportCollisions(List<String> ids) {
        for (int first = 0; first + 1 < ids.size(); first += 2) {
            if (!colliding.containsAll(ids.subList(first, first + 2))) {
                reportCollision(ids.get(first), ids.get(first + 1));
            }
        }
        colliding = Set.copyOf(ids);
    }

    private void reportCollision(String oneId, String otherId) {
        Sample one = last.samples().get(oneId);
        Sample other = last.samples().get(otherId);
        if (one == null || other == null) {
            context.listener().crashed(oneId, otherId, Double.NaN);
        } else if (Math.abs(Math.IEEEremainder(one.bearingDeg(other) - one.headingDeg(), 360)) <= 90) {
            context.listener().crashed(oneId, otherId, one.speedMps() - other.speedMps());
        } else {
            context.listener().crashed(otherId, oneId, other.speedMps() - one.speedMps());
        }
    }

    private <T> T talk(Exchange<T> exchange) {
        try {
            return exchange.run();
        } catch (Traci.Refusal e) {
            throw process.failure("refused a command: " + e.getMessage());
        } catch (IOException e) {
            throw process.failure(String.format(Locale.ROOT, "stopped at %.2f s", context.nowS()));
        }
    }
}

package roadwave.sumo.internal.live;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import roadwave.engine.internal.Time;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.LanePosition;
import roadwave.mobility.TrafficLight;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.TrafficControl;
import roadwave.mobility.internal.Vehicle;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Arguments;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;

/**
 * Passes applications' requests to SUMO at once, so that a bad one fails in the user's own line. SUMO is up to a step
 * ahead of the run, so what it tells is taken back to the present.
 */
final class SumoControl implements TrafficControl {
    private static final int STOP = 0x12;
    private static final int CHANGE_LANE = 0x13;
    private static final int CHANGE_TARGET = 0x31;
    private static final int EDGE = 0x50;
    /** Of an edge, the number of lanes. */
    private static final int LANE_INDEX = 0x52;

    private static final int ROUTE_EDGES = 0x54;
    private static final int LANE_POSITION = 0x56;
    private static final int EDGE_TRAVEL_TIME = 0x58;
    private static final int CLOCK = 0x66;
    private static final int SET_ROUTE = 0x57;
    private static final int ROUTE_INDEX = 0x69;
    private static final int NEXT_LIGHTS = 0x70;
    private static final int REROUTE = 0x90;
    private static final double AVOIDED_TRAVEL_TIME_S = 1e7;
    /** SUMO's clock would overflow with much more. */
    private static final double LONGEST_S = 1e9;

    private final Traci traci;
    private final DrivingContext context;
    private final Supplier<Step> latest;
    private final Predicate<Vehicle> isSumos;
    private final SumoSetup setup;
    private final TrafficLights lights;
    private final Set<String> edgeIds;
    private final double stepS;

    /** {@code latest} gives the last step that SUMO has made. */
    SumoControl(
            Traci traci, SumoSetup setup, DrivingContext context, Supplier<Step> latest, Predicate<Vehicle> isSumos) {
        this.traci = traci;
        this.setup = setup;
        this.context = context;
        this.latest = latest;
        this.isSumos = isSumos;
        lights = new TrafficLights(traci);
        edgeIds = new HashSet<>(traci.get(Domain.EDGE, "", Traci.ID_LIST, Reply::texts));
        stepS = traci.get(Domain.SIMULATION, "", Traci.STEP_LENGTH, Reply::number);
    }

    @Override
    public Optional<LanePosition> lanePosition(Vehicle vehicle) {
        int lane = isOnRoad(vehicle) ? traci.get(Domain.VEHICLE, vehicle.id(), LANE_INDEX, Reply::integer) : -1;
        if (lane < 0) {
            return Optional.empty();
        }
        String edge = traci.get(Domain.VEHICLE, vehicle.id(), EDGE, Reply::text);
        double positionM = traci.get(Domain.VEHICLE, vehicle.id(), LANE_POSITION, Reply::number);
        return Optional.of(new LanePosition(edge, lane, laneCount(edge), Math.max(0, positionM - leadM(vehicle))));
    }

    @Override
    public Optional<TrafficLight.Approach> nextTrafficLight(Vehicle vehicle) {
        if (!isOnRoad(vehicle)) {
            return Optional.empty();
        }
        return traci.get(Domain.VEHICLE, vehicle.id(), NEXT_LIGHTS, reply -> {
            reply.compound();
            return reply.integer() == 0
                    ? Optional.empty()
                    : Optional.of(
                            new TrafficLight.Approach(reply.text(), reply.integer(), reply.number() + leadM(vehicle)));
        });
    }

    @Override
    public void changeLane(Vehicle vehicle, int lane, double durationS) {
        requireFree(vehicle, "changeLane");
        if (setup.isInPlatoon(vehicle.id())) {
            throw new IllegalStateException("changeLane is not for " + Typed.quote(vehicle.id())
                    + ", whose platoon changes lane as one; give that a manoeuvre");
        }
        double holdS = duration(durationS);
        lanePosition(vehicle).ifPresent(at -> {
            // A junction's inner edges do not tell how wide the road is.
            int count = at.edge().startsWith(":") ? Byte.MAX_VALUE : at.laneCount();
            if (lane < 0 || lane >= count) {
                throw new IllegalArgumentException("the edge " + Typed.quote(at.edge()) + " has the lanes 0 to "
                        + (at.laneCount() - 1) + ", not " + lane);
            }
            traci.set(
                    Domain.VEHICLE,
                    vehicle.id(),
                    CHANGE_LANE,
                    Arguments.compound(2).signedByte(lane).number(holdS));
        });
    }

    @Override
    public boolean stopAt(Vehicle vehicle, String edge, double positionM, double durationS) {
        requireFree(vehicle, "stopAt");
        double holdS = duration(durationS);
        double lengthM = traci.get(Domain.LANE, requireEdge(edge) + "_0", Traci.LENGTH, Reply::number);
        if (!(positionM > 0 && positionM <= lengthM)) {
            throw new IllegalArgumentException("a position on the edge " + Typed.quote(edge) + " is above 0 and up to "
                    + lengthM + " m, not " + positionM);
        }
        // Its own lane, or else the rightmost that it may use.
        IntStream own = lanePosition(vehicle).filter(at -> at.edge().equals(edge)).stream()
                .mapToInt(LanePosition::lane);
        return isOnRoad(vehicle)
                && IntStream.concat(own, IntStream.range(0, laneCount(edge)))
                        .distinct()
                        .anyMatch(lane -> traci.accepts(
                                Domain.VEHICLE,
                                vehicle.id(),
                                STOP,
                                Arguments.compound(4)
                                        .text(edge)
                                        .number(positionM)
                                        .signedByte(lane)
                                        .number(holdS)));
    }

    @Override
    public boolean rerouteAround(Vehicle vehicle, List<String> edges) {
        requireFree(vehicle, "rerouteAround");
        edges.forEach(this::requireEdge);
        if (!isOnRoad(vehicle)) {
            return false;
        }
        String id = vehicle.id();
        List<String> before = routeFromHere(id);
        edges.forEach(edge -> traci.set(
                Domain.VEHICLE,
                id,
                EDGE_TRAVEL_TIME,
                Arguments.compound(2).text(edge).number(AVOIDED_TRAVEL_TIME_S)));
        if (traci.accepts(Domain.VEHICLE, id, REROUTE, Arguments.compound(0))
                && routeFromHere(id).stream().skip(1).noneMatch(edges::contains)) {
            return true;
        }
        // With no way around all of them, SUMO has still gone around some.
        edges.forEach(edge -> traci.set(
                Domain.VEHICLE, id, EDGE_TRAVEL_TIME, Arguments.compound(1).text(edge)));
        traci.accepts(Domain.VEHICLE, id, SET_ROUTE, new Arguments().texts(before));
        return false;
    }

    @Override
    public boolean rerouteTo(Vehicle vehicle, String edge) {
        requireFree(vehicle, "rerouteTo");
        requireEdge(edge);
        return isOnRoad(vehicle)
                && traci.accepts(Domain.VEHICLE, vehicle.id(), CHANGE_TARGET, new Arguments().text(edge));
    }

    /** A switch rules the step that leads up to it, and SUMO's clock stands a step after the latest positions. */
    @Override
    public TrafficLight trafficLight(String id) {
        return lights.read(id, traci.get(Domain.SIMULATION, "", CLOCK, Reply::number) - leadS());
    }

    @Override
    public void setTrafficLightPhase(String id, int phase, double durationS) {
        lights.setPhase(id, phase, duration(durationS));
    }

    @Override
    public void setTrafficLightState(String id, String state) {
        lights.setState(id, state);
    }

    private void requireFree(Vehicle vehicle, String request) {
        if (!isSumos.test(vehicle)) {
            throw new IllegalStateException(
                    request + " is for the vehicles of a live SUMO, and " + Typed.quote(vehicle.id()) + " is none");
        }
        if (setup.isDrivenByRoadwave(vehicle.id())) {
            throw new IllegalStateException(request + " is not for " + Typed.quote(vehicle.id())
                    + ", which Roadwave drives in a platoon; leave it out of the application's nodes");
        }
        if (setup.options().isOn("mesosim") && request.equals("changeLane")) {
            throw new IllegalStateException("changeLane needs lanes, and SUMO's mesosim has none");
        }
    }

    /** False also for one that leaves with SUMO's latest step. */
    private boolean isOnRoad(Vehicle vehicle) {
        return isSumos.test(vehicle) && latest.get().samples().containsKey(vehicle.id());
    }

    private String requireEdge(String edge) {
        if (!edgeIds.contains(edge) || edge.startsWith(":")) {
            throw new IllegalArgumentException("SUMO has no edge " + Typed.quote(edge) + " between junctions");
        }
        return edge;
    }

    private int laneCount(String edge) {
        return traci.get(Domain.EDGE, edge, LANE_INDEX, Reply::integer);
    }

    /** At least a step, or SUMO would round it to nothing. */
    private double duration(double durationS) {
        if (!(durationS > 0)) {
            throw new IllegalArgumentException("a duration must be above 0 s, not " + durationS);
        }
        return Math.min(LONGEST_S, Math.max(stepS, durationS));
    }

    private double leadS() {
        return Time.toSeconds(latest.get().timeNs() - context.scheduler().nowNs());
    }

    private double leadM(Vehicle vehicle) {
        Sample ahead = latest.get().samples().get(vehicle.id());
        return ahead == null ? 0 : ahead.speedMps() * leadS();
    }

    private List<String> routeFromHere(String id) {
        List<String> route = traci.get(Domain.VEHICLE, id, ROUTE_EDGES, Reply::texts);
        return route.subList(traci.get(Domain.VEHICLE, id, ROUTE_INDEX, Reply::integer), route.size());
    }
}

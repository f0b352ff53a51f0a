package roadwave.sumo.internal.platoon;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.internal.control.Pilot;
import roadwave.sumo.internal.traci.Arguments;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;

/** One of SUMO's vehicles, over TraCI. Settings that it has already are not sent again. */
final class Remote {
    /** Of SUMO's speed mode: the safe speed, right of way and red lights, braking for them by at most {@code decel}. */
    private static final int SAFE_SPEED = 0b11101;

    private static final int OWN_SPEED_MODE = 0b11111;

    private static final int STOP = 0x12;
    private static final int CHANGE_LANE = 0x13;
    private static final int FOLLOW_SPEED = 0x1C;
    private static final int LATERAL_SPEED = 0x32;
    private static final int MAX_SPEED = 0x41;
    private static final int ACCEL = 0x46;
    private static final int DECEL = 0x47;
    private static final int TAU = 0x48;
    private static final int MIN_GAP = 0x4C;
    private static final int LANE_ID = 0x51;
    private static final int LANE_POSITION = 0x56;
    private static final int MOVE_TO = 0x5C;
    private static final int SPEED_FACTOR = 0x5E;
    private static final int LEADER = 0x68;
    private static final int NEXT_SIGNALS = 0x70;
    private static final int NEXT_STOPS = 0x74;
    private static final int EMERGENCY_DECEL = 0x7B;
    private static final int APPARENT_DECEL = 0x7C;
    private static final int ACTION_STEP = 0x7D;
    private static final int DISTANCE = 0x83;
    private static final int BEST_LANES = 0xB2;
    private static final int SPEED_MODE = 0xB3;
    private static final int STOP_STATE = 0xB5;
    private static final int LANE_CHANGE_MODE = 0xB6;
    private static final int NEIGHBOURS = 0xBF;

    // Bits of SUMO's lane-change state.
    private static final int STAY = 1;
    private static final int LEFT = 1 << 1;
    private static final int RIGHT = 1 << 2;
    private static final int SPEED_GAIN = 1 << 5;
    private static final int KEEP_RIGHT = 1 << 6;

    private final Traci traci;
    private final String id;
    private final Map<Integer, Double> sent = new HashMap<>();
    private @Nullable Temper ownTemper;

    /** What SUMO's safe speed rests on. */
    record Temper(double headwayS, double standstillGapM, double speedFactor) {}

    /** Of the vehicle's type. */
    record Limits(double speedMps, double accelerationMps2, double decelerationMps2, double emergencyMps2) {}

    /** A lane's id is its edge's, and its index after the last underscore. */
    record Lane(String edgeId, int index) {
        static Lane parse(String laneId) {
            int underscore = laneId.lastIndexOf('_');
            // A vehicle that is parked beside the road has none.
            return underscore < 0
                    ? new Lane(":", 0)
                    : new Lane(laneId.substring(0, underscore), Integer.parseInt(laneId.substring(underscore + 1)));
        }

        boolean isInJunction() {
            return edgeId.startsWith(":");
        }
    }

    record Leader(String id, double gapM) {}

    /**
     * What a lane does for the route.
     *
     * @param reachM how far it can be followed from here; not above 0 for one that the vehicle may not use
     * @param changes how many lanes to the left of it the route goes on
     */
    record Prospect(double reachM, int changes) {
        boolean needsChangeWithin(double eachM) {
            return changes != 0 && reachM < eachM * Math.abs(changes);
        }
    }

    /** Which changes of lane SUMO makes by itself, as its lane-change mode. */
    enum LaneFreedom {
        NONE(0),
        FOR_THE_ROUTE(0b0110_0000_0001),
        ALL(0b0110_0101_0101);

        private final int mode;

        LaneFreedom(int mode) {
            this.mode = mode;
        }
    }

    Remote(Traci traci, String id) {
        this.traci = traci;
        this.id = id;
    }

    /** As it was before any change. */
    Temper ownTemper() {
        ownTemper = ownTemper == null ? new Temper(number(TAU), number(MIN_GAP), number(SPEED_FACTOR)) : ownTemper;
        return ownTemper;
    }

    Limits limits() {
        return new Limits(number(MAX_SPEED), number(ACCEL), number(DECEL), number(EMERGENCY_DECEL));
    }

    boolean isMovingSideways() {
        return number(LATERAL_SPEED) != 0;
    }

    Lane lane() {
        return Lane.parse(traci.get(Domain.VEHICLE, id, LANE_ID, Reply::text));
    }

    /** The gap is from bumper to bumper, along the lanes. */
    Optional<Leader> leader(double rangeM) {
        double standstillGapM = sent.computeIfAbsent(MIN_GAP, this::number);
        return traci.get(Domain.VEHICLE, id, LEADER, new Arguments().number(rangeM), reply -> {
            reply.compound();
            return Optional.of(new Leader(reply.text(), reply.number() + standstillGapM))
                    .filter(leader -> !leader.id().isEmpty());
        });
    }

    /** The most that SUMO would allow behind that vehicle, were there nothing else. */
    double safeSpeedBehindMps(Pilot.Ahead ahead, double speedMps) {
        double brakingMps2 = new Remote(traci, ahead.id()).number(APPARENT_DECEL);
        Arguments arguments = Arguments.compound(5)
                .number(speedMps)
                .number(Math.max(0, ahead.gapM()))
                .number(ahead.speedMps())
                .number(brakingMps2)
                .text(ahead.id());
        return traci.get(Domain.VEHICLE, id, FOLLOW_SPEED, arguments, Reply::number);
    }

    /** To the next signal if that is not green; infinite otherwise. */
    double stopLineM() {
        return traci.get(Domain.VEHICLE, id, NEXT_SIGNALS, reply -> {
            reply.compound();
            if (reply.integer() == 0) {
                return Double.POSITIVE_INFINITY;
            }
            reply.text();
            reply.integer();
            double distanceM = reply.number();
            return "GgOo".indexOf(reply.signedByte()) < 0 ? distanceM : Double.POSITIVE_INFINITY;
        });
    }

    /** To its next scheduled stop; 0 during one, and infinite without. */
    double scheduledStopM() {
        Optional<Arguments> place = traci.get(Domain.VEHICLE, id, NEXT_STOPS, new Arguments().integer(1), reply -> {
            reply.compound();
            if (reply.integer() == 0) {
                return Optional.empty();
            }
            Lane lane = Lane.parse(reply.text());
            return Optional.of(Arguments.drivingDistanceTo(lane.edgeId(), reply.number(), lane.index()));
        });
        if (place.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        boolean isStopped = (traci.get(Domain.VEHICLE, id, STOP_STATE, Reply::integer) & 1) != 0;
        double distanceM = isStopped ? 0 : traci.get(Domain.VEHICLE, id, DISTANCE, place.get(), Reply::number);
        // SUMO's "invalid" is far below 0.
        return distanceM < 0 ? Double.POSITIVE_INFINITY : distanceM;
    }

    /** For each lane of its edge. */
    List<Prospect> prospects() {
        double positionM = number(LANE_POSITION);
        return traci.get(Domain.VEHICLE, id, BEST_LANES, reply -> {
            reply.compound();
            return reply.list(reply.integer(), lane -> {
                lane.text();
                double reachM = lane.number() - positionM;
                lane.number();
                var prospect = new Prospect(reachM, lane.signedByte());
                lane.bareByte();
                lane.bareByte();
                lane.texts();
                return prospect;
            });
        });
    }

    /** Whether SUMO's driver would like the lane on the left (+1) or right (−1), to overtake or to keep right. */
    boolean prefers(int side) {
        int state = traci.get(Domain.VEHICLE, id, CHANGE_LANE, new Arguments().integer(side), reply -> {
            reply.compound();
            return reply.integer();
        });
        // While its own changes are off, SUMO reports all that it overruled: a reason to stay beside one to go.
        return (state & STAY) == 0
                && (state & (side > 0 ? LEFT : RIGHT)) != 0
                && (state & (SPEED_GAIN | KEEP_RIGHT)) != 0;
    }

    /** Those ahead or behind on that side with too little room for a change. */
    List<String> blockers(int side) {
        return IntStream.of(0b100, 0b110)
                .mapToObj(mode -> traci.get(
                        Domain.VEHICLE,
                        id,
                        NEIGHBOURS,
                        new Arguments().unsignedByte(mode | (side < 0 ? 1 : 0)),
                        reply -> {
                            return reply.list(reply.compound(), blocker -> {
                                String blockerId = blocker.bareText();
                                blocker.bareNumber();
                                return blockerId;
                            });
                        }))
                .flatMap(List::stream)
                .toList();
    }

    /** A vType can have SUMO decide less often, and hold its acceleration in between. */
    void decideEvery(double stepS) {
        setNumber(ACTION_STEP, stepS);
    }

    void setTemper(Temper temper) {
        setNumber(TAU, temper.headwayS());
        setNumber(MIN_GAP, temper.standstillGapM());
        setNumber(SPEED_FACTOR, temper.speedFactor());
    }

    /** For the next step; {@code safely} lets SUMO take less. */
    void driveAt(double speedMps, boolean safely) {
        setMode(SPEED_MODE, safely ? SAFE_SPEED : 0);
        setNumber(Traci.SPEED, speedMps);
    }

    void handBack() {
        if (sent.containsKey(Traci.SPEED)) {
            setMode(SPEED_MODE, OWN_SPEED_MODE);
            setNumber(Traci.SPEED, -1);
        }
    }

    void allow(LaneFreedom freedom) {
        setMode(LANE_CHANGE_MODE, freedom.mode);
    }

    /** At the next step, whoever is there. */
    void changeLane(int lane, double stepS) {
        allow(LaneFreedom.NONE);
        traci.set(
                Domain.VEHICLE,
                id,
                CHANGE_LANE,
                Arguments.compound(2).signedByte(lane).number(stepS));
    }

    /** No farther than the start of its lane. */
    void pushBack(double byM) {
        String laneId = traci.get(Domain.VEHICLE, id, LANE_ID, Reply::text);
        traci.accepts(
                Domain.VEHICLE,
                id,
                MOVE_TO,
                Arguments.compound(2).text(laneId).number(Math.max(0, number(LANE_POSITION) - byM)));
    }

    /** Keeps SUMO from teleporting it as stuck. It takes no such stop in a junction, which is left at that. */
    void park() {
        Lane lane = lane();
        double positionM = number(LANE_POSITION);
        traci.accepts(
                Domain.VEHICLE,
                id,
                STOP,
                Arguments.compound(4)
                        .text(lane.edgeId())
                        .number(positionM)
                        .signedByte(lane.index())
                        .number(1e7));
    }

    private double number(int variable) {
        return traci.get(Domain.VEHICLE, id, variable, Reply::number);
    }

    private void setNumber(int variable, double value) {
        if (!Objects.equals(sent.put(variable, value), value)) {
            traci.set(Domain.VEHICLE, id, variable, new Arguments().number(value));
        }
    }

    private void setMode(int variable, int bits) {
        if (!Objects.equals(sent.put(variable, (double) bits), (double) bits)) {
            traci.set(Domain.VEHICLE, id, variable, new Arguments().integer(bits));
        }
    }
}

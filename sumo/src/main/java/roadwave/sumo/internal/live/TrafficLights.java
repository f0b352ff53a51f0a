package roadwave.sumo.internal.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.TrafficLight;
import roadwave.sumo.internal.traci.Arguments;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;

/** Reads and sets SUMO's traffic lights. */
final class TrafficLights {
    private static final int STATE = 0x20;
    private static final int PHASE_INDEX = 0x22;
    private static final int PROGRAM = 0x23;
    private static final int PHASE_DURATION = 0x24;
    private static final int CURRENT_PROGRAM = 0x29;
    private static final int ALL_PROGRAMS = 0x2B;
    private static final int NEXT_SWITCH = 0x2D;

    private final Traci traci;
    private final Set<String> ids;
    /** Of the lights that hold a state, the program that they ran before. */
    private final Map<String, String> suspended = new HashMap<>();

    private record Program(String id, int phase, List<TrafficLight.Phase> phases) {}

    TrafficLights(Traci traci) {
        this.traci = traci;
        ids = new TreeSet<>(traci.get(Domain.TRAFFIC_LIGHT, "", Traci.ID_LIST, Reply::texts));
    }

    /** {@code clockS} is the time on SUMO's clock from which the light's next switch is counted. */
    TrafficLight read(String id, double clockS) {
        Program program = program(id, currentProgram(id));
        double remainingS = suspended.containsKey(id)
                ? Double.POSITIVE_INFINITY
                : Math.max(0, traci.get(Domain.TRAFFIC_LIGHT, id, NEXT_SWITCH, Reply::number) - clockS);
        return new TrafficLight(id, program.phases(), program.phase(), remainingS);
    }

    void setPhase(String id, int phase, double durationS) {
        Program program = program(id, suspended.getOrDefault(id, currentProgram(id)));
        if (phase < 0 || phase >= program.phases().size()) {
            throw new IllegalArgumentException("the traffic light " + Typed.quote(id) + " has the phases 0 to "
                    + (program.phases().size() - 1) + ", not " + phase);
        }
        if (suspended.remove(id) != null) {
            traci.set(Domain.TRAFFIC_LIGHT, id, PROGRAM, new Arguments().text(program.id()));
        }
        traci.set(Domain.TRAFFIC_LIGHT, id, PHASE_INDEX, new Arguments().integer(phase));
        traci.set(Domain.TRAFFIC_LIGHT, id, PHASE_DURATION, new Arguments().number(durationS));
    }

    void setState(String id, String state) {
        String program = currentProgram(id);
        int links = traci.get(Domain.TRAFFIC_LIGHT, id, STATE, Reply::text).length();
        if (state.length() != links || !state.matches("[rygGsuoO]*")) {
            throw new IllegalArgumentException("a state of the traffic light " + Typed.quote(id) + " is " + links
                    + " of the letters r, y, g, G, s, u, o and O, not " + Typed.quote(state));
        }
        suspended.putIfAbsent(id, program);
        traci.set(Domain.TRAFFIC_LIGHT, id, STATE, new Arguments().text(state));
    }

    private String currentProgram(String id) {
        if (!ids.contains(id)) {
            throw new IllegalArgumentException(
                    "SUMO has no traffic light " + Typed.quote(id) + "; " + Typed.suggestion(id, ids));
        }
        return traci.get(Domain.TRAFFIC_LIGHT, id, CURRENT_PROGRAM, Reply::text);
    }

    private Program program(String lightId, String programId) {
        return traci
                .get(
                        Domain.TRAFFIC_LIGHT,
                        lightId,
                        ALL_PROGRAMS,
                        reply -> reply.list(reply.compound(), TrafficLights::program))
                .stream()
                .filter(program -> program.id().equals(programId))
                .findAny()
                .orElseThrow();
    }

    private static Program program(Reply reply) {
        reply.compound();
        String id = reply.text();
        reply.integer(); // Its type.
        var program = new Program(id, reply.integer(), reply.list(reply.compound(), TrafficLights::phase));
        reply.list(reply.compound(), Reply::texts); // Its parameters.
        return program;
    }

    private static TrafficLight.Phase phase(Reply reply) {
        reply.compound();
        double durationS = reply.number();
        var phase = new TrafficLight.Phase(reply.text(), durationS);
        // The least and most duration, the successors and the name.
        reply.list(2, Reply::number);
        reply.list(reply.compound(), Reply::integer);
        reply.text();
        return phase;
    }
}

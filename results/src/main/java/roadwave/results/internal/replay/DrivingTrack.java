package roadwave.results.internal.replay;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import roadwave.engine.internal.Scheduler;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.results.internal.study.Json;

/** Records the platoons' members, the crashes and the manoeuvres. */
final class DrivingTrack implements DrivingListener {
    private static final long STEP_NS = 100 * Time.MILLISECOND_NS;
    /** Of the platoon log, what starts or breaks off a manoeuvre. */
    private static final Pattern MANOEUVRE = Pattern.compile(".* (requested|aborted)|lane change|cut off");

    private final Tape tape;
    private final Scheduler scheduler;
    private final Fleet fleet;
    private final double deadlineS;
    private final Set<String> wreckIds = new HashSet<>();
    private final Map<String, Platoon> platoons = new LinkedHashMap<>();
    private final ArrayNode events = Json.object().arrayNode();

    private static final class Platoon {
        final int number;
        final Map<Vehicle, Worst> sinceLastRecord = new HashMap<>();
        long dueNs;

        Platoon(int number) {
            this.number = number;
        }
    }

    /** Over the control steps between two records, so that no peak falls between them. */
    private static final class Worst {
        double leaderAgeS;
        double predecessorAgeS;
        boolean hadOutage;
        boolean hadFallback;
    }

    DrivingTrack(Tape tape, Scheduler scheduler, Fleet fleet, long deadlineNs) {
        this.tape = tape;
        this.scheduler = scheduler;
        this.fleet = fleet;
        deadlineS = Time.toSeconds(deadlineNs);
    }

    @Override
    public void crashed(String followerId, String leaderId, double closingSpeedMps) {
        wreckIds.addAll(List.of(followerId, leaderId));
        addEvent(
                "crash",
                String.format(Locale.ROOT, "%s runs into %s, %.1f m/s faster", followerId, leaderId, closingSpeedMps),
                followerId,
                leaderId);
    }

    @Override
    public void happened(String vehicleId, String event, String detail) {
        if (MANOEUVRE.matcher(event).matches()) {
            addEvent("manoeuvre", vehicleId + ": " + event + (detail.isEmpty() ? "" : " (" + detail + ")"), vehicleId);
        }
    }

    @Override
    public void platoonStepped(String platoonId, String firstId, List<? extends PilotStatus> members) {
        Platoon platoon = platoons.computeIfAbsent(platoonId, unused -> new Platoon(platoons.size()));
        for (PilotStatus member : members) {
            Worst worst = platoon.sinceLastRecord.computeIfAbsent(member.vehicle(), unused -> new Worst());
            if (member.place() > 0) {
                worst.leaderAgeS = Math.max(worst.leaderAgeS, member.dataAgeS(0));
                worst.predecessorAgeS = Math.max(worst.predecessorAgeS, member.dataAgeS(member.place() - 1));
            }
            // As in the metrics, a wreck no longer follows anybody.
            if (!wreckIds.contains(member.vehicle().id())) {
                worst.hadOutage |= member.stalestAgeS() > deadlineS;
                worst.hadFallback |= member.hasFallenBack();
            }
        }
        if (scheduler.nowNs() >= platoon.dueNs) {
            append(platoon, members);
            platoon.sinceLastRecord.clear();
            platoon.dueNs = (scheduler.nowNs() / STEP_NS + 1) * STEP_NS;
        }
    }

    void finish(ObjectNode header) {
        platoons.keySet().forEach(header.putArray("platoons")::add);
        header.put("deadlineS", deadlineS).set("events", events);
    }

    private void append(Platoon platoon, List<? extends PilotStatus> members) {
        tape.append(Tape.Kind.MEMBERS, scheduler.nowNs(), members.size(), data -> {
            data.writeShort(platoon.number);
            for (PilotStatus member : members) {
                Worst worst = Objects.requireNonNull(platoon.sinceLastRecord.get(member.vehicle()));
                data.writeShort(tape.number(member.vehicle()));
                data.writeFloat(ifFollowing(member, member.vehicle().gapM()));
                data.writeFloat((float) member.own().speedMps());
                data.writeFloat(ifFollowing(member, worst.leaderAgeS));
                data.writeFloat(ifFollowing(member, worst.predecessorAgeS));
                data.writeByte((worst.hadOutage ? 2 : 0) + (worst.hadFallback ? 1 : 0));
            }
        });
    }

    private static float ifFollowing(PilotStatus member, double value) {
        return member.place() > 0 ? (float) value : Float.NaN;
    }

    private void addEvent(String kind, String text, String... ids) {
        if (!tape.isFull()) {
            ArrayNode numbers = events.addObject()
                    .put("kind", kind)
                    .put("timeMs", scheduler.nowNs() / Time.MILLISECOND_NS)
                    .put("text", text)
                    .putArray("numbers");
            Stream.of(ids).flatMap(id -> fleet.find(id).stream()).forEach(vehicle -> numbers.add(tape.number(vehicle)));
        }
    }
}

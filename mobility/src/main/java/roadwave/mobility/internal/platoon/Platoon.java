package roadwave.mobility.internal.platoon;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/** One platoon of the built-in road. */
public final class Platoon {
    public static final long STEP_NS = 10 * Time.MILLISECOND_NS;
    static final double STEP_S = Time.toSeconds(STEP_NS);

    private final PlatoonSettings settings;
    private final DrivingContext context;
    private final LeaderProfile.Plan plan;
    private final List<String> ids;
    private final List<Member> members = new ArrayList<>();
    private final List<Pilot> pilots;
    private final Coordinator coordinator;

    public Platoon(PlatoonSettings settings, Carriageway carriageway) {
        this.settings = settings;
        context = carriageway.context();
        ids = settings.allIds();
        plan = settings.leader()
                .plan(
                        settings.speedMps().orElseThrow(),
                        context.type(settings.typeOf(0)).engine());
        for (int member = 0; member < settings.size(); member++) {
            add(carriageway, settings.typeOf(member), settings.lane(), settings.steadyGapM())
                    .adopt(ids.subList(0, settings.size()));
        }
        coordinator = new Coordinator(members.get(0), context);
        settings.manoeuvres().forEach(manoeuvre -> schedule(manoeuvre, carriageway));
        pilots = members.stream().map(member -> member.pilot).toList();
        Set<String> known = Set.copyOf(ids);
        pilots.forEach(pilot -> context.radio().listen(pilot, known));
    }

    public double leaderPositionM() {
        return members.get(0).body.positionM(context.nowS());
    }

    public void lookAhead() {
        members.forEach(Member::lookAhead);
    }

    public void step() {
        double nowS = context.nowS();
        members.forEach(member -> member.body.advance(nowS));
        members.forEach(member -> member.control(nowS));
        context.listener().platoonStepped(settings.id(), pilots);
    }

    PlatoonSettings settings() {
        return settings;
    }

    LeaderProfile.Plan plan() {
        return plan;
    }

    Coordinator coordinator() {
        return coordinator;
    }

    String leaderId() {
        return ids.get(0);
    }

    private Member add(Carriageway carriageway, String type, int lane, double gapM) {
        RoadVehicle last = members.isEmpty() ? null : members.get(members.size() - 1).body;
        double positionM = last == null ? settings.positionM() : last.positionM(0) - last.lengthM() - gapM;
        var member = new Member(
                this,
                carriageway,
                carriageway.add(
                        ids.get(members.size()),
                        type,
                        Equipment.ONBOARD,
                        lane,
                        positionM,
                        settings.speedMps().orElseThrow()));
        members.add(member);
        return member;
    }

    private void schedule(Manoeuvre manoeuvre, Carriageway carriageway) {
        Runnable begin;
        if (manoeuvre instanceof Manoeuvre.Join join) {
            begin = add(carriageway, join.type(), join.lane(), join.behindM())::askToJoin;
        } else if (manoeuvre instanceof Manoeuvre.Leave leave) {
            begin = () -> members.get(leave.member()).askToLeave(leave.lane());
        } else {
            begin = () -> coordinator.changeLane(manoeuvre.lane());
        }
        context.scheduler()
                .timer("manoeuvre", Phase.APPLICATION, begin)
                .startAt(Time.fromSeconds(Math.min(manoeuvre.atS(), 1e9)));
    }
}

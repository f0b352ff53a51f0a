package roadwave.mobility.internal.platoon;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.input.internal.Models;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.control.Pilot;

/** The members of all platoons of one road. It starts each manoeuvre when that is due. */
public final class Crews {
    private final List<? extends Lineup> platoons;
    private final DrivingContext context;
    private final Map<String, Set<String>> acquaintances = new HashMap<>();
    private final Map<String, Member> byId = new HashMap<>();

    public Crews(List<? extends Lineup> platoons, DrivingContext context) {
        this.platoons = platoons;
        this.context = context;
        platoons.stream().sorted(Comparator.comparing(Lineup::id)).forEach(this::schedule);
    }

    /** Takes on a vehicle of the platoon that has come onto the road, and is controlled every {@code stepS}. */
    public Member enlist(Lineup platoon, Chassis chassis, double stepS) {
        var member =
                new Member(platoon, chassis, new Pilot(chassis.vehicle(), platoon.control(), stepS, context), context);
        byId.put(member.id(), member);
        Set<String> memberIds = acquaintances.computeIfAbsent(platoon.id(), unused -> mayMeet(platoon));
        context.radio().listen(member.pilot().vehicle(), memberIds, member.pilot()::hear);
        if (platoon.control().relay().isOn()) {
            context.radio().relay(member.pilot(), memberIds, platoon.control().relay());
        }
        return member;
    }

    /** The member that leads this one's formation, which is itself if it is on its own or the leader is gone. */
    public Member leaderOf(Member member) {
        return find(member.leaderId()).orElse(member);
    }

    private Set<String> mayMeet(Lineup own) {
        boolean anyMerge = platoons.stream()
                .flatMap(platoon -> platoon.manoeuvres().stream())
                .anyMatch(Manoeuvre.Merge.class::isInstance);
        return platoons.stream()
                .filter(platoon -> anyMerge || platoon.equals(own))
                .flatMap(platoon -> platoon.allIds().stream())
                .collect(Collectors.toSet());
    }

    private void schedule(Lineup platoon) {
        int joiner = platoon.memberIds().size();
        for (Manoeuvre manoeuvre : platoon.manoeuvres()) {
            int place = manoeuvre instanceof Manoeuvre.OfMember step ? step.member() : 0;
            String actorId = platoon.allIds().get(manoeuvre instanceof Manoeuvre.Join ? joiner++ : place);
            context.scheduler()
                    .timer("manoeuvre", Phase.APPLICATION, () -> start(platoon, manoeuvre, actorId))
                    .startAt(Time.fromSeconds(Math.min(manoeuvre.atS(), 1e9)));
        }
    }

    private void start(Lineup platoon, Manoeuvre manoeuvre, String actorId) {
        Member actor = find(actorId).orElse(null);
        if (actor == null) {
            context.listener()
                    .happened(
                            actorId,
                            Models.nameOf(manoeuvre.getClass()).replace('-', ' ') + " aborted",
                            "not on the road");
        } else if (manoeuvre instanceof Manoeuvre.Join) {
            actor.askToJoin(Errand.JOIN, leaderId(platoon));
        } else if (manoeuvre instanceof Manoeuvre.Merge merge) {
            leaderOf(actor)
                    .askToJoin(
                            Errand.MERGE,
                            leaderId(platoons.stream()
                                    .filter(other -> other.id().equals(merge.into()))
                                    .findAny()
                                    .orElseThrow()));
        } else if (manoeuvre instanceof Manoeuvre.Leave leave) {
            actor.askToLeave(leave.lane());
        } else if (manoeuvre instanceof Manoeuvre.LaneChange change) {
            leaderOf(actor).coordinator.changeLane(change.lane());
        } else {
            actor.askToSplit();
        }
    }

    /** After a merge, a platoon has another's leader. */
    private String leaderId(Lineup platoon) {
        String firstId = platoon.memberIds().get(0);
        return find(firstId).map(Member::leaderId).orElse(firstId);
    }

    private Optional<Member> find(String id) {
        return Optional.ofNullable(byId.get(id))
                .filter(member -> member.pilot().vehicle().isPresent());
    }
}

package roadwave.sumo.internal.platoon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.platoon.Crews;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Traci;

/** What Roadwave does around each of SUMO's steps, for the scenario's platoons and for crashes. */
public final class Convoys {
    private final List<Convoy> convoys;
    private final Road road;
    private final Map<String, Remote> remotes = new HashMap<>();

    private final Map<String, Draws> draws = new HashMap<>();
    private final Map<String, SumoMember> known = new HashMap<>();

    /** Those on the road at this step, in the order of the scenario. */
    private final Map<String, SumoMember> members = new LinkedHashMap<>();

    private Step latest = new Step(0);

    /** What all members share. */
    record Road(
            Traci traci,
            DrivingContext context,
            Crews crews,
            Wrecks wrecks,
            Predicate<String> isInSumo,
            Function<String, Draws> draws,
            double stepS) {}

    public Convoys(List<Convoy> convoys, Traci traci, double stepS, DrivingContext context) {
        this.convoys = convoys;
        road = new Road(
                traci,
                context,
                new Crews(convoys, context),
                new Wrecks(traci, context, id -> remote(traci, id), stepS),
                id -> latest.samples().containsKey(id),
                id -> draws.computeIfAbsent(id, unused -> new Draws(context, id)),
                stepS);
    }

    /** Gives the commands for the step that follows {@code now}. */
    public void beforeStep(Step now) {
        members.clear();
        convoys.forEach(convoy -> convoy.allIds().forEach(id -> sense(convoy, id, now)));
        members.values().forEach(member -> member.member().manoeuvre());
        var onTheirOwn = new HashSet<SumoMember>();
        trains().forEach(train -> onTheirOwn.addAll(train.steer()));
        for (SumoMember member : members.values()) {
            if (member.isWrecked()) {
                member.driver().wrecked();
            } else {
                SumoMember leader = members.getOrDefault(
                        road.crews().leaderOf(member.member()).id(), member);
                member.driver().drive(member.ahead(), leader.driver().topSpeedMps(), onTheirOwn.contains(member));
            }
        }
        road.wrecks().brake(now);
        convoys.forEach(this::report);
    }

    public void afterStep(Step next) {
        latest = next;
        members.forEach((id, member) -> Optional.ofNullable(next.samples().get(id))
                .ifPresent(sample -> member.driver().stepped(sample.speedMps())));
        road.wrecks().find(next);
    }

    private void sense(Convoy convoy, String id, Step now) {
        Sample sample = now.samples().get(id);
        if (sample == null) {
            return;
        }
        Remote remote = remote(road.traci(), id);
        Vehicle vehicle = road.context().fleet().find(id).orElse(null);
        if (vehicle == null) {
            // It enters the fleet just after this. Until then SUMO must not part it from those close around it.
            if (convoy.members().contains(id)) {
                remote.allow(Remote.LaneFreedom.NONE);
                if (convoy.drives(id)) {
                    remote.driveAt(sample.speedMps(), false);
                }
            }
            return;
        }
        SumoMember member = Objects.requireNonNull(known.compute(
                id,
                (unused, earlier) -> earlier != null && earlier.vehicle().equals(vehicle)
                        ? earlier
                        : new SumoMember(convoy, vehicle, remote, road)));
        member.sense(now, sample);
        members.put(id, member);
    }

    private List<Train> trains() {
        var behind = new HashMap<String, SumoMember>();
        var firsts = new ArrayList<SumoMember>();
        for (SumoMember member : members.values()) {
            SumoMember predecessor =
                    member.isLinked() ? members.get(member.ahead().id()) : null;
            if (predecessor != null && !behind.containsKey(member.ahead().id())) {
                behind.put(member.ahead().id(), member);
            } else if (!member.isWrecked()) {
                firsts.add(member);
            }
        }
        return firsts.stream()
                .map(first -> new Train(Stream.iterate(
                                first,
                                Objects::nonNull,
                                member -> behind.get(member.vehicle().id()))
                        .toList()))
                .toList();
    }

    private void report(Convoy convoy) {
        List<Pilot> pilots = convoy.allIds().stream()
                .map(members::get)
                .filter(Objects::nonNull)
                .map(member -> member.member().pilot())
                .toList();
        if (!pilots.isEmpty()) {
            road.context()
                    .listener()
                    .platoonStepped(convoy.id(), convoy.members().get(0), pilots);
        }
    }

    private Remote remote(Traci traci, String id) {
        return remotes.computeIfAbsent(id, unused -> new Remote(traci, id));
    }
}

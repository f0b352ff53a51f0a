package roadwave.sumo.internal.platoon;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.control.ControlSettings;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.platoon.Lineup;
import roadwave.mobility.internal.platoon.Manoeuvre;

/** An entry of {@code sumo.platoons}. */
public record Convoy(
        @Setting(orElse = "p", doc = "Names the platoon in results.")
        String id,

        @Setting(doc = "SUMO's ids, from the leader back.") List<String> members,

        @Setting(doc = "What the leader does; SUMO drives it by default.")
        Optional<LeaderProfile> leader,

        @Setting(inline = true) ControlSettings control,

        @Setting(orElse = "[]", doc = "Joins, leaves, lane changes, merges and splits.")
        List<Manoeuvre> manoeuvres)
        implements Lineup {

    public Convoy {
        if (members.isEmpty()) {
            throw new SettingException("members", "expected at least one id");
        }
        for (int index = 0; index < manoeuvres.size(); index++) {
            if (manoeuvres.get(index) instanceof Manoeuvre.Join join
                    && join.vehicle().isEmpty()) {
                throw new SettingException(
                        "manoeuvres." + index + ".vehicle",
                        "is missing; expected the id of the SUMO vehicle that joins");
            }
            if (manoeuvres.get(index) instanceof Manoeuvre.InLane move && move.lane() < 0) {
                throw new SettingException("manoeuvres." + index + ".lane", "expected 0 or more");
            }
        }
    }

    @Override
    public List<String> memberIds() {
        return members;
    }

    @Override
    public List<String> allIds() {
        Stream<String> joiners = manoeuvres.stream()
                .flatMap(manoeuvre ->
                        manoeuvre instanceof Manoeuvre.Join join ? join.vehicle().stream() : Stream.empty());
        return Stream.concat(members.stream(), joiners).toList();
    }

    /** Whether Roadwave sets this vehicle's speed: a follower's or joiner's, and the leader's if it has a profile. */
    public boolean drives(String vehicleId) {
        return allIds().indexOf(vehicleId) >= (leader.isPresent() ? 0 : 1);
    }
}

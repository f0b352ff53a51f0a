package roadwave.mobility.internal.platoon;

import java.util.List;
import roadwave.input.SettingException;
import roadwave.mobility.internal.control.ControlSettings;

/** What a platoon's settings say on either kind of road. */
public interface Lineup {
    String id();

    /** The members at the start, from the leader back. */
    List<String> memberIds();

    /** The members, then those who will ask to join, in the order of their manoeuvres. */
    List<String> allIds();

    ControlSettings control();

    List<Manoeuvre> manoeuvres();

    /** Checks the members and platoons that the manoeuvres name; {@code key} is this platoon's path. */
    default void checkManoeuvres(String key, List<? extends Lineup> platoons) {
        List<String> others =
                platoons.stream().map(Lineup::id).filter(id -> !id.equals(id())).toList();
        for (int index = 0; index < manoeuvres().size(); index++) {
            String own = key + ".manoeuvres." + index;
            Manoeuvre manoeuvre = manoeuvres().get(index);
            if (manoeuvre instanceof Manoeuvre.OfMember step && step.member() >= allIds().size()) {
                throw new SettingException(own + ".member", "expected a follower from 1 to " + (allIds().size() - 1));
            }
            if (manoeuvre instanceof Manoeuvre.Merge merge && !others.contains(merge.into())) {
                throw new SettingException(
                        own + ".into",
                        "expected the id of another platoon on the same road"
                                + (others.isEmpty() ? ", but there is none" : ": " + String.join(", ", others)));
            }
        }
    }
}

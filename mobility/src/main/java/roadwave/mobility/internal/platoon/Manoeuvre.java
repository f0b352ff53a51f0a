package roadwave.mobility.internal.platoon;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import java.util.Optional;
import roadwave.input.Model;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** Something that a platoon's members agree on by radio. */
public sealed interface Manoeuvre extends Model {
    double atS();

    /** One that names a lane. */
    sealed interface InLane extends Manoeuvre {
        int lane();
    }

    /** One that a follower starts. */
    sealed interface OfMember extends Manoeuvre {
        int member();
    }

    /** Until then the joiner drives on ACC, or as SUMO drives it. */
    @ModelName(value = "join", doc = "A further vehicle joins at the back.")
    record Join(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it asks.")
            double atS,

            @Setting(orElse = "car", doc = "A name from vehicleTypes.")
            String type,

            @Setting(orElse = "1", doc = "The lane that it starts in.")
            int lane,

            @Setting(
                    unit = METRE,
                    orElse = "100 m",
                    range = POSITIVE,
                    doc = "Its gap at the start to the last member, or to the joiner before it.")
            double behindM,

            @Setting(doc = "In SUMO, the joiner's id, in place of type, lane and behind.")
            Optional<String> vehicle)
            implements InLane {}

    /** The leaver drives on by ACC. */
    @ModelName(value = "leave", doc = "A follower moves to another lane, and the platoon closes up.")
    record Leave(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it asks.")
            double atS,

            @Setting(range = POSITIVE, doc = "Its place at the start; the leader's is 0.")
            int member,

            @Setting(orElse = "1", doc = "The lane that it moves to.")
            int lane)
            implements InLane, OfMember {}

    /** Nobody moves until every member has reported the lane free. */
    @ModelName(value = "lane-change", doc = "The whole platoon changes lane.")
    record LaneChange(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When the leader asks.")
            double atS,

            @Setting(doc = "The lane to move to.") int lane)
            implements InLane {}

    /** Its members keep their own controller. */
    @ModelName(value = "merge", doc = "The whole platoon joins one ahead of it, at the back.")
    record Merge(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When its leader asks.")
            double atS,

            @Setting(doc = "The id of the platoon ahead.") String into)
            implements Manoeuvre {}

    /** The new leader drives on by ACC, or as SUMO drives it. */
    @ModelName(value = "split", doc = "A follower becomes the leader of those behind it.")
    record Split(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it asks.")
            double atS,

            @Setting(range = POSITIVE, doc = "Its place at the start; the leader's is 0.")
            int member)
            implements OfMember {}
}

package roadwave.mobility.internal.platoon;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Model;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** Something that a platoon's members agree on by radio. */
public sealed interface Manoeuvre extends Model {
    double atS();

    int lane();

    /** The joiner drives on ACC from the start of the run. */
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
            double behindM)
            implements Manoeuvre {}

    /** The leaver drives on by ACC. */
    @ModelName(value = "leave", doc = "A follower moves to another lane, and the platoon closes up.")
    record Leave(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When it asks.")
            double atS,

            @Setting(range = POSITIVE, doc = "The number in its id.")
            int member,

            @Setting(orElse = "1", doc = "The lane that it moves to.")
            int lane)
            implements Manoeuvre {}

    /** Nobody moves until every member has reported the lane free. */
    @ModelName(value = "lane-change", doc = "The whole platoon changes lane.")
    record LaneChange(
            @Setting(unit = SECOND, range = NOT_NEGATIVE, doc = "When the leader asks.")
            double atS,

            @Setting(doc = "The lane to move to.") int lane)
            implements Manoeuvre {}
}

package roadwave.mobility.internal.control;

import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Model;
import roadwave.input.ModelName;
import roadwave.input.Setting;

/** What a follower does when the CAMs that its controller needs have gone stale. */
public sealed interface Fallback extends Model {
    /** Plexe's behaviour. */
    @ModelName(value = "none", doc = "Holds the last values for ever.")
    record Hold() implements Fallback {}

    /** Leaves the radio out of the loop for as long as it fails. */
    @ModelName(value = "acc", doc = "Switches to ACC after a time-out, and back when fresh CAMs arrive.")
    record ToAcc(
            @Setting(
                    unit = SECOND,
                    orElse = "500 ms",
                    range = POSITIVE,
                    doc = "The age of a needed CAM, from its generation, that triggers it.")
            double afterS,

            @Setting(inline = true) Acc acc)
            implements Fallback {}
}

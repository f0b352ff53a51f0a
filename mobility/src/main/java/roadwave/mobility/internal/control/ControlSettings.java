package roadwave.mobility.internal.control;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;
import static roadwave.input.Unit.METRE_PER_SECOND_SQUARED;
import static roadwave.input.Unit.SECOND;

import roadwave.input.Setting;
import roadwave.mobility.Controller;
import roadwave.mobility.internal.RelaySettings;

/** How a platoon's members are controlled, on the built-in road and in SUMO alike. */
public record ControlSettings(
        @Setting(orElse = "cacc", doc = "The followers' controller.")
        Controller controller,

        @Setting(orElse = "none", doc = "What followers do about stale CAMs.")
        Fallback fallback,

        @Setting(orElse = "false", doc = "Carries received speeds forward by the received acceleration.")
        boolean prediction,

        @Setting(orElse = "false", doc = "Spreads members' periodic CAMs evenly after the leader's.")
        boolean slotted,

        @Setting(orElse = "{}", doc = "Members forward the leader's CAMs to those who hear it badly.")
        RelaySettings relay,

        @Setting(orElse = "{}", doc = "Every member's radar.")
        Radar radar,

        @Setting(orElse = "{}", doc = "Every member's cruise control.")
        CruiseControl cruise,

        @Setting(orElse = "{}", doc = "The ACC of the leader, and of any member that is on its own.")
        Acc acc) {

    /** What a radar measures. */
    public record Radar(
            @Setting(unit = METRE, orElse = "250 m", range = POSITIVE, doc = "The longest gap that it sees.")
            double rangeM,

            @Setting(
                    unit = METRE,
                    orElse = "0 m",
                    range = NOT_NEGATIVE,
                    doc = "Standard deviation of each gap reading.")
            double gapNoiseM,

            @Setting(
                    unit = METRE_PER_SECOND,
                    orElse = "0 m/s",
                    range = NOT_NEGATIVE,
                    doc = "Standard deviation of each speed reading.")
            double speedNoiseMps,

            @Setting(
                    unit = SECOND,
                    orElse = "0 s",
                    range = NOT_NEGATIVE,
                    doc = "Age of its readings, to the nearest step.")
            double delayS) {}

    /** {@code u = clamp(−k_p·(v − v_set))}. Source: Rajamani, equation 5.5. */
    public record CruiseControl(
            @Setting(orElse = "1", range = POSITIVE, doc = "Gain on the speed error.")
            double kp,

            @Setting(
                    unit = METRE_PER_SECOND_SQUARED,
                    orElse = "1.5 m/s^2",
                    range = POSITIVE,
                    doc = "The most that it commands, either way.")
            double limitMps2,

            @Setting(
                    unit = METRE_PER_SECOND,
                    orElse = "10 m/s",
                    range = NOT_NEGATIVE,
                    doc = "How much faster than the leader's top speed followers may drive.")
            double marginMps) {

        double accelerationMps2(double speedMps, double setSpeedMps) {
            return Math.max(-limitMps2, Math.min(limitMps2, kp * (setSpeedMps - speedMps)));
        }
    }
}

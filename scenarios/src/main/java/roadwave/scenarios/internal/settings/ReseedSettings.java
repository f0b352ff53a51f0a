package roadwave.scenarios.internal.settings;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.NANOSECOND;

import java.util.List;
import java.util.stream.Stream;
import roadwave.engine.internal.Reseeding;
import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.input.internal.text.Quantities;

/** The scenario's {@code reseed}, by which one run branches off another. {@code rareEvent} writes it. */
public record ReseedSettings(
        @Setting(
                unit = NANOSECOND,
                orElse = "100 ms",
                range = POSITIVE,
                doc = "The cells of time whose draws are replaced together.")
        long cellNs,

        @Setting(orElse = "[]", doc = "Applied in their order.")
        List<Step> steps) {
    /** One change to the draws. */
    public record Step(
            @Setting(unit = NANOSECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "Earlier cells keep their draws.")
            long fromNs,

            @Setting(orElse = "1", range = FRACTION, doc = "The share of the later cells that get new ones.")
            double share,

            @Setting(doc = "Picks those cells, and their draws.")
            long seed) {
        private String flow() {
            return (fromNs == 0 ? "{" : "{from: " + Quantities.format((double) fromNs, NANOSECOND) + ", ")
                    + (share == 1 ? "" : "share: " + Quantities.format(share, Unit.NONE) + ", ")
                    + "seed: " + seed + "}";
        }
    }

    public ReseedSettings with(Step step) {
        return new ReseedSettings(
                cellNs, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** On one line, as {@code --set} takes it. */
    public String flow() {
        return "{cell: " + Quantities.format((double) cellNs, NANOSECOND) + ", steps: "
                + steps.stream().map(Step::flow).toList() + "}";
    }

    public Reseeding reseeding() {
        return new Reseeding(
                cellNs,
                steps.stream()
                        .map(step -> new Reseeding.Step(step.fromNs(), step.share(), step.seed()))
                        .toList());
    }
}

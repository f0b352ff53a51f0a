package roadwave.sidelink.internal;

import java.util.List;
import java.util.OptionalLong;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.access.Offer;

/** NR-V2X Mode 2 with no feedback channel, by TS 38.214 and 38.321. */
@ModelName(value = "nr-v2x", doc = "NR-V2X Mode 2.")
public record NrV2x(
        @Setting(inline = true) SidelinkSettings shared,

        @Setting(orElse = "24", doc = "Pilot elements in a resource block, from 12 to 24.")
        int pilots,

        @Setting(orElse = "0.2", doc = "The least share of resources to select from: 0.2, 0.35 or 0.5.")
        double candidateShare,

        @Setting(orElse = "true", doc = "Checks a resource again just before it is first announced.")
        boolean reEvaluation,

        @Setting(orElse = "false", doc = "Gives up an announced resource that a more urgent sender claims.")
        boolean preemption)
        implements SidelinkModel {
    private static final List<Integer> SUBCHANNEL_SIZES = List.of(10, 12, 15, 20, 25, 50, 75, 100);
    private static final InBandEmission.Margins MARGINS = new InBandEmission.Margins(0, 0, 0, 0);
    private static final int COPY_SPAN_SLOTS = 31;

    /** @param blocks in 10 and in 20 MHz */
    private record Numerology(List<Integer> blocks, int sensingLagSlots, int checkLeadSlots) {
        private static final List<Numerology> ALL = List.of(
                new Numerology(List.of(52, 106), 1, 3),
                new Numerology(List.of(24, 51), 1, 5),
                new Numerology(List.of(11, 24), 2, 9));

        static Numerology of(SidelinkSettings shared) {
            return ALL.get(Grid.numerologyOf(shared.subcarrierSpacingHz()));
        }
    }

    public NrV2x {
        if (pilots < 12 || pilots > 24) {
            throw new SettingException("pilots", "expected 12 to 24");
        }
        if (!List.of(0.2, 0.35, 0.5).contains(candidateShare)) {
            throw new SettingException("candidateShare", "expected 0.2, 0.35 or 0.5");
        }
        if (shared.retransmissions() > COPY_SPAN_SLOTS) {
            throw new SettingException("retransmissions", "expected at most " + COPY_SPAN_SLOTS);
        }
        NrCoding.requireKnown(shared.mcs());
        timingOf(shared, new Offer(OptionalLong.empty(), 0));
    }

    @Override
    public Pool pool(Offer offer) {
        Numerology numerology = Numerology.of(shared);
        var rules = new Rules(
                candidateShare,
                false,
                numerology.sensingLagSlots(),
                COPY_SPAN_SLOTS,
                reEvaluation,
                preemption,
                numerology.checkLeadSlots());
        return new Pool(
                shared, gridOf(shared), new NrCoding(shared.mcs(), pilots), MARGINS, timingOf(shared, offer), rules);
    }

    private static Grid gridOf(SidelinkSettings shared) {
        return Grid.of(shared, Numerology.of(shared).blocks(), SUBCHANNEL_SIZES);
    }

    private static Timing timingOf(SidelinkSettings shared, Offer offer) {
        var limits = new Timing.Limits(
                "whole milliseconds up to 100, or up to 1 s in steps of 100 ms",
                periodMs -> true,
                Numerology.of(shared).checkLeadSlots(),
                1,
                1000);
        return Timing.of(shared, offer, gridOf(shared), limits);
    }
}

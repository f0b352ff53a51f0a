package roadwave.sidelink.internal;

import java.util.List;
import java.util.OptionalLong;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.internal.access.Offer;

/** LTE-V2X Mode 4, by TS 36.213 and 36.321. */
@ModelName(value = "lte-v2x", doc = "LTE-V2X Mode 4.")
public record LteV2x(@Setting(inline = true) SidelinkSettings shared) implements SidelinkModel {
    private static final List<Integer> SUBCHANNEL_SIZES = List.of(5, 6, 10, 15, 20, 25, 50, 75, 100);
    private static final Rules RULES = new Rules(0.2, true, 1, 15, false, false, 0);
    private static final InBandEmission.Margins MARGINS = new InBandEmission.Margins(3, 6, 3, 3);
    private static final Timing.Limits LIMITS = new Timing.Limits(
            "20 ms, 50 ms, or 100 ms to 1 s in steps of 100 ms",
            periodMs -> periodMs == 20 || periodMs == 50,
            4,
            20,
            100);

    public LteV2x {
        if (Grid.numerologyOf(shared.subcarrierSpacingHz()) != 0) {
            throw new SettingException("subcarrierSpacing", "expected 15 kHz, since only nr-v2x has others");
        }
        if (shared.retransmissions() > 1) {
            throw new SettingException("retransmissions", "expected 0 or 1, since only nr-v2x has more");
        }
        poolOf(shared, new Offer(OptionalLong.empty(), 0));
    }

    @Override
    public Pool pool(Offer offer) {
        return poolOf(shared, offer);
    }

    private static Pool poolOf(SidelinkSettings shared, Offer offer) {
        Grid grid = Grid.of(shared, List.of(50, 100), SUBCHANNEL_SIZES);
        return new Pool(
                shared, grid, new LteCoding(shared.mcs()), MARGINS, Timing.of(shared, offer, grid, LIMITS), RULES);
    }
}

package roadwave.sidelink.internal;

import static roadwave.input.Unit.DB;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.TabulatedCurve;
import roadwave.phy.internal.WilabCurve;

/**
 * WiLabV2Xsim's curves for LTE's MCS 5, 7 and 11. Any other coding, NR's too, takes the one that is nearest in bits per
 * resource block, moved by the difference of their Shannon bounds.
 */
@ModelName(value = "wilab", doc = "WiLabV2Xsim's highway curves, which already hold fast fading.")
public record WilabBlockErrors(
        @Setting(
                unit = DB,
                orElse = "3.5 dB",
                doc = "Extra SINR needed; by default as much as 802.11p's nist needs over WiLabV2Xsim's 802.11p.")
        double offsetDb)
        implements BlockErrors {
    private static final List<Known> KNOWN = List.of(
            new Known(5, new WilabCurve(-2.3, -0.7, 1.2, 2.9)),
            new Known(7, new WilabCurve(0.3, 2.0, 4.1, 6.1)),
            new Known(11, new WilabCurve(3.2, 5.1, 7.4, 9.8)));

    /** Of the SINR as the known curve sees it. At the top, under one message in 10¹⁰ is lost. */
    private static final TabulatedCurve.Layout SINRS = new TabulatedCurve.Layout(0x1p-6, 0x1p10, 5, 1e-3, 0);

    private record Known(int mcs, WilabCurve curve) {
        double shortfallDb(Coding coding) {
            return Decibels.of(LteCoding.shannonSinrAt(coding.bitsPerBlock())
                    / LteCoding.shannonSinrAt(new LteCoding(mcs).bitsPerBlock()));
        }
    }

    public WilabBlockErrors {
        Decibels.requireRatio("offset", offsetDb);
    }

    @Override
    public Curves create(Pool pool, boolean isExact) {
        Known nearest =
                Collections.min(KNOWN, Comparator.comparingDouble(known -> Math.abs(known.shortfallDb(pool.coding))));
        double scale = Decibels.toRatio(-offsetDb - nearest.shortfallDb(pool.coding));
        DoubleUnaryOperator formula = sinr -> nearest.curve().hazard(Decibels.of(sinr));
        DoubleUnaryOperator curve = isExact ? formula : new TabulatedCurve(formula, SINRS)::at;
        return payloadBytes -> sinr -> scale * sinr >= SINRS.to() ? 0 : curve.applyAsDouble(scale * sinr);
    }
}

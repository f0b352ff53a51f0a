package roadwave.phy.internal.medium;

import roadwave.input.ModelName;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.OfdmRate;
import roadwave.phy.internal.TabulatedCurve;
import roadwave.phy.internal.WilabCurve;

/** {@link WilabCurve#IEEE_80211P}, which is for 350 B at {@link #RATE} and is applied to every frame. */
@ModelName(value = "wilab", doc = "WiLabV2Xsim's highway curve for 350 B at 6 Mbit/s. It already holds fast fading.")
public record WilabErrors() implements ErrorModel {
    public static final OfdmRate RATE = OfdmRate.QPSK_1_2;

    private static final TabulatedCurve.Layout SINRS = new TabulatedCurve.Layout(0x1p-4, 0x1p36, 5, 1e-4, 1e-9);

    @Override
    public ErrorRate create(double detectionSinr) {
        var curve = new TabulatedCurve(WilabErrors::hazard, SINRS);
        return (sinr, rate, frameBytes) -> curve.at(sinr);
    }

    @Override
    public ErrorRate createExact(double detectionSinr) {
        return (sinr, rate, frameBytes) -> hazard(sinr);
    }

    private static double hazard(double sinr) {
        return WilabCurve.IEEE_80211P.hazard(Decibels.of(sinr));
    }
}

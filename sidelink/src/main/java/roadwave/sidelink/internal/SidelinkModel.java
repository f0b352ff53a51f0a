package roadwave.sidelink.internal;

import roadwave.mobility.internal.VehicleType;
import roadwave.phy.internal.Decibels;
import roadwave.phy.internal.access.Access;
import roadwave.phy.internal.access.AccessEnvironment;
import roadwave.phy.internal.access.AccessModel;
import roadwave.phy.internal.access.Hearing;
import roadwave.phy.internal.access.Offer;
import roadwave.phy.internal.access.Sections;
import roadwave.phy.internal.access.Waveform;

/** What LTE-V2X and NR-V2X have in common. They differ in their grid, their coding and their {@link Rules}. */
public sealed interface SidelinkModel extends AccessModel permits LteV2x, NrV2x {
    SidelinkSettings shared();

    Pool pool(Offer offer);

    @Override
    default Access create(AccessEnvironment environment) {
        return new Sidelink(pool(environment.sections().get(Offer.class)), environment);
    }

    @Override
    default Hearing hearing(Sections sections) {
        Offer offer = sections.get(Offer.class);
        Pool pool = pool(offer);
        int width = pool.widthFor(offer.smallestBytes()).orElse(1);
        return new Hearing(Decibels.of(pool.weakestMw(width)), Decibels.of(width * pool.noiseMw()), Pool.BUSY_DBM);
    }

    @Override
    default Waveform waveform(Sections sections, VehicleType.Radio own) {
        return new SidelinkWaveform(pool(sections.get(Offer.class)));
    }
}

package roadwave.phy.internal.catalog;

import java.util.List;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;
import roadwave.phy.internal.channel.FootprintObstruction;
import roadwave.phy.internal.channel.FresnelObstruction;
import roadwave.phy.internal.channel.HallFading;
import roadwave.phy.internal.channel.HallStates;
import roadwave.phy.internal.channel.KnifeEdgeObstruction;
import roadwave.phy.internal.channel.NakagamiFading;
import roadwave.phy.internal.channel.NoFading;
import roadwave.phy.internal.channel.NoObstruction;
import roadwave.phy.internal.channel.RayleighFading;
import roadwave.phy.internal.channel.RicianFading;
import roadwave.phy.internal.channel.ThreeGppBlockage;
import roadwave.phy.internal.medium.NistErrors;
import roadwave.phy.internal.medium.TableErrors;
import roadwave.phy.internal.medium.ThresholdErrors;
import roadwave.phy.internal.medium.WilabErrors;
import roadwave.phy.internal.pathloss.AbbasDualSlope;
import roadwave.phy.internal.pathloss.FreeSpace;
import roadwave.phy.internal.pathloss.IndustrialHall;
import roadwave.phy.internal.pathloss.LogDistance;
import roadwave.phy.internal.pathloss.LundHighway;
import roadwave.phy.internal.pathloss.ThreeGppHighway;
import roadwave.phy.internal.pathloss.TwoRayInterference;
import roadwave.phy.internal.pathloss.WinnerB1;

/** The built-in models of the physical layer. */
public final class PhyModels implements ModelCatalog {
    @Override
    public List<Class<? extends Model>> models() {
        return List.of(
                LundHighway.class,
                FreeSpace.class,
                LogDistance.class,
                TwoRayInterference.class,
                AbbasDualSlope.class,
                ThreeGppHighway.class,
                WinnerB1.class,
                IndustrialHall.class,
                FootprintObstruction.class,
                FresnelObstruction.class,
                KnifeEdgeObstruction.class,
                ThreeGppBlockage.class,
                HallStates.class,
                NoObstruction.class,
                NoFading.class,
                NakagamiFading.class,
                RicianFading.class,
                RayleighFading.class,
                HallFading.class,
                NistErrors.class,
                WilabErrors.class,
                ThresholdErrors.class,
                TableErrors.class);
    }
}

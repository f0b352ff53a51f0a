package roadwave.facilities.internal.catalog;

import java.util.List;
import roadwave.facilities.internal.cam.EtsiCams;
import roadwave.facilities.internal.cam.NoCams;
import roadwave.facilities.internal.cam.PeriodicCams;
import roadwave.facilities.internal.cam.PoissonCams;
import roadwave.facilities.internal.dcc.AdaptiveControl;
import roadwave.facilities.internal.dcc.NoCongestionControl;
import roadwave.facilities.internal.dcc.ReactiveControl;
import roadwave.facilities.internal.den.BrakeLight;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.facilities.internal.fault.BurstLoss;
import roadwave.facilities.internal.fault.Delay;
import roadwave.facilities.internal.fault.LoggedLoss;
import roadwave.facilities.internal.fault.Outage;
import roadwave.facilities.internal.fault.RandomLoss;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;

/** The built-in models of the facilities layer. */
public final class FacilitiesModels implements ModelCatalog {
    @Override
    public List<Class<? extends Model>> models() {
        return List.of(
                PeriodicCams.class,
                EtsiCams.class,
                PoissonCams.class,
                NoCams.class,
                NoCongestionControl.class,
                ReactiveControl.class,
                AdaptiveControl.class,
                RandomLoss.class,
                BurstLoss.class,
                Delay.class,
                Outage.class,
                LoggedLoss.class,
                BrakeLight.class,
                HazardWarning.class);
    }
}

package roadwave.mobility.internal.catalog;

import java.util.List;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;
import roadwave.mobility.internal.RelayModel;
import roadwave.mobility.internal.control.Acc;
import roadwave.mobility.internal.control.Consensus;
import roadwave.mobility.internal.control.Cruise;
import roadwave.mobility.internal.control.Fallback;
import roadwave.mobility.internal.control.Flatbed;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.control.MeasuredProfile;
import roadwave.mobility.internal.control.PathCacc;
import roadwave.mobility.internal.control.Ploeg;
import roadwave.mobility.internal.external.ProgramController;
import roadwave.mobility.internal.external.PythonController;
import roadwave.mobility.internal.platoon.Manoeuvre;

/** The built-in models of driving. */
public final class MobilityModels implements ModelCatalog {
    @Override
    public List<Class<? extends Model>> models() {
        return List.of(
                Cruise.class,
                Acc.class,
                PathCacc.class,
                Ploeg.class,
                Consensus.class,
                Flatbed.class,
                PythonController.class,
                ProgramController.class,
                Fallback.Hold.class,
                Fallback.ToAcc.class,
                RelayModel.None.class,
                RelayModel.Static.class,
                RelayModel.Last.class,
                RelayModel.Mean.class,
                RelayModel.Linear.class,
                RelayModel.Quadratic.class,
                RelayModel.Neural.class,
                LeaderProfile.Constant.class,
                LeaderProfile.Sinusoidal.class,
                LeaderProfile.Braking.class,
                LeaderProfile.Steps.class,
                MeasuredProfile.class,
                Manoeuvre.Join.class,
                Manoeuvre.Leave.class,
                Manoeuvre.LaneChange.class,
                Manoeuvre.Merge.class,
                Manoeuvre.Split.class);
    }
}

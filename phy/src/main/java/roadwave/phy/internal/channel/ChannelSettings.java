package roadwave.phy.internal.channel;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.METRE;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.FadingModel;
import roadwave.phy.PathLossModel;
import roadwave.phy.internal.pathloss.IndustrialHall;
import roadwave.phy.internal.pathloss.LundHighway;
import roadwave.phy.internal.pathloss.MeasuredShadowing;
import roadwave.phy.internal.pathloss.ThreeGppHighway;

/** The scenario's {@code channel}. Defaults that depend on the path loss model are filled in on construction. */
public record ChannelSettings(
        @Setting(inline = true, orElse = "lund-highway", doc = "The path loss model.")
        PathLossModel pathLoss,

        @Setting(doc = "Correlated by default where the model was published with shadowing, otherwise none.")
        Optional<ShadowingKind> shadowing,

        @Setting(orElse = "{}", doc = "Shadowing with line of sight.")
        ShadowingSettings losShadowing,

        @Setting(orElse = "{}", doc = "Shadowing behind a vehicle.")
        ShadowingSettings olosShadowing,

        @Setting(
                doc =
                        "How vehicles obstruct links; footprint by default, 3gpp-blockage under 3gpp-highway and hall-states under industrial-hall.")
        Optional<ObstructionModel> obstruction,

        @Setting(
                unit = METRE,
                orElse = "0 m",
                range = NOT_NEGATIVE,
                doc = "Distance driven over which a link changes between LoS and OLoS.")
        double smoothingM,

        @Setting(doc = "Small-scale fading; none by default, hall-rician under industrial-hall.")
        Optional<FadingModel> fading) {

    /** How shadowing depends on its past. */
    public enum ShadowingKind {
        CORRELATED,
        INDEPENDENT,
        NONE
    }

    public ChannelSettings {
        if (pathLoss instanceof MeasuredShadowing measured) {
            shadowing = shadowing.or(() -> Optional.of(ShadowingKind.CORRELATED));
            losShadowing = losShadowing.orElse(measured.sigmaDb(false), measured.decorrelationDistanceM(false));
            olosShadowing = olosShadowing.orElse(measured.sigmaDb(true), measured.decorrelationDistanceM(true));
        } else {
            boolean isAskedFor = losShadowing.sigmaDb().isPresent()
                    || olosShadowing.sigmaDb().isPresent();
            shadowing = shadowing.or(() -> Optional.of(isAskedFor ? ShadowingKind.CORRELATED : ShadowingKind.NONE));
            losShadowing = losShadowing.orElse(LundHighway.LOS_SIGMA_DB, LundHighway.LOS_DECORRELATION_DISTANCE_M);
            olosShadowing = olosShadowing.orElse(
                    losShadowing.sigmaDb().orElseThrow(),
                    losShadowing.decorrelationDistanceM().orElseThrow());
        }
        if (obstruction.isEmpty()) {
            obstruction = Optional.of(defaultObstruction(pathLoss));
        }
        if (fading.isEmpty()) {
            fading = Optional.of(pathLoss instanceof IndustrialHall ? new HallFading() : new NoFading());
        }
        checkHall(pathLoss, obstruction.orElseThrow(), fading.orElseThrow(), smoothingM);
        if (smoothingM > 0 && obstruction.orElseThrow().hasOwnLoss()) {
            throw new SettingException(
                    "smoothing", "blends the LoS and OLoS curves, so it needs the footprint or fresnel obstruction");
        }
    }

    private static void checkHall(
            PathLossModel pathLoss, ObstructionModel obstruction, FadingModel fading, double smoothingM) {
        if (pathLoss instanceof IndustrialHall) {
            if (smoothingM > 0) {
                throw new SettingException(
                        "smoothing", "does not apply to industrial-hall, whose states change at once");
            }
        } else if (obstruction instanceof HallStates) {
            throw new SettingException("obstruction", "hall-states needs the model industrial-hall");
        } else if (fading instanceof HallFading) {
            throw new SettingException("fading", "hall-rician needs the model industrial-hall; use rician");
        }
    }

    public static ObstructionModel defaultObstruction(PathLossModel pathLoss) {
        if (pathLoss instanceof IndustrialHall) {
            return new HallStates();
        }
        return pathLoss instanceof ThreeGppHighway ? ThreeGppBlockage.DEFAULT : new FootprintObstruction();
    }

    /** What a link state's shadowing would be had the scenario left its section out. */
    public ShadowingSettings defaultShadowing(boolean obstructed) {
        var unset = new ShadowingSettings(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
        return new ChannelSettings(
                        pathLoss, shadowing, obstructed ? losShadowing : unset, unset, obstruction, smoothingM, fading)
                .shadowing(obstructed);
    }

    public FadingModel fadingModel() {
        return fading.orElseThrow();
    }

    /** Of a clear link of some 100 m, by sampling where the model is a user's. */
    public double meanFadingGain() {
        return fadingModel() instanceof KnownFading ? 1 : new SampledFades(fadingModel(), 100, false).mean();
    }

    public ShadowingKind shadowingKind() {
        return shadowing.orElseThrow();
    }

    public ShadowingSettings shadowing(boolean obstructed) {
        return obstructed ? olosShadowing : losShadowing;
    }

    /** The standard deviation that links of the given state really get. */
    public double sigmaDb(boolean obstructed) {
        return shadowingKind() == ShadowingKind.NONE
                ? 0
                : shadowing(obstructed).sigmaDb().orElseThrow();
    }

    /** Whether obstructed links follow a path loss curve of their own. */
    public boolean hasOlosCurve() {
        ObstructionModel vehicles = obstruction.orElseThrow();
        return pathLoss.dependsOnObstruction() && !vehicles.hasOwnLoss() && !(vehicles instanceof NoObstruction);
    }

    boolean hasSecondExponential() {
        return losShadowing.second().isPresent() || olosShadowing.second().isPresent();
    }

    boolean dependsOnLinkState() {
        return hasOlosCurve()
                || obstruction.orElseThrow().hasOwnLoss()
                || (shadowingKind() != ShadowingKind.NONE && !losShadowing.equals(olosShadowing));
    }
}

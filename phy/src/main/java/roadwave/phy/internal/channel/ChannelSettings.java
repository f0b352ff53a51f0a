package roadwave.phy.internal.channel;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.METRE;

import java.util.Optional;
import java.util.OptionalDouble;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.phy.FadingModel;
import roadwave.phy.PathLossModel;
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

        @Setting(doc = "How vehicles obstruct links; footprint by default, 3gpp-blockage under 3gpp-highway.")
        Optional<ObstructionModel> obstruction,

        @Setting(
                unit = METRE,
                orElse = "0 m",
                range = NOT_NEGATIVE,
                doc = "Distance driven over which a link changes between LoS and OLoS.")
        double smoothingM,

        @Setting(orElse = "none", doc = "Small-scale fading.")
        FadingModel fading) {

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
        if (smoothingM > 0 && obstruction.orElseThrow().hasOwnLoss()) {
            throw new SettingException(
                    "smoothing", "blends the LoS and OLoS curves, so it needs the footprint or fresnel obstruction");
        }
    }

    public static ObstructionModel defaultObstruction(PathLossModel pathLoss) {
        return pathLoss instanceof ThreeGppHighway ? ThreeGppBlockage.DEFAULT : new FootprintObstruction();
    }

    /** What a link state's shadowing would be had the scenario left its section out. */
    public ShadowingSettings defaultShadowing(boolean obstructed) {
        var unset = new ShadowingSettings(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());
        return new ChannelSettings(
                        pathLoss, shadowing, obstructed ? losShadowing : unset, unset, obstruction, smoothingM, fading)
                .shadowing(obstructed);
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

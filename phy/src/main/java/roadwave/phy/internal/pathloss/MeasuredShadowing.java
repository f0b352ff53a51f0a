package roadwave.phy.internal.pathloss;

/** A path loss model that was published with shadowing statistics, which become the channel's defaults. */
public interface MeasuredShadowing {
    double sigmaDb(boolean obstructed);

    double decorrelationDistanceM(boolean obstructed);
}

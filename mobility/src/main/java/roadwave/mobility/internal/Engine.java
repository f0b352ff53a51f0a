package roadwave.mobility.internal;

/** How one vehicle follows a commanded acceleration. */
public record Engine(double lagS, double maxAccelerationMps2, double maxDecelerationMps2) {
    /** The acceleration one step on: a first-order lag, then the limits. */
    public double respondMps2(double actualMps2, double commandedMps2, double stepS) {
        double laggedMps2 = actualMps2 + (commandedMps2 - actualMps2) * stepS / (lagS + stepS);
        return Math.max(-maxDecelerationMps2, Math.min(maxAccelerationMps2, laggedMps2));
    }
}

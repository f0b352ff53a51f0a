package roadwave.phy.internal.access;

import roadwave.mobility.internal.Vehicle;

/** Injects loss: it is asked about every frame that a receiver has decoded. */
public interface FrameFilter {
    boolean drops(Vehicle sender, Vehicle receiver);
}

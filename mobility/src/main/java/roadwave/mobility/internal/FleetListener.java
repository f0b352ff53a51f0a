package roadwave.mobility.internal;

/** Hears of changes to the {@link Fleet} as they happen. */
public interface FleetListener {
    default void entered(Vehicle vehicle) {}

    /** Called while the vehicle still holds its slot. */
    default void leaving(Vehicle vehicle) {}
}

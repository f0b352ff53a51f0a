package roadwave.mobility.internal;

import java.util.List;

/** Follows how vehicles drive. */
public interface DrivingListener {
    default void crashed(String followerId, String leaderId, double closingSpeedMps) {}

    /** A vehicle or platoon has drawn the value of a key, in SI units. */
    default void drew(String ownerId, String key, double value) {}

    /** Something that the user should know of a setting, and that only the run can tell. */
    default void noted(String note) {}

    /** A change in how a member drives, or a step of a manoeuvre. */
    default void happened(String vehicleId, String event, String detail) {}

    /** A driven vehicle's gap at one of its steps; NaN with nothing ahead. */
    default void gapMeasured(double gapM) {}

    /** Those of a platoon that are on the road have their next command. {@code firstId} led it at the start. */
    default void platoonStepped(String platoonId, String firstId, List<? extends PilotStatus> members) {}
}

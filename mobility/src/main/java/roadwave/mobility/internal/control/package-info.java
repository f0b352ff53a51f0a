/**
 * Longitudinal control: the built-in controllers, what leaders do, and the {@link Pilot} that runs one for a vehicle.
 * Equations and default gains are those of Plexe 3.2. In them v is speed, a actual and u commanded acceleration, g the
 * gap, and p and 0 mark the predecessor and the leader.
 */
@NullMarked
package roadwave.mobility.internal.control;

import org.jspecify.annotations.NullMarked;

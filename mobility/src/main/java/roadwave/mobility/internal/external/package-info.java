/**
 * Controllers that run in a process of their own, under the protocol of docs/controllers.md. Start at {@link
 * roadwave.mobility.internal.external.ExternalController}.
 *
 * <p>A study keeps its processes in a {@code ProcessPool}. A run borrows one for each controller, as a {@code Session},
 * in which each vehicle has a {@code RemoteController}. The Python side is the resource {@code host.py}.
 */
@NullMarked
package roadwave.mobility.internal.external;

import org.jspecify.annotations.NullMarked;

/** The vehicles of a run. Sources of traffic move them through the {@link Fleet}; every other layer listens to it. */
@NullMarked
package roadwave.mobility.internal;

import org.jspecify.annotations.NullMarked;

/** Where a study gets its traces, buildings and SUMO setups. Start at {@link SourceFiles}. */
@NullMarked
package roadwave.sumo.internal;

import org.jspecify.annotations.NullMarked;

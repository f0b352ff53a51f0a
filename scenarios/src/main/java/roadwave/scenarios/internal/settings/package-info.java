/** The keys of one run. Each layer declares its own section; {@link ScenarioSettings} gathers them. */
@NullMarked
package roadwave.scenarios.internal.settings;

import org.jspecify.annotations.NullMarked;

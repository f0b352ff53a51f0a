/** The Java API: build a scenario, listen to it and run it. Start at {@link Scenario}. */
@NullMarked
package roadwave.scenarios;

import org.jspecify.annotations.NullMarked;

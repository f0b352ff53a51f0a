/**
 * Finds the settings that can have no effect, or less than their names promise. Start at {@link SettingNotes}.
 *
 * <p>A note follows from a run's resolved settings alone, so a stored scenario draws the same ones. It starts with its
 * key. A key at its default draws no note for being idle, even where the user typed that value.
 */
@NullMarked
package roadwave.scenarios.internal.notes;

import org.jspecify.annotations.NullMarked;

package roadwave.mobility.internal;

import java.util.Set;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Typed;

/** The ids that a scenario gives out. */
public final class VehicleIds {
    private VehicleIds() {}

    /** Adds the id that {@code key} gives, unless it is taken or one too many. */
    public static void claim(Set<String> ids, String key, String id) {
        if (!ids.add(id)) {
            throw new SettingException(key, "duplicate id " + Typed.quote(id) + "; expected each to be unique");
        }
        if (ids.size() > Fleet.MOST_VEHICLES) {
            throw new SettingException(
                    key, "the scenario has more than the limit of " + Fleet.MOST_VEHICLES + " vehicles");
        }
    }
}

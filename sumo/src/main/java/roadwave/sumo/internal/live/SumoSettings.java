package roadwave.sumo.internal.live;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import roadwave.input.Setting;
import roadwave.mobility.internal.VehicleIds;
import roadwave.sumo.internal.platoon.Convoy;
import roadwave.sumo.internal.trace.RadioShares;

/** The scenario's {@code sumo}. */
public record SumoSettings(
        @Setting(doc = "The .sumocfg file.") Path config,

        @Setting(orElse = "sumo", doc = "The program: a name on the PATH or in $SUMO_HOME/bin, or a full path.")
        String binary,

        @Setting(orElse = "[]", doc = "More command-line words for SUMO; file names are relative to the config.")
        List<String> options,

        @Setting(inline = true) RadioShares radios,

        @Setting(orElse = "[]", doc = "SUMO vehicles that Roadwave's controllers drive.")
        List<Convoy> platoons) {

    public SumoSettings {
        var taken = new HashSet<String>();
        var ids = new HashSet<String>();
        for (int index = 0; index < platoons.size(); index++) {
            String key = "platoons." + index;
            VehicleIds.claim(ids, key + ".id", platoons.get(index).id());
            platoons.get(index).allIds().forEach(id -> VehicleIds.claim(taken, key + ".members", id));
            platoons.get(index).checkManoeuvres(key, platoons);
        }
    }

    Path folder() {
        return Objects.requireNonNull(config.getParent());
    }
}

package roadwave.mac80211p.internal;

import java.util.List;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;

/** The access technologies of IEEE 802.11. */
public final class MacModels implements ModelCatalog {
    @Override
    public List<Class<? extends Model>> models() {
        return List.of(Ieee80211p.class, Ieee80211bd.class);
    }
}

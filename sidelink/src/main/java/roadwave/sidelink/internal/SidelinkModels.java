package roadwave.sidelink.internal;

import java.util.List;
import roadwave.input.Model;
import roadwave.input.ModelCatalog;

/** The sidelink's access technologies and error models. */
public final class SidelinkModels implements ModelCatalog {
    @Override
    public List<Class<? extends Model>> models() {
        return List.of(
                LteV2x.class, NrV2x.class, WilabBlockErrors.class, ThresholdBlockErrors.class, TableBlockErrors.class);
    }
}

package roadwave.input;

import java.util.List;

/** Lists models for {@link java.util.ServiceLoader}: name it in {@code META-INF/services/roadwave.input.ModelCatalog}. */
public interface ModelCatalog {
    List<Class<? extends Model>> models();
}

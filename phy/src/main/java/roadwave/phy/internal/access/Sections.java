package roadwave.phy.internal.access;

import java.util.List;

/**
 * The settings that stand outside {@code access}, such as {@code radio} and {@code mac}, and the {@link Offer}. They go by
 * type, since some belong to modules above this one.
 */
public record Sections(List<Record> all) {
    public <S extends Record> S get(Class<S> type) {
        return all.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("a run has no " + type.getSimpleName()));
    }
}

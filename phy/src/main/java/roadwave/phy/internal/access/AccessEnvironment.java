package roadwave.phy.internal.access;

import java.util.List;
import roadwave.engine.internal.RandomStreams;
import roadwave.engine.internal.Scheduler;
import roadwave.phy.internal.channel.Channel;

/**
 * What an access technology works in during one run.
 *
 * @param sections the settings that stand outside {@code access}, such as {@code radio} and {@code mac}. They go by
 *     type, since some belong to modules above this one.
 */
public record AccessEnvironment(Scheduler scheduler, Channel channel, RandomStreams streams, List<Record> sections) {
    public <S extends Record> S section(Class<S> type) {
        return sections.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("a run has no " + type.getSimpleName()));
    }
}

package roadwave.scenarios.internal.wiring;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import roadwave.phy.internal.channel.Channel;
import roadwave.phy.internal.channel.PathTables;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** What is the same for all repetitions, and would cost a short run much of its time. One run uses it at a time. */
final class Groundwork {
    /** Bounds the memory of a large sweep. */
    private static final int MOST_KEPT = 256;

    private static final List<RecordComponent> BUT_THE_SEED = Stream.of(ScenarioSettings.class.getRecordComponents())
            .filter(component -> !List.of("seed", "reseed").contains(component.getName()))
            .toList();

    private final PathTables tables = new PathTables();
    private final Map<List<Object>, Foreseen> bySettings = new HashMap<>();

    /** What follows from a run's settings, whatever its seed. */
    record Foreseen(List<String> notes, Channel.Use use) {}

    PathTables tables() {
        return tables;
    }

    Foreseen foreseen(ScenarioSettings settings, Supplier<Foreseen> workOut) {
        if (bySettings.size() > MOST_KEPT) {
            bySettings.clear();
        }
        return bySettings.computeIfAbsent(
                BUT_THE_SEED.stream()
                        .map(component -> valueOf(component, settings))
                        .toList(),
                unused -> workOut.get());
    }

    private static Object valueOf(RecordComponent component, ScenarioSettings settings) {
        try {
            return component.getAccessor().invoke(settings);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the components of a public record can be read", e);
        }
    }
}

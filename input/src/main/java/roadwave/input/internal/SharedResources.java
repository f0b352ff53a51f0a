package roadwave.input.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What the models of one study keep between its runs, such as processes. Each is made when it is first needed. */
public final class SharedResources {
    private final Map<Class<?>, Resource> byType = new ConcurrentHashMap<>();

    /** Something that holds more than memory. */
    public interface Resource {
        /** Gives up what it holds. It can be used again afterwards. */
        void release();
    }

    public <T extends Resource> T get(Class<T> type, Supplier<T> maker) {
        return type.cast(byType.computeIfAbsent(type, unused -> maker.get()));
    }

    public void release() {
        byType.values().forEach(Resource::release);
    }
}

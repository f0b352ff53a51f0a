package roadwave.engine.internal;

/** Sees every event just before it runs, for debugging a model. */
public interface EventLog {
    void event(long timeNs, Phase phase, String name);
}

package roadwave.input;

/**
 * Something that a scenario picks with {@code model: name}, or with the bare name. Each kind (path loss, controller,
 * and so on) is a subinterface; each implementation is an immutable record of {@link Setting}s.
 */
public interface Model {}

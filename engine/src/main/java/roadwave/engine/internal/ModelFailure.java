package roadwave.engine.internal;

/** A model has gone wrong in a way that its message explains in full, so no stack trace is shown. */
public final class ModelFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ModelFailure(String message) {
        super(message);
    }
}

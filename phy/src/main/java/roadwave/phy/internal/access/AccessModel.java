package roadwave.phy.internal.access;

import roadwave.input.Model;

/** An access technology, as a scenario's {@code access} picks it. */
public interface AccessModel extends Model {
    Access create(AccessEnvironment environment);
}

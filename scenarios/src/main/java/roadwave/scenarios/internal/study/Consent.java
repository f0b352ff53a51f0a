package roadwave.scenarios.internal.study;

/**
 * What a user allows to be done with stored runs.
 *
 * @param overwrite those that the scenario does not have are deleted
 * @param mixVersions those of a version that computes differently are used
 */
public record Consent(boolean overwrite, boolean mixVersions) {
    public static final Consent NONE = new Consent(false, false);
}

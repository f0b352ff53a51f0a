package roadwave.results.internal.study;

/**
 * What made a run.
 *
 * @param revision of the results: two versions with the same one are meant to compute the same
 * @param build a hash of the code that computes, which catches a change that the revision does not declare
 */
public record Version(String release, int revision, String build) {
    /** Raise it with every change that alters a result. */
    public static final int REVISION = 7;

    /** That of the runs which name no version. */
    static final Version FIRST = new Version("0.1.0", 1, "");

    public String label() {
        return release + " revision " + revision;
    }

    public String labelWithBuild() {
        return build.isEmpty() ? label() : label() + " build " + build;
    }
}

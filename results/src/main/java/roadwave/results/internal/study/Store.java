package roadwave.results.internal.study;

/** How a study keeps its runs. */
public enum Store {
    FULL(Manifest.FORMAT),
    COMPACT(2);

    private final int format;

    Store(int format) {
        this.format = format;
    }

    /** The number in study.json, by which a release that cannot read the runs refuses them. */
    int format() {
        return format;
    }
}

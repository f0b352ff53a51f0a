package roadwave.sumo.internal.trace;

/**
 * What a trace's format or header tells of its conventions.
 *
 * @param namesCentres whether the columns of the position speak of a centre
 * @param hasHeadingUnit whether headings are known to have become degrees
 * @param namesYaw whether headings have a name that mathematicians count from east
 */
record Dialect(Source source, Coordinates coordinates, boolean namesCentres, boolean hasHeadingUnit, boolean namesYaw) {
    static final Dialect SUMO = new Dialect(Source.SUMO, Coordinates.AUTO, false, true, false);

    /** How far SUMO's conventions can be relied on. */
    enum Source {
        SUMO,
        /** A table from anywhere, with SUMO's names less their prefixes. */
        SUMO_NAMES,
        RECORDING
    }
}

package roadwave.sumo.internal.trace;

import java.util.List;

/**
 * What a trace's format or header tells of its conventions.
 *
 * @param namesCentres whether the columns of the position speak of a centre
 * @param hasHeadingUnit whether headings are known to have become degrees
 * @param namesYaw whether headings have a name that mathematicians count from east
 * @param assumedUnits of a plain table's columns, as in "'time' as s"; not of x, which may prove to be degrees
 */
record Dialect(
        Source source,
        Coordinates coordinates,
        boolean namesCentres,
        boolean hasHeadingUnit,
        boolean namesYaw,
        List<String> assumedUnits) {
    static final Dialect SUMO = new Dialect(Source.SUMO, Coordinates.AUTO, false, true, false, List.of());

    /** How far SUMO's conventions can be relied on. */
    enum Source {
        SUMO,
        /** A table with columns that are SUMO's own, less their prefixes. */
        SUMO_NAMES,
        /** A table from anywhere, whose time, id and x are named as SUMO's are. */
        PLAIN,
        RECORDING
    }
}

package roadwave.results.internal.study;

import java.util.List;

/**
 * The part of study.json by which a run is known to lie under its own number.
 *
 * @param points empty in a study of results revision 1
 * @param variedKeys the key paths that the sweep and the variants set
 * @param equalBuilds the build that ran the study last, and then those whose runs it has reproduced
 */
public record Roster(List<Point> points, List<String> variedKeys, List<String> equalBuilds) {
    public static final Roster NONE = new Roster(List.of(), List.of(), List.of());

    /** A sweep point has several digests if versions with different sets of keys have made its runs. */
    public record Point(long firstSeed, List<String> digests) {}

    public boolean expects(int run, Identity identity) {
        Point point = points.get(run % points.size());
        return point.digests().contains(identity.digest())
                && identity.seed() == point.firstSeed() + run / points.size();
    }

    /** The same for all builds that are known to compute the same. */
    public String standIn(String build) {
        return equalBuilds.contains(build) ? equalBuilds.get(0) : build;
    }
}

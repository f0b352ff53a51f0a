package roadwave.results.internal.study;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The versions that made a study's runs. Builds that were found to compute the same count as one. */
public final class RunVersions {
    private final Roster roster;
    private final List<Version> distinct;
    private final Collection<StoredRun> runs;

    RunVersions(Roster roster, Collection<StoredRun> runs) {
        this.roster = roster;
        this.runs = runs;
        distinct = List.copyOf(runs.stream()
                .map(StoredRun::version)
                .collect(Collectors.toMap(this::behaviour, version -> version, (first, later) -> first, TreeMap::new))
                .values());
    }

    public boolean areMixed() {
        return distinct.size() > 1;
    }

    /** Of some of the runs. It has builds only where they alone tell two versions apart. */
    public String label(Collection<StoredRun> some) {
        return some.stream().map(this::label).distinct().sorted().collect(Collectors.joining(" + "));
    }

    Optional<String> note() {
        if (areMixed()) {
            SortedMap<String, Long> counts =
                    runs.stream().collect(Collectors.groupingBy(this::label, TreeMap::new, Collectors.counting()));
            return Optional.of("These results mix versions that compute differently: "
                    + counts.entrySet().stream().map(RunVersions::share).collect(Collectors.joining(", "))
                    + ". The tables have a column 'version'.");
        }
        return distinct.stream()
                .filter(version -> version.revision() != Version.REVISION)
                .findAny()
                .map(version ->
                        "Roadwave " + version.label() + " made these runs, and this revision " + Version.REVISION
                                + " computes differently. docs/upgrading.md says which results to compute again.");
    }

    private static String share(Map.Entry<String, Long> count) {
        return count.getValue() + " run(s) of " + count.getKey();
    }

    private String label(StoredRun run) {
        Version own = run.version();
        return distinct.stream()
                                .filter(other -> other.revision() == own.revision())
                                .count()
                        > 1
                ? new Version(own.release(), own.revision(), roster.standIn(own.build())).labelWithBuild()
                : own.label();
    }

    private String behaviour(Version version) {
        return version.revision() + " " + roster.standIn(version.build());
    }
}

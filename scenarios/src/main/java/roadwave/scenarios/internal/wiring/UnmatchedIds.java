package roadwave.scenarios.internal.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.mobility.internal.FleetListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.highway.ListedVehicle;
import roadwave.mobility.internal.traffic.TrafficSettings;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes the ids in a scenario that no radio has. For those of traffic, a trace or SUMO, only the end of the run can tell. */
final class UnmatchedIds implements FleetListener, Recorder {
    private final RunContext run;
    private final List<Mention> unmatched;

    record Mention(String key, String pattern) {
        boolean matches(String id) {
            return IdPatterns.matches(pattern, id);
        }

        String note() {
            return key + " names '" + pattern + "', but no radio has such an id";
        }
    }

    UnmatchedIds(RunContext run) {
        this.run = run;
        unmatched = mentions(run.settings());
    }

    /** The notes that are certain before the run. */
    static List<String> foreseen(ScenarioSettings settings) {
        List<Mention> mentions = mentions(settings);
        if (mentions.isEmpty() || !new Roster(settings).isComplete()) {
            return List.of();
        }
        Stream.of(
                        settings.driving().vehicles().stream()
                                .filter(ListedVehicle::radio)
                                .map(ListedVehicle::id),
                        settings.driving().platoons().stream().flatMap(platoon -> platoon.allIds().stream()),
                        settings.roadsideUnits().stream().map(RoadsideUnit::id))
                .flatMap(ids -> ids)
                .forEach(id -> mentions.removeIf(mention -> mention.matches(id)));
        if (settings.driving().traffic().isPresent()) {
            mentions.removeIf(mention -> mention.matches(TrafficSettings.ID_PREFIX)
                    || mention.pattern().startsWith(TrafficSettings.ID_PREFIX));
        }
        return mentions.stream().map(Mention::note).toList();
    }

    @Override
    public void entered(Vehicle vehicle) {
        if (vehicle.hasAntenna()) {
            unmatched.removeIf(mention -> mention.matches(vehicle.id()));
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        unmatched.forEach(mention -> run.note(mention.note()));
    }

    private static List<Mention> mentions(ScenarioSettings settings) {
        List<Mention> mentions = stationMentions(settings);
        List<String> link = settings.metrics().link();
        add(mentions, "metrics.link", link.stream().skip(1).toList());
        return mentions;
    }

    /** Those that a mere antenna cannot answer to. */
    static List<Mention> stationMentions(ScenarioSettings settings) {
        var mentions = new ArrayList<Mention>();
        settings.faults().forEach(fault -> {
            add(mentions, "faults", fault.senders());
            add(mentions, "faults", fault.receivers());
        });
        settings.applications().forEach(entry -> {
            add(mentions, "applications", entry.nodes());
            if (entry.application() instanceof HazardWarning warning) {
                add(mentions, "applications", List.of(warning.origin()));
            }
        });
        settings.sumo()
                .ifPresent(sumo -> sumo.platoons().forEach(convoy -> add(mentions, "sumo.platoons", convoy.allIds())));
        add(
                mentions,
                "metrics.link",
                settings.metrics().link().stream().limit(1).toList());
        return mentions;
    }

    private static void add(List<Mention> mentions, String key, List<String> patterns) {
        patterns.forEach(pattern -> mentions.add(new Mention(key, pattern)));
    }
}

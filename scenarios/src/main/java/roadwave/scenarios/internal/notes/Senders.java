package roadwave.scenarios.internal.notes;

import java.util.List;
import java.util.stream.Stream;
import roadwave.facilities.internal.ApplicationSettings;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.den.BrakeLight;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.mobility.internal.highway.ListedVehicle;
import roadwave.mobility.internal.traffic.TrafficSettings;
import roadwave.scenarios.internal.settings.RoadsideUnit;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Which radios are certain to send nothing. */
record Senders(ScenarioSettings settings, Roster roster) {
    /** False unless the patterns match some radio, and can match none that sends. */
    boolean areAllSilent(List<String> patterns) {
        if (patterns.isEmpty() || hasUsersApplication() || forwardsWarnings()) {
            return false;
        }
        List<String> vehicles = Stream.concat(
                        settings.driving().vehicles().stream()
                                .filter(ListedVehicle::radio)
                                .map(ListedVehicle::id),
                        settings.driving().platoons().stream().flatMap(platoon -> platoon.allIds().stream()))
                .filter(id -> IdPatterns.anyMatches(patterns, id))
                .toList();
        List<RoadsideUnit> units = settings.roadsideUnits().stream()
                .filter(unit -> IdPatterns.anyMatches(patterns, unit.id()))
                .toList();
        List<String> ids = Stream.concat(vehicles.stream(), units.stream().map(RoadsideUnit::id))
                .toList();
        return !ids.isEmpty()
                && patterns.stream().allMatch(pattern -> ids.contains(pattern) || !mayMatchUnlisted(pattern))
                && ids.stream().noneMatch(this::warnsOfHazard)
                && vehicles.stream().noneMatch(this::vehicleSends)
                && units.stream().noneMatch(unit -> unit.sendsCams() && roster.sendsCams());
    }

    boolean mayUnicast() {
        return roster.hasManoeuvres() || hasUsersApplication();
    }

    /** It may send anything, and make any radio acknowledge. */
    boolean hasUsersApplication() {
        return settings.applications().stream()
                .anyMatch(entry ->
                        !(entry.application() instanceof BrakeLight || entry.application() instanceof HazardWarning));
    }

    private boolean forwardsWarnings() {
        return settings.applications().stream()
                .map(ApplicationSettings::application)
                .anyMatch(application -> (application instanceof BrakeLight light
                                && light.geoBroadcast().isPresent())
                        || (application instanceof HazardWarning warning
                                && warning.geoBroadcast().isPresent()));
    }

    private boolean mayMatchUnlisted(String pattern) {
        return !roster.isComplete()
                || (settings.driving().traffic().isPresent()
                        && (IdPatterns.matches(pattern, TrafficSettings.ID_PREFIX)
                                || pattern.startsWith(TrafficSettings.ID_PREFIX)));
    }

    private boolean warnsOfHazard(String id) {
        return settings.applications().stream()
                .anyMatch(entry -> entry.application() instanceof HazardWarning warning
                        && warning.origin().equals(id));
    }

    private boolean vehicleSends(String id) {
        return roster.sendsCams()
                || roster.hasManoeuvres()
                || settings.applications().stream()
                        .anyMatch(entry ->
                                entry.application() instanceof BrakeLight && IdPatterns.anyMatches(entry.nodes(), id));
    }
}

package roadwave.scenarios.internal.notes;

import roadwave.engine.internal.Time;
import roadwave.facilities.internal.ApplicationSettings;
import roadwave.facilities.internal.GeoSettings;
import roadwave.facilities.internal.IdPatterns;
import roadwave.facilities.internal.den.BrakeLight;
import roadwave.facilities.internal.den.HazardWarning;
import roadwave.input.internal.Binder;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on the built-in {@code applications}. */
record ApplicationNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    private static final HazardWarning PLAIN_WARNING = Binder.parse("{origin: any, start: 0 s}", HazardWarning.class);
    private static final GeoSettings PLAIN_GEO = Binder.parse("{}", GeoSettings.class);

    void write() {
        for (int index = 0; index < settings.applications().size(); index++) {
            ApplicationSettings entry = settings.applications().get(index);
            String key = "applications." + index;
            if (entry.application() instanceof HazardWarning warning) {
                if (!IdPatterns.anyMatches(entry.nodes(), warning.origin())) {
                    notes.add(key + " never warns: its origin is not among its nodes");
                } else if (!notes.startsTooLate(key, warning.startS())) {
                    repeats(notes.section(key, warning, PLAIN_WARNING), warning);
                    boolean isFromUnit = settings.roadsideUnits().stream()
                            .anyMatch(unit -> unit.id().equals(warning.origin()));
                    warning.geoBroadcast().ifPresent(geo -> area(key, geo, warning.radiusM(), isFromUnit));
                    if (Time.fromSeconds(warning.startS()) < settings.warmupNs()) {
                        notes.add(key + " starts within the warm-up, so its warning has no latency"
                                + (roster.isComplete() ? "" : " unless its origin enters after that"));
                    }
                }
            } else if (entry.application() instanceof BrakeLight light) {
                light.geoBroadcast().ifPresent(geo -> area(key, geo, light.radiusM(), false));
                if (roster.isComplete()) {
                    brakeLight(key, light);
                }
            }
        }
    }

    private void area(String key, GeoSettings geo, double radiusM, boolean isFromUnit) {
        Section section = notes.section(key + ".geoBroadcast", geo, PLAIN_GEO);
        boolean isCircle = geo.shape() == GeoSettings.Shape.CIRCLE;
        if (isCircle) {
            section.idle("the area is a circle", "halfWidth");
        }
        if (isCircle && geo.offsetM() == 0) {
            section.idle("the area is a circle around the originator", "azimuth");
        } else if (isFromUnit && geo.azimuthDeg().isEmpty()) {
            notes.add(section.path("azimuth") + " is not set, and a roadside unit faces north; 90 deg lies along x");
        }
        if (Math.abs(geo.offsetM()) > radiusM) {
            section.remark(
                    "offset", "puts the originator outside the area, and no station outside forwards towards it");
        }
        if (geo.hopLimit() == 1) {
            section.idle("the hop limit is 1", "forwarding");
        }
    }

    private static void repeats(Section section, HazardWarning warning) {
        if (warning.durationS() > warning.validityS()) {
            section.remark(
                    "duration",
                    "is cut short: the repeats end with the validity of " + Notes.seconds(warning.validityS()));
        }
        if (warning.intervalS() > Math.min(warning.durationS(), warning.validityS())) {
            section.idle("the warning ends before its first repeat", "interval");
        }
    }

    private void brakeLight(String key, BrakeLight light) {
        boolean canBrakeHarder = !roster.isScripted()
                && roster.types(Roster.Group::hasRadios).stream()
                        .map(roster::type)
                        .anyMatch(type -> type.engine().maxDecelerationMps2().max() > light.decelerationMps2());
        if (!canBrakeHarder) {
            notes.add(key + " never warns: no vehicle with a radio can brake harder than its deceleration");
        }
    }
}

package roadwave.scenarios.internal.notes;

import java.util.List;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.mobility.internal.highway.Stretch;
import roadwave.mobility.internal.road.Sidestep;
import roadwave.mobility.internal.traffic.TrafficSettings;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;

/** Notes on {@code road}, {@code traffic} and listed {@code vehicles}. */
record RoadNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    void write() {
        DrivingSettings driving = settings.driving();
        Section road = notes.top().section("road");
        if (driving.traffic().isPresent()) {
            traffic(driving.traffic().get(), road);
        } else if (driving.platoons().isEmpty()) {
            road.idleBut("only platoons and traffic drive on the road");
        } else {
            road.idle("it is what traffic fills, and there is none", "length");
            if (driving.vehicles().isEmpty()) {
                road.idle("nothing drives the other way", "directions");
            }
            if (!roster.hasManoeuvres()) {
                road.idle("nothing on the road changes lane", "laneChange");
                if (driving.vehicles().isEmpty()
                        && driving.platoons().stream().allMatch(platoon -> platoon.lane() == 0)) {
                    road.idle("only lane 0 is used", "lanes", "laneWidth");
                }
            }
        }
        for (int vehicle = 0; vehicle < driving.vehicles().size(); vehicle++) {
            List<Sidestep> steps = driving.vehicles().get(vehicle).sidesteps();
            for (int step = 0; step < steps.size(); step++) {
                notes.startsTooLate(
                        "vehicles." + vehicle + ".sidesteps." + step,
                        steps.get(step).atS());
            }
        }
    }

    private void traffic(TrafficSettings given, Section road) {
        DrivingSettings driving = settings.driving();
        Section traffic = notes.section(
                "traffic", given, Notes.DEFAULTS.driving().traffic().orElseThrow());
        Stretch stretch = Stretch.of(driving, settings.vehicleTypes());
        long most = given.countOneWay(stretch.lengthM(), driving.road().directions(), true);
        if (most == 0) {
            traffic.idleBut("the traffic's density gives no vehicle on this road");
            return;
        }
        if (given.trucksAmong(most) == 0) {
            traffic.idle("the traffic has no trucks", "truckSpeed", "truckType");
            traffic.idle("it rounds to no truck", "truckShare");
        } else if (given.trucksAmong(most) == most) {
            traffic.idle("the traffic has no cars", "carSpeed", "carType");
        }
        if (given.radiosAmong(most) == 0 && given.equippedShare() > 0) {
            traffic.remark("equippedShare", "rounds to no radio");
        }
        if (driving.platoons().isEmpty()) {
            traffic.idle("there is no platoon", "aroundPlatoons");
        } else if (stretch.followsPlatoons()) {
            road.idle("traffic fills only traffic.aroundPlatoons to either side of the platoons", "length");
        }
        if (driving.road().lanes() == 1) {
            traffic.idle("the road has one lane", "mobil");
            road.idle("the road has one lane", "laneChange");
        }
    }
}

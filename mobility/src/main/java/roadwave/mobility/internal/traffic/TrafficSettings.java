package roadwave.mobility.internal.traffic;

import static roadwave.input.Range.FRACTION;
import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;
import static roadwave.input.Unit.PER_KILOMETRE;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.road.RoadSettings;

/** The scenario's {@code traffic}. */
public record TrafficSettings(
        @Setting(unit = PER_KILOMETRE, range = NOT_NEGATIVE, doc = "Vehicles over all lanes of both directions.")
        double densityPerKm,

        @Setting(orElse = "0", range = FRACTION, doc = "Share of trucks.")
        double truckShare,

        @Setting(orElse = "1", range = FRACTION, doc = "Share of vehicles with a radio.")
        double equippedShare,

        @Setting(unit = METRE_PER_SECOND, orElse = "120 km/h", range = POSITIVE, doc = "Mean set speed of cars.")
        double carSpeedMps,

        @Setting(unit = METRE_PER_SECOND, orElse = "80 km/h", range = POSITIVE, doc = "Mean set speed of trucks.")
        double truckSpeedMps,

        @Setting(orElse = "0.1", range = FRACTION, doc = "Set speeds are uniform within this share of their mean.")
        double speedSpread,

        @Setting(orElse = "[]", doc = "Lanes toward +x that traffic keeps out of, such as a platoon's.")
        List<Integer> reservedLanes,

        @Setting(
                unit = METRE,
                range = POSITIVE,
                doc =
                        "Fills only this far ahead of and behind the platoons; 2 km by default, but a road of up to 10 km is filled whole.")
        OptionalDouble aroundPlatoonsM,

        @Setting(orElse = "{}", doc = "Car following.") Idm idm,
        @Setting(orElse = "{}", doc = "Lane changes.") Mobil mobil,

        @Setting(orElse = "car", doc = "The cars' name in vehicleTypes.")
        String carType,

        @Setting(orElse = "truck", doc = "The trucks' name in vehicleTypes.")
        String truckType) {

    /** How the id of every vehicle of the traffic starts. */
    public static final String ID_PREFIX = "traffic.";

    public void check(Map<String, VehicleType> types, RoadSettings road, double stretchM) {
        reservedLanes.forEach(lane -> road.requireLane("traffic.reservedLanes", lane));
        int openLanes = road.lanes() - Set.copyOf(reservedLanes).size();
        if (openLanes == 0) {
            throw new SettingException("traffic.reservedLanes", "expected at least one lane left for traffic");
        }
        if (count(stretchM) > Fleet.MOST_VEHICLES) {
            throw new SettingException(
                    "traffic.density",
                    "gives more than the limit of " + Fleet.MOST_VEHICLES + " vehicles on this road");
        }
        double meanLengthM = (1 - truckShare)
                        * VehicleType.require(types, "traffic.carType", carType).lengthM()
                + truckShare
                        * VehicleType.require(types, "traffic.truckType", truckType)
                                .lengthM();
        double jamPerKm = Math.floor(road.directions() * openLanes * 1000 / (meanLengthM + idm.standstillGapM()));
        if (densityPerKm > jamPerKm) {
            throw new SettingException(
                    "traffic.density",
                    "expected at most " + (long) jamPerKm + " /km, which fills these lanes bumper to bumper");
        }
    }

    /** One direction's part of {@link #count}; an odd vehicle drives toward +x. */
    public long countOneWay(double stretchM, int directions, boolean isForward) {
        return (count(stretchM) + (isForward ? directions - 1 : 0)) / directions;
    }

    public long trucksAmong(long vehicles) {
        return Math.round((double) vehicles * truckShare);
    }

    public long radiosAmong(long vehicles) {
        return Math.round((double) vehicles * equippedShare);
    }

    public long count(double stretchM) {
        return Math.round(densityPerKm * stretchM / 1000);
    }
}

package roadwave.mobility.internal.highway;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Range.POSITIVE;
import static roadwave.input.Unit.METRE;
import static roadwave.input.Unit.METRE_PER_SECOND;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Fleet;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.control.ControlSettings;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.platoon.Lineup;
import roadwave.mobility.internal.platoon.Manoeuvre;
import roadwave.mobility.internal.road.RoadSettings;

/** An entry of the scenario's {@code platoons}. */
public record PlatoonSettings(
        @Setting(orElse = "p", doc = "Members are named ID.0 (the leader), ID.1 and so on.")
        String id,

        @Setting(orElse = "8", range = POSITIVE, doc = "Number of members, the leader included.")
        int size,

        @Setting(orElse = "car", doc = "A name from vehicleTypes, or a list that repeats from the leader back.")
        List<String> type,

        @Setting(orElse = "0", range = NOT_NEGATIVE, doc = "0 is the rightmost.")
        int lane,

        @Setting(unit = METRE, orElse = "1000 m", doc = "The leader's front bumper along x.")
        double positionM,

        @Setting(
                unit = METRE_PER_SECOND,
                range = NOT_NEGATIVE,
                doc = "At the start; 100 km/h by default, or a measured profile's first.")
        OptionalDouble speedMps,

        @Setting(orElse = "constant", doc = "What the leader does.")
        LeaderProfile leader,

        @Setting(inline = true) ControlSettings control,

        @Setting(orElse = "[]", doc = "Joins, leaves, lane changes, merges and splits.")
        List<Manoeuvre> manoeuvres)
        implements Lineup {

    public PlatoonSettings {
        if (size > Fleet.MOST_VEHICLES) {
            throw new SettingException("size", "expected at most the limit of " + Fleet.MOST_VEHICLES + " vehicles");
        }
        if (type.isEmpty()) {
            throw new SettingException("type", "expected at least one vehicle type");
        }
        speedMps = OptionalDouble.of(speedMps.orElseGet(leader::startSpeedMps));
    }

    @Override
    public List<String> memberIds() {
        return allIds().subList(0, size);
    }

    /** Joiners are numbered on from the members. Every step compares these, which is fastest where equal ones are one object. */
    @Override
    public List<String> allIds() {
        long joiners =
                manoeuvres.stream().filter(Manoeuvre.Join.class::isInstance).count();
        return IntStream.range(0, size + (int) joiners)
                .mapToObj(member -> (id + "." + member).intern())
                .toList();
    }

    String typeOf(int member) {
        return type.get(member % type.size());
    }

    double steadyGapM() {
        return control.controller().steadyGapM(speedMps.orElseThrow());
    }

    /** The last member's rear bumper at the start. */
    public double rearM(Map<String, VehicleType> types) {
        double lengthsM = IntStream.range(0, size)
                .mapToDouble(member ->
                        VehicleType.require(types, "type", typeOf(member)).lengthM())
                .sum();
        return positionM - lengthsM - (size - 1) * steadyGapM();
    }

    /** Checks what depends on the rest of the scenario; {@code key} is this platoon's path. */
    public void check(String key, Map<String, VehicleType> types, RoadSettings road) {
        type.forEach(name -> VehicleType.require(types, key + ".type", name));
        road.requireLane(key + ".lane", lane);
        if (!(steadyGapM() >= 0) || Double.isInfinite(steadyGapM())) {
            throw new SettingException(
                    key + ".controller", "has a steady gap of " + steadyGapM() + " m; expected 0 or more");
        }
        for (int index = 0; index < manoeuvres.size(); index++) {
            Manoeuvre manoeuvre = manoeuvres.get(index);
            String own = key + ".manoeuvres." + index;
            if (manoeuvre instanceof Manoeuvre.InLane move) {
                road.requireLane(own + ".lane", move.lane());
            }
            if (manoeuvre instanceof Manoeuvre.Join join) {
                VehicleType.require(types, own + ".type", join.type());
                if (join.vehicle().isPresent()) {
                    throw new SettingException(
                            own + ".vehicle", "is for sumo.platoons; here a join adds a vehicle of its own");
                }
            }
        }
    }
}

package roadwave.scenarios.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import roadwave.facilities.internal.cam.NoCams;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.highway.DrivingSettings;
import roadwave.mobility.internal.highway.PlatoonSettings;
import roadwave.mobility.internal.highway.Stretch;
import roadwave.mobility.internal.platoon.Manoeuvre;
import roadwave.mobility.internal.traffic.TrafficSettings;
import roadwave.phy.internal.access.Waveform;

/** Who takes part in a run, as far as its settings tell. Those of a trace or of SUMO are not listed. */
public final class Roster {
    private final ScenarioSettings settings;
    private final List<Group> groups = new ArrayList<>();
    private long radios;

    /** Where vehicles come from. */
    public enum Source {
        LISTED,
        PLATOON,
        TRAFFIC
    }

    /** Vehicles of one type and source. */
    public record Group(String type, Source source, long count, boolean hasRadios) {}

    public Roster(ScenarioSettings settings) {
        this.settings = settings;
        DrivingSettings driving = settings.driving();
        driving.vehicles().forEach(listed -> add(listed.type(), Source.LISTED, 1, listed.radio() ? 1 : 0));
        driving.platoons().forEach(this::add);
        driving.traffic().ifPresent(this::add);
        radios += settings.roadsideUnits().size();
    }

    /** False where a trace or SUMO brings more vehicles, of which nothing is known here. */
    public boolean isComplete() {
        return settings.trace().isEmpty() && settings.sumo().isEmpty();
    }

    /** The names of the types that have a listed group of this kind, in the scenario's order. */
    public Set<String> types(Predicate<Group> kind) {
        var types = new LinkedHashSet<String>();
        groups.stream().filter(kind).forEach(group -> types.add(group.type()));
        return types;
    }

    /** The types of the listed groups that have radios, and those of the roadside units that send. */
    public List<VehicleType> senderTypes() {
        return Stream.concat(
                        types(Group::hasRadios).stream().map(this::type),
                        settings.roadsideUnits().stream()
                                .filter(unit -> unit.sendsCams()
                                        || !settings.applications().isEmpty())
                                .map(RoadsideUnit::asType))
                .toList();
    }

    /** Those in use. Vehicles that are not listed are taken to have no radio settings of their own. */
    public List<Waveform> senderWaveforms() {
        return Stream.concat(
                        senderTypes().stream(),
                        Stream.of(VehicleType.sized(1, 1, 1)).filter(any -> !isComplete()))
                .map(VehicleType::radio)
                .distinct()
                .map(settings::waveformOf)
                .toList();
    }

    public VehicleType type(String name) {
        return VehicleType.require(settings.vehicleTypes(), "type", name);
    }

    public long count(Predicate<Group> kind) {
        return groups.stream().filter(kind).mapToLong(Group::count).sum();
    }

    /** The most radios there can be at once. */
    public long mostRadios() {
        return isComplete() ? radios : Integer.MAX_VALUE;
    }

    /** Whether a vehicle can stand between two others, or between others and roadside units. */
    public boolean mayHaveBlocker() {
        long vehicles = count(group -> true);
        return !isComplete()
                || (vehicles > 0 && vehicles + settings.roadsideUnits().size() > 2);
    }

    /** Whether all vehicles are listed ones, which keep their speed and heading. */
    public boolean isScripted() {
        return isComplete() && count(group -> group.source() != Source.LISTED) == 0;
    }

    public boolean isParked() {
        return isScripted()
                && settings.driving().vehicles().stream()
                        .allMatch(listed ->
                                listed.speedMps() == 0 && listed.sidesteps().isEmpty());
    }

    public boolean hasManoeuvres() {
        return settings.driving().platoons().stream()
                        .anyMatch(platoon -> !platoon.manoeuvres().isEmpty())
                || settings.sumo().stream()
                        .flatMap(sumo -> sumo.platoons().stream())
                        .anyMatch(platoon -> !platoon.manoeuvres().isEmpty());
    }

    public boolean relays() {
        return settings.driving().platoons().stream()
                        .anyMatch(platoon -> platoon.control().relay().isOn())
                || settings.sumo().stream()
                        .flatMap(sumo -> sumo.platoons().stream())
                        .anyMatch(platoon -> platoon.control().relay().isOn());
    }

    public boolean sendsCams() {
        return !(settings.cam().policy() instanceof NoCams);
    }

    /** Whether anything but CAMs can go on air. */
    public boolean maySendMessages() {
        return hasManoeuvres() || !settings.applications().isEmpty();
    }

    private void add(PlatoonSettings platoon) {
        int kinds = platoon.type().size();
        for (int kind = 0; kind < kinds; kind++) {
            int members = (platoon.size() - kind + kinds - 1) / kinds;
            add(platoon.type().get(kind), Source.PLATOON, members, members);
        }
        for (Manoeuvre manoeuvre : platoon.manoeuvres()) {
            if (manoeuvre instanceof Manoeuvre.Join join) {
                add(join.type(), Source.PLATOON, 1, 1);
            }
        }
    }

    private void add(TrafficSettings traffic) {
        double stretchM =
                Stretch.of(settings.driving(), settings.vehicleTypes()).lengthM();
        int directions = settings.driving().road().directions();
        for (int direction = 0; direction < directions; direction++) {
            long count = traffic.countOneWay(stretchM, directions, direction == 0);
            long equipped = traffic.radiosAmong(count);
            long trucks = traffic.trucksAmong(count);
            // Chance decides which type gets the radios.
            add(new Group(traffic.carType(), Source.TRAFFIC, count - trucks, equipped > 0));
            add(new Group(traffic.truckType(), Source.TRAFFIC, trucks, equipped > 0));
            radios += equipped;
        }
    }

    private void add(String type, Source source, long count, long equipped) {
        add(new Group(type, source, count, equipped > 0));
        radios += equipped;
    }

    private void add(Group group) {
        if (group.count() > 0) {
            groups.add(group);
        }
    }
}

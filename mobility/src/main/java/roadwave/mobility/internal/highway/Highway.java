package roadwave.mobility.internal.highway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Phase;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.platoon.Crews;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.Crashes;
import roadwave.mobility.internal.road.RoadVehicle;
import roadwave.mobility.internal.road.Strangers;
import roadwave.mobility.internal.traffic.Traffic;

/** Puts a scenario's listed vehicles, platoons and traffic into the fleet, and steps them. */
public final class Highway {
    private static final long STEP_NS = 100 * Time.MILLISECOND_NS;

    private final DrivingContext context;
    private final Crashes crashes;
    private final List<Carriageway> carriageways;
    private final Strangers strangers;
    private final List<Scripted> scripted = new ArrayList<>();
    private final List<RoadPlatoon> platoons = new ArrayList<>();
    private final List<Traffic> traffic = new ArrayList<>();

    /** A listed vehicle that needs attention at each step; {@code onRoad} is null unless others can meet it. */
    private record Scripted(
            ListedVehicle script,
            Vehicle vehicle,
            @Nullable Carriageway carriageway,
            @Nullable RoadVehicle onRoad) {}

    /** Everything is added in order of id, so that the order in the file cannot matter. */
    private Highway(DrivingSettings settings, DrivingContext context) {
        this.context = context;
        crashes = new Crashes(context);
        context.fleet().addListener(crashes);
        boolean isUsed = !settings.platoons().isEmpty() || settings.traffic().isPresent();
        carriageways = Stream.of(true, false)
                .limit(isUsed ? settings.road().directions() : 0)
                .map(forward -> new Carriageway(settings.road(), forward, context, crashes))
                .toList();
        strangers = new Strangers(carriageways, crashes::isOnRoad);
        if (isUsed) {
            context.fleet().addListener(strangers);
        }
        settings.vehicles().stream()
                .sorted(Comparator.comparing(ListedVehicle::id))
                .forEach(this::add);
        var crews = new Crews(settings.platoons(), context);
        settings.platoons().stream()
                .sorted(Comparator.comparing(PlatoonSettings::id))
                .forEach(platoon -> platoons.add(new RoadPlatoon(platoon, crews, carriageways.get(0))));
        platoons.forEach(platoon -> platoon.meet(platoons));
        settings.traffic().ifPresent(background -> {
            Stretch stretch = Stretch.of(settings, context.types());
            DoubleSupplier startM = () -> stretch.startM(
                    platoons.stream().mapToDouble(RoadPlatoon::leaderPositionM).average());
            carriageways.forEach(
                    carriageway -> traffic.add(new Traffic(background, carriageway, stretch.lengthM(), startM)));
        });
        carriageways.forEach(carriageway -> carriageway.sort(0));
    }

    public static void start(DrivingSettings settings, DrivingContext context) {
        new Highway(settings, context).schedule();
    }

    private void schedule() {
        if (!carriageways.isEmpty() || !scripted.isEmpty()) {
            context.scheduler().every("road", Phase.MOBILITY, 0, STEP_NS, this::step);
        }
        if (!platoons.isEmpty()) {
            context.scheduler().every("platoons", Phase.MOBILITY, 0, RoadPlatoon.STEP_NS, this::stepPlatoons);
        }
    }

    private void add(ListedVehicle listed) {
        Equipment equipment = listed.radio() ? Equipment.ONBOARD : Equipment.NONE;
        Vehicle vehicle = context.fleet()
                .add(listed.id(), listed.type(), context.type(listed.type()), equipment, listed.motion(0));
        crashes.addScripted(vehicle);
        Carriageway along = carriageways.stream()
                .filter(each -> Math.IEEEremainder(listed.headingDeg() - each.headingDeg(), 360) == 0)
                .findAny()
                .orElse(null);
        if (along != null || !listed.sidesteps().isEmpty()) {
            RoadVehicle onRoad = along == null ? null : along.addUndriven(vehicle);
            if (onRoad != null) {
                crashes.add(onRoad);
            }
            scripted.add(new Scripted(listed, vehicle, along, onRoad));
            follow(scripted.get(scripted.size() - 1), 0);
        }
    }

    private void step() {
        double nowS = context.nowS();
        scripted.forEach(each -> follow(each, nowS));
        strangers.look(context.scheduler().nowNs());
        carriageways.forEach(carriageway -> carriageway.sort(nowS));
        traffic.forEach(Traffic::step);
        scripted.forEach(each -> holdWreck(each, nowS));
        platoons.forEach(RoadPlatoon::lookAhead);
        if (!carriageways.isEmpty()) {
            crashes.lookAhead(Time.toSeconds(STEP_NS));
        }
    }

    /** A crash at the very instant of a step comes before it. */
    private void stepPlatoons() {
        crashes.tryWatched();
        platoons.forEach(RoadPlatoon::step);
    }

    private void follow(Scripted each, double nowS) {
        RoadVehicle onRoad = each.onRoad();
        if (onRoad != null && onRoad.isWrecked()) {
            onRoad.advance(nowS);
            onRoad.accelerate(0);
        } else if (!each.script().sidesteps().isEmpty() && !crashes.isWreck(each.vehicle())) {
            context.fleet().move(each.vehicle(), each.script().motion(nowS));
        }
        if (onRoad != null && each.carriageway() != null) {
            onRoad.occupy(each.carriageway()
                    .lanesAt(each.vehicle().motion().yM(), each.vehicle().type().widthM()));
        }
    }

    private static void holdWreck(Scripted each, double nowS) {
        if (each.onRoad() != null && each.carriageway() != null && each.onRoad().isWrecked()) {
            RoadVehicle ahead = each.carriageway().ahead(each.onRoad(), nowS);
            if (ahead != null) {
                each.onRoad().keepBehind(ahead, nowS);
            }
        }
    }
}

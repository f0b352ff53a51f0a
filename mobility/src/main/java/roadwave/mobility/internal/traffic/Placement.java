package roadwave.mobility.internal.traffic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import roadwave.input.SettingException;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/** Spreads a carriageway's share of the traffic over its open lanes, around whatever already stands there. */
final class Placement {
    private static final double CLEARANCE_M = 40;
    private static final double GENTLE_BRAKING_MPS2 = 1.5;

    private final TrafficSettings settings;
    private final Carriageway carriageway;
    private final double startM;
    private final double ringM;
    private final RandomGenerator random;

    record Place(Traffic.Driver driver, int lane, double positionM, double speedMps) {}

    /** A part of a lane that is taken, clearance included. */
    private record Taken(double fromM, double toM, double speedMps) {}

    Placement(TrafficSettings settings, Carriageway carriageway, double startM, double ringM) {
        this.settings = settings;
        this.carriageway = carriageway;
        this.startM = startM;
        this.ringM = ringM;
        random = carriageway.context().streams().stream("traffic", String.valueOf(carriageway.isForward()));
    }

    List<Place> fill() {
        carriageway.sort(0);
        long count = settings.countOneWay(ringM, carriageway.road().directions(), carriageway.isForward());
        int[] lanes = IntStream.range(0, carriageway.road().lanes())
                .filter(lane ->
                        !carriageway.isForward() || !settings.reservedLanes().contains(lane))
                .toArray();
        List<Traffic.Driver> drivers = drivers((int) count);
        var places = new ArrayList<Place>();
        for (int open = 0; open < lanes.length; open++) {
            fillLane(
                    lanes[open],
                    drivers.subList(open * drivers.size() / lanes.length, (open + 1) * drivers.size() / lanes.length),
                    places);
        }
        return places;
    }

    /** The shares of trucks and radios are met exactly; chance decides only who is which. */
    private List<Traffic.Driver> drivers(int count) {
        long trucks = settings.trucksAmong(count);
        long radios = settings.radiosAmong(count);
        var drivers = new ArrayList<Traffic.Driver>();
        for (int left = count; left > 0; left--) {
            boolean isTruck = random.nextInt(left) < trucks;
            boolean hasRadio = random.nextInt(left) < radios;
            trucks -= isTruck ? 1 : 0;
            radios -= hasRadio ? 1 : 0;
            double setSpeedMps = (isTruck ? settings.truckSpeedMps() : settings.carSpeedMps())
                    * (1 + settings.speedSpread() * (2 * random.nextDouble() - 1));
            drivers.add(new Traffic.Driver(
                    isTruck ? settings.truckType() : settings.carType(),
                    setSpeedMps,
                    hasRadio ? Equipment.ONBOARD : Equipment.NONE,
                    left));
        }
        return drivers;
    }

    /** Works backward from the end of the ring, so that each speed can suit the vehicle ahead. */
    private void fillLane(int lane, List<Traffic.Driver> drivers, List<Place> places) {
        Deque<Taken> taken = taken(lane);
        double longestM = drivers.stream().mapToDouble(this::lengthM).max().orElse(0);
        double freeM = ringM
                - drivers.stream().mapToDouble(this::lengthM).sum()
                - taken.stream()
                        .mapToDouble(part -> part.toM() - part.fromM() + longestM)
                        .sum();
        double gapM = freeM / drivers.size();
        if (gapM < settings.idm().standstillGapM() / 2) {
            throw new SettingException(
                    "traffic.density", "leaves no room in lane " + lane + "; lower it, or lengthen the road");
        }
        double evenSpeedMps = Math.max(0, gapM - settings.idm().standstillGapM())
                / settings.idm().headwayS();
        double aheadSpeedMps = drivers.isEmpty()
                ? 0
                : Math.min(evenSpeedMps, drivers.get(drivers.size() - 1).setSpeedMps());
        double frontM = startM + ringM - gapM * random.nextDouble();
        for (Traffic.Driver driver : drivers) {
            double roomM = gapM;
            while (!taken.isEmpty()
                    && frontM - lengthM(driver) < taken.getLast().toM()) {
                Taken part = taken.removeLast();
                frontM = Math.min(frontM, part.toM()) - (part.toM() - part.fromM());
                aheadSpeedMps = part.speedMps();
                roomM = CLEARANCE_M;
            }
            double stoppableMps = Math.sqrt(aheadSpeedMps * aheadSpeedMps + 2 * GENTLE_BRAKING_MPS2 * roomM);
            aheadSpeedMps = Math.min(Math.min(evenSpeedMps, driver.setSpeedMps()), stoppableMps);
            places.add(new Place(driver, lane, frontM, aheadSpeedMps));
            frontM -= lengthM(driver) + gapM;
        }
    }

    /** From rear to front. Ahead of a moving vehicle there is room for it to stop, since traffic may start slowly. */
    private Deque<Taken> taken(int lane) {
        var taken = new ArrayDeque<Taken>();
        for (RoadVehicle vehicle : carriageway.vehicles()) {
            double frontM = vehicle.positionM(0);
            if (vehicle.occupies(lane) && frontM >= startM && frontM <= startM + ringM) {
                var part = new Taken(
                        frontM - vehicle.lengthM() - CLEARANCE_M,
                        frontM + CLEARANCE_M + Carriageway.safeGapM(vehicle.speedMps(0), 0),
                        vehicle.speedMps(0));
                while (!taken.isEmpty() && taken.getLast().toM() >= part.fromM()) {
                    Taken before = taken.removeLast();
                    part = new Taken(
                            Math.min(before.fromM(), part.fromM()),
                            Math.max(before.toM(), part.toM()),
                            before.speedMps());
                }
                taken.addLast(part);
            }
        }
        return taken;
    }

    private double lengthM(Traffic.Driver driver) {
        return carriageway.context().type(driver.type()).lengthM();
    }
}

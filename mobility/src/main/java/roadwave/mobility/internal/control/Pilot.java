package roadwave.mobility.internal.control;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import roadwave.engine.internal.ModelFailure;
import roadwave.input.internal.Models;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Announcement;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Headings;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.external.RemoteController;

/** The control unit of one platoon member: it gathers radar and CAMs, and asks the controller or its fallback. */
public final class Pilot implements Situation, PilotStatus {
    private final Vehicle vehicle;
    private final ControlSettings settings;
    private final Controller controller;

    /** Whether the controller has a state of its own, and so may listen to others from one step to the next. */
    private final boolean remembers;

    private final RadarSensor sensor;
    private final double stepS;
    private final DrivingContext context;
    private final Inbox inbox = new Inbox();
    private List<String> formation = List.of();
    private int place;
    private String predecessorId = "";

    /** The place of the member that it takes for its leader: the nearest ahead that says it leads, or else 0. */
    private int head;

    /** The places of those on whose CAMs it depends. */
    private int[] needed = {};

    /** Whether a CAM has come that may change the head, or who is needed. */
    private boolean hasNews;

    private VehicleState own;
    private Optional<Radar> radar = Optional.empty();
    private double aheadSpeedMps;
    private double setSpeedMps;
    private boolean fallenBack;
    private boolean cutOff;

    /** What is truly ahead in the vehicle's lanes. */
    public record Ahead(String id, double gapM, double speedMps) {
        public static final Ahead NOTHING = new Ahead("", Double.NaN, Double.NaN);
    }

    public Pilot(Vehicle vehicle, ControlSettings settings, double stepS, DrivingContext context) {
        this.vehicle = vehicle;
        this.settings = settings;
        this.stepS = stepS;
        this.context = context;
        controller = context.sessions().forOneVehicle(settings.controller(), vehicle.id());
        remembers = controller != settings.controller();
        sensor = new RadarSensor(settings.radar(), stepS, context.streams().stream("radar", vehicle.id()));
        own = vehicle.state(context.scheduler().nowNs());
        vehicle.setCommandedAccelerationMps2(0);
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public List<String> formation() {
        return formation;
    }

    public void setFormation(List<String> ids) {
        formation = ids;
        place = ids.indexOf(vehicle.id());
        predecessorId = place > 0 ? ids.get(place - 1) : "";
        inbox.arrange(ids);
        fallenBack &= place > 0;
        cutOff &= place > 0;
        follow(0);
        hasNews = true;
    }

    @Override
    public int place() {
        return place;
    }

    @Override
    public String predecessorId() {
        return predecessorId;
    }

    public void hear(VehicleState cam, Announcement announcement) {
        hasNews |= inbox.put(cam, announcement, context.nowS());
    }

    /** From the predecessor's newest CAM. */
    public Announcement predecessorsAnnouncement() {
        return place > 0 ? inbox.of(place - 1).announcement() : Announcement.NONE;
    }

    /** Starts a step, after the vehicle has moved. */
    public void sense(Ahead ahead) {
        vehicle.setGapM(ahead.gapM());
        context.listener().gapMeasured(ahead.gapM());
        own = vehicle.state(context.scheduler().nowNs());
        aheadSpeedMps = ahead.speedMps();
        vehicle.setRelativeSpeedMps(aheadSpeedMps - own.speedMps());
        radar = sensor.measure(ahead.gapM(), ahead.speedMps());
    }

    /**
     * Updates how a follower drives, and says whether it may {@linkplain #followMps2 follow}. Cooperative control
     * assumes that the radar's target is the predecessor.
     *
     * @param heldBack whether something else than the vehicle ahead keeps it from following, such as a signal
     */
    public boolean canFollow(Ahead ahead, boolean heldBack) {
        if (place == 0) {
            return false;
        }
        boolean isBehind = ahead.id().equals(predecessorId());
        if ((isBehind && !heldBack) == cutOff) {
            cutOff = !cutOff;

            log(
                    cutOff ? "cut off" : "reunited",
                    cutOff
                            ? "split from " + predecessorId() + ": " + (isBehind ? "held back" : whyNotBehind(ahead))
                            : "behind " + predecessorId());
        }
        watchCams();
        return !cutOff;
    }

    public void cruiseAt(double speedMps) {
        setSpeedMps = speedMps;
    }

    /** Lets a controller in another process know what {@link #followMps2} is about to ask. */
    public void prepareToFollow(double leaderTopSpeedMps) {
        if (controller instanceof RemoteController remote && !fallenBack) {
            cruiseAt(leaderTopSpeedMps + settings.cruise().marginMps());
            remote.askAhead(this);
        }
    }

    /** The command for following the platoon, whose leader drives at most the given speed. */
    public double followMps2(double leaderTopSpeedMps) {
        cruiseAt(leaderTopSpeedMps
                + (controller instanceof Cruise ? 0 : settings.cruise().marginMps()));
        Controller active =
                fallenBack && settings.fallback() instanceof Fallback.ToAcc fallback ? fallback.acc() : controller;
        double commandMps2 = active.accelerationMps2(this);
        if (!Double.isFinite(commandMps2)) {
            throw new ModelFailure(String.format(
                    Locale.ROOT,
                    "the controller %s commanded %s m/s^2 for %s at %.2f s",
                    Models.nameOf(settings.controller().getClass()),
                    commandMps2,
                    vehicle.id(),
                    own.timeS()));
        }
        return commandMps2;
    }

    @Override
    public boolean isCooperating() {
        for (int member : needed) {
            if (member == head || member == place - 1) {
                return !fallenBack;
            }
        }
        return false;
    }

    public double steadyGapM() {
        return controller.steadyGapM(own.speedMps());
    }

    @Override
    public boolean hasFallenBack() {
        return fallenBack;
    }

    @Override
    public boolean isCutOff() {
        return cutOff;
    }

    @Override
    public double spacingErrorM() {
        if (place == 0) {
            return Double.NaN;
        }
        double gapM =
                cutOff ? context.fleet().find(predecessorId()).map(this::gapToM).orElse(Double.NaN) : vehicle.gapM();
        return gapM - steadyGapM();
    }

    @Override
    public double closingSpeedMps() {
        return own.speedMps() - aheadSpeedMps;
    }

    @Override
    public double dataAgeS(int member) {
        return inbox.of(member).dataAgeS(own.timeS());
    }

    @Override
    public double informationAgeS(int member) {
        return inbox.of(member).informationAgeS(own.timeS());
    }

    @Override
    public double stalestAgeS() {
        double stalestS = 0;
        for (int member : needed) {
            stalestS = Math.max(stalestS, informationAgeS(member));
        }
        return stalestS;
    }

    @Override
    public VehicleState own() {
        return own;
    }

    @Override
    public double stepS() {
        return stepS;
    }

    @Override
    public int index() {
        return place - head;
    }

    @Override
    public int platoonSize() {
        return formation.size() - head;
    }

    @Override
    public double cruiseMps2() {
        return settings.cruise().accelerationMps2(own.speedMps(), setSpeedMps);
    }

    @Override
    public Optional<Radar> radar() {
        return radar;
    }

    @Override
    public Optional<Heard> cam(int member) {
        VehicleState state = inbox.of(head + member).cam();
        if (state == null) {
            return Optional.empty();
        }
        double ageS = informationAgeS(head + member);
        double gainedMps = settings.prediction() ? state.accelerationMps2() * ageS : 0;
        return Optional.of(new Heard(state, ageS, Math.max(0, state.speedMps() + gainedMps)));
    }

    private void watchCams() {
        if (hasNews) {
            hasNews = false;
            follow(nearestLeader());
        } else if (remembers) {
            needed = listNeeded();
        }
        if (settings.fallback() instanceof Fallback.ToAcc fallback
                && fallenBack != (stalestAgeS() > fallback.afterS() || (fallenBack && lacksAnyCam()))) {
            fallenBack = !fallenBack;
            log(fallenBack ? "fallback" : "return", fallenBack ? "stale CAMs, now on ACC" : "fresh CAMs");
        }
    }

    private String whyNotBehind(Ahead ahead) {
        if (context.fleet().find(predecessorId()).isEmpty()) {
            return "it is not on the road";
        }
        return (ahead.id().isEmpty() ? "nothing" : ahead.id()) + " is ahead";
    }

    private int nearestLeader() {
        int leader = place - 1;
        while (leader > 0 && !inbox.of(leader).announcement().leads()) {
            leader--;
        }
        return leader;
    }

    private void follow(int leader) {
        head = leader;
        needed = listNeeded();
        if (place > 0) {
            IntStream.concat(IntStream.of(head, place - 1), Arrays.stream(needed))
                    .forEach(member -> inbox.of(member).need(context.nowS()));
        }
    }

    private int[] listNeeded() {
        int[] members = new int[formation.size()];
        int count = 0;
        for (int member = 0; member < members.length; member++) {
            if (dependsOn(member)) {
                members[count++] = member;
            }
        }
        return Arrays.copyOf(members, count);
    }

    /** Consensus also waits for one CAM of every member ahead. */
    private boolean dependsOn(int member) {
        return place > 0
                && member >= head
                && member != place
                && (controller.listensTo(member - head, place - head)
                        || (controller instanceof Consensus
                                && member < place
                                && inbox.of(member).cam() == null));
    }

    @Override
    public boolean lacksAnyCam() {
        for (int member : needed) {
            if (inbox.of(member).cam() == null) {
                return true;
            }
        }
        return false;
    }

    /** Along the road where both head the same way, and so whatever their lanes; otherwise as the crow flies. */
    private double gapToM(Vehicle other) {
        VehicleState there = other.state(context.scheduler().nowNs());
        double dxM = there.xM() - own.xM();
        double dyM = there.yM() - own.yM();
        double aheadM = there.headingDeg() == own.headingDeg()
                ? dxM * Headings.unitX(own.headingDeg()) + dyM * Headings.unitY(own.headingDeg())
                : StrictMath.hypot(dxM, dyM);
        return aheadM - there.lengthM();
    }

    private void log(String event, String detail) {
        context.listener().happened(vehicle.id(), event, detail);
    }
}

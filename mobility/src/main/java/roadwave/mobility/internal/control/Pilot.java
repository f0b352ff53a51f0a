package roadwave.mobility.internal.control;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.ModelFailure;
import roadwave.input.internal.Models;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.DrivingListener;
import roadwave.mobility.internal.Vehicle;

/** The control unit of one platoon member: it gathers radar and CAMs, and asks the controller or its fallback. */
public final class Pilot implements Situation {
    private final Vehicle vehicle;
    private final ControlSettings settings;
    private final Controller controller;
    private final RadarSensor sensor;
    private final double stepS;
    private final DrivingListener listener;
    private final Map<String, Arrival> cams = new HashMap<>();

    private List<String> formation = List.of();
    /** The same CAMs by place in the formation, since every step asks for them several times. */
    private @Nullable Arrival[] byMember = new Arrival[0];

    private int index;
    private double formedS;
    private VehicleState own;
    private Optional<Radar> radar = Optional.empty();
    private double aheadSpeedMps;
    private double setSpeedMps;
    private boolean fallenBack;

    private record Arrival(VehicleState state, double timeS) {}

    public Pilot(Vehicle vehicle, ControlSettings settings, double stepS, DrivingContext context) {
        this.vehicle = vehicle;
        this.settings = settings;
        this.stepS = stepS;
        listener = context.listener();
        controller = settings.controller().forOneVehicle();
        sensor = new RadarSensor(settings.radar(), stepS, context.streams().stream("radar", vehicle.id()));
        own = vehicle.state(context.scheduler().nowNs());
        vehicle.setCommandedAccelerationMps2(0);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    /** The members' ids from the leader back, as far as this vehicle knows. */
    public List<String> formation() {
        return formation;
    }

    public void setFormation(List<String> ids) {
        formedS = index > 0 ? formedS : own.timeS();
        formation = ids;
        index = ids.indexOf(vehicle.id());
        byMember = ids.stream().map(cams::get).toArray(Arrival[]::new);
    }

    public void hear(VehicleState cam, double nowS) {
        Arrival last = cams.get(cam.id());
        if (last == null || last.state().timeS() <= cam.timeS()) {
            var arrival = new Arrival(cam, nowS);
            cams.put(cam.id(), arrival);
            int member = formation.indexOf(cam.id());
            if (member >= 0) {
                byMember[member] = arrival;
            }
        }
    }

    /** Starts a step, after the vehicle has moved. The gap is NaN with nothing ahead. */
    public void sense(long nowNs, double gapM, double speedAheadMps) {
        vehicle.setGapM(gapM);
        own = vehicle.state(nowNs);
        aheadSpeedMps = speedAheadMps;
        radar = sensor.measure(gapM, speedAheadMps);
    }

    public void cruiseAt(double speedMps) {
        setSpeedMps = speedMps;
    }

    /** The command for following the platoon, whose leader drives at most the given speed. */
    public double followMps2(double leaderTopSpeedMps) {
        cruiseAt(leaderTopSpeedMps
                + (controller instanceof Cruise ? 0 : settings.cruise().marginMps()));
        Controller active = controller;
        if (settings.fallback() instanceof Fallback.ToAcc fallback) {
            if ((stalestAgeS() > fallback.afterS()) != fallenBack) {
                fallenBack = !fallenBack;
                listener.happened(
                        vehicle.id(),
                        fallenBack ? "fallback" : "return",
                        fallenBack ? "stale CAMs, now on ACC" : "fresh CAMs");
            }
            active = fallenBack ? fallback.acc() : controller;
        }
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

    public boolean hasFallenBack() {
        return fallenBack && index > 0;
    }

    /** The true gap less the controller's steady gap; NaN for a leader. */
    public double spacingErrorM() {
        return index > 0 ? vehicle.gapM() - controller.steadyGapM(own.speedMps()) : Double.NaN;
    }

    public double closingSpeedMps() {
        return own.speedMps() - aheadSpeedMps;
    }

    /** The data age of a member; NaN before its first CAM. */
    public double ageS(int member) {
        Arrival last = byMember[member];
        return last == null ? Double.NaN : own.timeS() - last.timeS();
    }

    /** The largest data age that the controller depends on. Silence counts from when the vehicle joined. */
    public double stalestAgeS() {
        double stalestS = 0;
        for (int member = 0; member < formation.size(); member++) {
            if (index > 0 && member != index && controller.listensTo(member, index)) {
                double ageS = ageS(member);
                stalestS = Math.max(stalestS, Double.isNaN(ageS) ? own.timeS() - formedS : ageS);
            }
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
        return index;
    }

    @Override
    public int platoonSize() {
        return formation.size();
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
        Arrival last = byMember[member];
        if (last == null) {
            return Optional.empty();
        }
        VehicleState state = last.state();
        double gainedMps = settings.prediction() ? state.accelerationMps2() * (own.timeS() - state.timeS()) : 0;
        return Optional.of(new Heard(state, own.timeS() - last.timeS(), Math.max(0, state.speedMps() + gainedMps)));
    }
}

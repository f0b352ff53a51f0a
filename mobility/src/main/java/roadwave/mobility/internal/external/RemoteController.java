package roadwave.mobility.internal.external;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;
import roadwave.mobility.VehicleState;

/** Stands for one vehicle's controller in another process. */
public final class RemoteController implements Controller {
    private final Session session;
    private final int number;
    private final String vehicleId;
    private final Map<Integer, VehicleState> sentCams = new HashMap<>();
    private final Map<Long, Boolean> listening = new HashMap<>();
    private boolean isAsked;
    private double commandMps2;
    private double gapSpeedMps = Double.NaN;
    private double gapM;

    RemoteController(Session session, int number, String vehicleId) {
        this.session = session;
        this.number = number;
        this.vehicleId = vehicleId;
    }

    /** Puts the question that {@link #accelerationMps2} will ask, so that it can travel with other vehicles'. */
    public void askAhead(Situation now) {
        session.keepSeeded();
        double[] heardMps = new double[now.platoonSize()];
        for (int member = 0; member < heardMps.length; member++) {
            Situation.Heard heard = now.cam(member).orElse(null);
            heardMps[member] = heard == null ? Double.NaN : heard.speedMps();
            if (heard != null && !heard.state().equals(sentCams.put(member, heard.state()))) {
                state(session.line("cam").whole(number).whole(member), heard.state())
                        .id(heard.state().id())
                        .end();
            }
        }
        Optional<Situation.Radar> radar = now.radar();
        state(session.line("step").whole(number), now.own())
                .number(now.stepS())
                .whole(now.index())
                .whole(now.platoonSize())
                .number(now.cruiseMps2())
                .number(radar.map(Situation.Radar::gapM).orElse(Double.NaN))
                .number(radar.map(Situation.Radar::speedMps).orElse(Double.NaN));
        for (double speedMps : heardMps) {
            session.number(speedMps);
        }
        session.ask(vehicleId, answer -> commandMps2 = finite(answer, "acceleration"));
        // The spacing error needs it after the step.
        askGap(now.own().speedMps());
        isAsked = true;
    }

    @Override
    public double accelerationMps2(Situation now) {
        if (!isAsked) {
            askAhead(now);
        }
        isAsked = false;
        session.exchange();
        return commandMps2;
    }

    @Override
    public double steadyGapM(double speedMps) {
        if (speedMps != gapSpeedMps) {
            askGap(speedMps);
        }
        session.exchange();
        return gapM;
    }

    @Override
    public boolean listensTo(int member, int index) {
        long pair = (long) member << Integer.SIZE | index;
        if (!listening.containsKey(pair)) {
            session.line("listens")
                    .whole(number)
                    .whole(member)
                    .whole(index)
                    .ask(vehicleId, answer -> listening.put(pair, listens(answer, member, index)));
            session.exchange();
        }
        return Objects.requireNonNull(listening.get(pair));
    }

    private boolean listens(String answer, int member, int index) {
        return switch (answer) {
            case "" -> Controller.super.listensTo(member, index);
            case "0" -> false;
            case "1" -> true;
            default -> throw session.failure("answered listens with " + Typed.quote(answer) + "; expected 0 or 1");
        };
    }

    private void askGap(double speedMps) {
        gapSpeedMps = speedMps;
        session.line("gap")
                .whole(number)
                .number(speedMps)
                .ask(vehicleId, answer -> gapM = finite(answer, "steady gap"));
    }

    private double finite(String answer, String quantity) {
        double value;
        try {
            value = NumberInput.parseDouble(answer, true);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw session.failure("its " + quantity + " is " + Typed.quote(answer) + "; expected a finite number");
        }
        return value;
    }

    private static Session state(Session line, VehicleState state) {
        return line.number(state.timeS())
                .number(state.xM())
                .number(state.yM())
                .number(state.headingDeg())
                .number(state.speedMps())
                .number(state.accelerationMps2())
                .number(state.commandedAccelerationMps2())
                .number(state.lengthM());
    }
}

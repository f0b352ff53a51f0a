package roadwave.scenarios.internal.notes;

import java.util.List;
import roadwave.input.internal.Distribution;
import roadwave.mobility.internal.VehicleType;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.highway.PlatoonSettings;
import roadwave.mobility.internal.platoon.Manoeuvre;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sumo.internal.live.SumoSettings;
import roadwave.sumo.internal.platoon.Convoy;

/** Notes on what platoons are told to do, on the built-in road and in SUMO. */
record PlatoonNotes(ScenarioSettings settings, Roster roster, Notes notes) {
    /** A draw lies this far above the median once in a thousand. */
    private static final double RARE_DEVIATIONS = 3.09;

    void write() {
        List<PlatoonSettings> platoons = settings.driving().platoons();
        for (int index = 0; index < platoons.size(); index++) {
            platoon("platoons." + index, platoons.get(index));
        }
        List<Convoy> convoys = settings.sumo().map(SumoSettings::platoons).orElse(List.of());
        for (int index = 0; index < convoys.size(); index++) {
            String key = "sumo.platoons." + index;
            Convoy convoy = convoys.get(index);
            convoy.leader().ifPresent(leader -> leaderTimes(key + ".leader", leader));
            new ControlNotes(settings, roster, notes, key, convoy.control())
                    .write(convoy.allIds().size());
            for (int step = 0; step < convoy.manoeuvres().size(); step++) {
                notes.startsTooLate(
                        key + ".manoeuvres." + step,
                        convoy.manoeuvres().get(step).atS());
            }
        }
    }

    private void platoon(String key, PlatoonSettings platoon) {
        if (platoon.type().size() > platoon.size()) {
            notes.add(key + ".type lists more types than the platoon has members");
        }
        leaderTimes(key + ".leader", platoon.leader());
        leaderLimits(
                key + ".leader",
                platoon.leader(),
                roster.type(platoon.type().get(0)).engine());
        manoeuvres(key + ".manoeuvres.", platoon);
        var control = new ControlNotes(settings, roster, notes, key, platoon.control());
        control.write(platoon.allIds().size());
        control.writeForRoad(platoon);
    }

    private void leaderTimes(String key, LeaderProfile leader) {
        if (leader instanceof LeaderProfile.Sinusoidal swing) {
            notes.startsTooLate(key, swing.startS());
        } else if (leader instanceof LeaderProfile.Braking braking) {
            if (!notes.startsTooLate(key, braking.startS().min())
                    && braking.startS().at(RARE_DEVIATIONS) >= notes.durationS()) {
                notes.add(key + " does not brake in some runs: its start can be drawn after the run's end at "
                        + Notes.seconds(notes.durationS()));
            }
        } else if (leader instanceof LeaderProfile.Steps steps) {
            // The steps rise in time, so the first that is late speaks for the rest.
            int step = 0;
            while (step < steps.steps().size()
                    && !notes.startsTooLate(
                            key + ".steps." + step, steps.steps().get(step).atS())) {
                step++;
            }
        }
    }

    private void leaderLimits(String key, LeaderProfile leader, VehicleType.EngineSettings engine) {
        double hardestMps2 = engine.maxDecelerationMps2().max();
        if (leader instanceof LeaderProfile.Braking braking
                && braking.decelerationMps2().min() > hardestMps2) {
            notes.add(key + ".deceleration is never reached: the leader's maxDeceleration is "
                    + (engine.maxDecelerationMps2() instanceof Distribution.Fixed ? "" : "at most ")
                    + Numbers.brief(hardestMps2) + " m/s^2");
        } else if (leader instanceof LeaderProfile.Steps steps) {
            for (int step = 0; step < steps.steps().size(); step++) {
                LeaderProfile.Steps.Step own = steps.steps().get(step);
                if (own.rateMps2().orElse(0)
                        > Math.max(engine.maxAccelerationMps2().max(), hardestMps2)) {
                    notes.add(key + ".steps." + step
                            + ".rate is never reached: it is beyond the leader's maxAcceleration and maxDeceleration");
                }
            }
        }
    }

    private void manoeuvres(String prefix, PlatoonSettings platoon) {
        boolean keepsLane = platoon.manoeuvres().stream()
                .noneMatch(manoeuvre -> manoeuvre instanceof Manoeuvre.Merge
                        || (manoeuvre instanceof Manoeuvre.LaneChange change && change.lane() != platoon.lane()));
        for (int index = 0; index < platoon.manoeuvres().size(); index++) {
            Manoeuvre manoeuvre = platoon.manoeuvres().get(index);
            if (!notes.startsTooLate(prefix + index, manoeuvre.atS())
                    && keepsLane
                    && manoeuvre instanceof Manoeuvre.InLane move
                    && move.lane() == platoon.lane()
                    && !(manoeuvre instanceof Manoeuvre.Join)) {
                notes.add(prefix + index + ".lane moves nobody: the platoon is in that lane already");
            }
        }
    }
}

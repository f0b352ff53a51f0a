package roadwave.sumo.internal.platoon;

import org.jspecify.annotations.Nullable;
import roadwave.input.internal.text.Typed;
import roadwave.mobility.internal.Announcement;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.platoon.Member;

/** Sets one member's speed for each of SUMO's steps, or leaves that to SUMO while the member is on its own. */
final class SumoDriver {
    /** Followers go as fast as their platoon, whatever the limit of the lane that they are still on. */
    private static final double UNLIMITED_FACTOR = 100;

    /** How much faster than it would otherwise go a member may catch up. */
    private static final double CATCH_UP_FACTOR = 1.3;

    private static final double CLOSING_GAIN_PER_S = 0.5;
    private static final double CLOSING_BRAKING_MPS2 = 1.5;
    private static final double IN_PLACE_M = 1;
    private static final double IN_PLACE_MPS = 0.5;
    private static final double IN_PLACE_MPS2 = 0.5;

    /** Less than this is rounding, or no reason to think that the vehicle ahead is not what SUMO brakes for. */
    private static final double SPEED_TOLERANCE_MPS = 0.05;

    private static final double ROUNDING = 1e-6;
    private static final double STOP_MARGIN_M = 20;

    private final Convoy convoy;
    private final Member member;
    private final Pilot pilot;
    private final Remote remote;
    private final Remote.Temper ownTemper;
    private final Drivetrain drivetrain;
    private final Draws platoonDraws;
    private final double brakingMps2;
    private final double stepS;
    private LeaderProfile.@Nullable Plan plan;

    /** SUMO has slowed it, or it has lost its predecessor, and it has not closed up since. */
    private boolean heldBack;

    /** At the last step, SUMO wanted all of its usual braking or more. */
    private boolean isBrakedHard;

    private String joltedById;
    private double heardJoltsMps2;

    /** What its engine gives for the step under way; NaN while SUMO drives it. */
    private double engineSpeedMps = Double.NaN;

    SumoDriver(Convoy convoy, Member member, Remote remote, Convoys.Road road) {
        this.convoy = convoy;
        this.member = member;
        this.remote = remote;
        stepS = road.stepS();
        platoonDraws = road.draws().apply(convoy.id());
        pilot = member.pilot();
        ownTemper = remote.ownTemper();
        Remote.Limits limits = remote.limits();
        drivetrain = new Drivetrain(
                pilot.vehicle(),
                road.draws().apply(member.id()),
                limits,
                stepS,
                road.context().listener()::noted);
        brakingMps2 = limits.decelerationMps2();
        joltedById = pilot.predecessorId();
        if (convoy.drives(member.id())) {
            remote.decideEvery(stepS);
        } else if (pilot.vehicle().type().engine().varies()) {
            road.context()
                    .listener()
                    .noted(
                            "what the leader of the platoon " + Typed.quote(convoy.id())
                                    + " draws has no effect while it leads: without a leader profile, SUMO drives it by its vType");
        }
    }

    double accelerationMps2() {
        return drivetrain.accelerationMps2();
    }

    /** The speed that its leader profile asks for at most, or else its present one. */
    double topSpeedMps() {
        return plan == null ? pilot.own().speedMps() : plan.topSpeedMps();
    }

    /** {@code needsLane} hands a follower to SUMO, for a change of lane that cannot wait for the others. */
    void drive(Pilot.Ahead ahead, double leaderTopSpeedMps, boolean needsLane) {
        boolean isBehind = ahead.id().equals(pilot.predecessorId());
        boolean onItsOwn = needsLane || isAtScheduledStop();
        heldBack = pilot.place() > 0 && (onItsOwn || !isBehind || (heldBack && !isInPlace(ahead)));
        Member.Role role = member.role(ahead, heldBack);
        double joltMps2 = newJoltMps2();
        engineSpeedMps = Double.NaN;
        if (onItsOwn) {
            handBack();
        } else if (isBrakedHard) {
            // Only SUMO's own driver brakes by more than decel, and within emergencyDecel.
            remote.handBack();
        } else {
            drive(role, ahead, leaderTopSpeedMps, joltMps2);
        }
    }

    private void drive(Member.Role role, Pilot.Ahead ahead, double leaderTopSpeedMps, double joltMps2) {
        if (role == Member.Role.FOLLOWS) {
            double commandMps2 = pilot.followMps2(leaderTopSpeedMps);
            drivetrain.jolt(pilot.isCooperating() ? joltMps2 : 0, commandMps2);
            command(commandMps2, ahead);
        } else if (role == Member.Role.LEADS && convoy.leader().isPresent()) {
            plan = plan == null
                    ? convoy.leader().get().plan(pilot.own().speedMps(), drivetrain.engine(), platoonDraws)
                    : plan;
            command(
                    Math.min(
                            plan.commandMps2().applyAsDouble(pilot),
                            convoy.control().acc().limitMps2(pilot)),
                    Pilot.Ahead.NOTHING);
        } else if (role == Member.Role.APPROACHES && ahead.gapM() >= 0) {
            closeUp(ahead, member.approachGapM());
        } else if (pilot.place() > 0 && ahead.id().equals(pilot.predecessorId())) {
            closeUp(ahead, pilot.steadyGapM());
        } else {
            handBack();
        }
    }

    /** Takes in the speed that SUMO's step has given it, for the CAMs that it sends during that step. */
    void stepped(double speedMps) {
        double actualMps2 = (speedMps - pilot.own().speedMps()) / stepS;
        boolean isSlowed = !(speedMps > Math.min(engineSpeedMps, drivetrain.topSpeedMps()) - SPEED_TOLERANCE_MPS);
        // A command beyond its limits would draw those behind into it.
        boolean imposed = !(speedMps > engineSpeedMps - ROUNDING)
                || actualMps2 > drivetrain.engine().maxAccelerationMps2() - ROUNDING;
        heldBack |= isSlowed && !Double.isNaN(engineSpeedMps);
        isBrakedHard = isSlowed && actualMps2 < ROUNDING - brakingMps2;
        drivetrain.stepped(actualMps2, imposed);
        if (imposed) {
            pilot.vehicle().setCommandedAccelerationMps2(drivetrain.accelerationMps2());
        }
        pilot.vehicle().announce(new Announcement(imposed && pilot.place() > 0, drivetrain.joltsMps2()));
    }

    /** A wreck brakes as hard as it can, and says so. */
    void wrecked() {
        engineSpeedMps = 0;
        pilot.vehicle().setCommandedAccelerationMps2(-drivetrain.engine().maxDecelerationMps2());
    }

    /**
     * SUMO's safe speed covers signals, right of way and the vehicle ahead in one number. It stays on unless it is the
     * predecessor that would lower it, since that is the controller's affair.
     */
    private void command(double commandMps2, Pilot.Ahead predecessor) {
        double ownMps = pilot.own().speedMps();
        pilot.vehicle().setCommandedAccelerationMps2(commandMps2);
        engineSpeedMps = drivetrain.nextSpeedMps(ownMps, commandMps2);
        double speedMps = Math.min(engineSpeedMps, drivetrain.topSpeedMps());
        remote.setTemper(new Remote.Temper(stepS, 0, UNLIMITED_FACTOR));
        boolean brakesHarderThanSumo = speedMps < ownMps - stepS * brakingMps2;
        remote.driveAt(
                speedMps,
                !brakesHarderThanSumo
                        && (predecessor.id().isEmpty()
                                || speedMps < remote.safeSpeedBehindMps(predecessor, ownMps) - SPEED_TOLERANCE_MPS
                                || remote.stopLineM() < predecessor.gapM()));
    }

    /** By radar alone, and within all of SUMO's rules but its usual headway. */
    private void closeUp(Pilot.Ahead ahead, double gapM) {
        double surplusM = ahead.gapM() - gapM;
        double closingMps =
                Math.min(CLOSING_GAIN_PER_S * surplusM, Math.sqrt(2 * CLOSING_BRAKING_MPS2 * Math.abs(surplusM)));
        double ownMps = pilot.own().speedMps();
        double speedMps = Math.min(
                ahead.speedMps() + Math.min(closingMps, Member.APPROACH_SURPLUS_MPS),
                ownMps + stepS * drivetrain.engine().maxAccelerationMps2());
        double headwayS = Math.max(stepS, Math.min(ownTemper.headwayS(), gapM / 2 / Math.max(1, Math.round(ownMps))));
        remote.setTemper(new Remote.Temper(
                headwayS,
                Math.min(ownTemper.standstillGapM(), gapM / 4),
                CATCH_UP_FACTOR * Math.max(1, ownTemper.speedFactor())));
        remote.driveAt(Math.max(speedMps, Math.max(0, ownMps - stepS * brakingMps2)), true);
    }

    private void handBack() {
        remote.setTemper(ownTemper);
        remote.handBack();
    }

    /** Or near enough to brake for one. A vehicle whose speed is set would drive through it. */
    private boolean isAtScheduledStop() {
        double speedMps = pilot.own().speedMps();
        return remote.scheduledStopM() < STOP_MARGIN_M + speedMps * speedMps / brakingMps2;
    }

    private boolean isInPlace(Pilot.Ahead ahead) {
        return Math.abs(ahead.gapM() - pilot.steadyGapM()) < IN_PLACE_M
                && Math.abs(pilot.closingSpeedMps()) < IN_PLACE_MPS
                && drivetrain.accelerationMps2() > -IN_PLACE_MPS2;
    }

    private double newJoltMps2() {
        double beforeMps2 = heardJoltsMps2;
        heardJoltsMps2 = pilot.predecessorsAnnouncement().joltsMps2();
        boolean isSameSender = joltedById.equals(pilot.predecessorId());
        joltedById = pilot.predecessorId();
        return isSameSender ? heardJoltsMps2 - beforeMps2 : 0;
    }
}

package roadwave.sumo.internal.platoon;

import java.util.List;
import java.util.Optional;
import roadwave.mobility.internal.Motion;
import roadwave.mobility.internal.Vehicle;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.platoon.Chassis;
import roadwave.mobility.internal.platoon.Member;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;

/** A platoon's member in SUMO: where it is, what it sees, and its lane. */
final class SumoMember implements Chassis {
    /** Beyond this gap a member that is catching up changes lanes for itself. */
    private static final double LONGEST_LINK_M = 50;

    /** A stranger on the next edge is taken to be in line within this angle, and beyond this gap. */
    private static final double IN_LINE_DEG = 20;

    private static final double IN_LINE_M = 3;

    private final Convoy convoy;
    private final Vehicle vehicle;
    private final Remote remote;
    private final Convoys.Road road;
    private final Member member;
    private final SumoDriver driver;
    private Remote.Lane lane;
    private int nextLane;
    private Pilot.Ahead ahead = Pilot.Ahead.NOTHING;

    private double changedLaneS = Double.NEGATIVE_INFINITY;

    SumoMember(Convoy convoy, Vehicle vehicle, Remote remote, Convoys.Road road) {
        this.convoy = convoy;
        this.vehicle = vehicle;
        this.remote = remote;
        this.road = road;
        lane = remote.lane();
        nextLane = lane.index();
        member = road.crews().enlist(convoy, this, road.stepS());
        driver = new SumoDriver(convoy, member, remote, road);
    }

    Member member() {
        return member;
    }

    SumoDriver driver() {
        return driver;
    }

    Remote remote() {
        return remote;
    }

    Pilot.Ahead ahead() {
        return ahead;
    }

    void sense(Step now, Sample own) {
        road.context()
                .fleet()
                .move(
                        vehicle,
                        Motion.along(own.xM(), own.yM(), own.headingDeg(), own.speedMps(), driver.accelerationMps2()));
        Remote.Lane before = lane;
        lane = remote.lane();
        // With lanechange.duration, SUMO counts it to the new lane only from halfway.
        if (nextLane == before.index() || !lane.equals(before) || !remote.isMovingSideways()) {
            nextLane = lane.index();
        }
        ahead = remote.leader(convoy.control().radar().rangeM())
                .map(leader -> see(leader, own, now))
                .orElse(Pilot.Ahead.NOTHING);
        member.pilot().sense(ahead);
    }

    /** Whether it changes lanes together with its predecessor. */
    boolean isLinked() {
        Pilot pilot = member.pilot();
        return !isWrecked()
                && pilot.place() > 0
                && ahead.id().equals(pilot.predecessorId())
                && (!pilot.isCutOff() || ahead.gapM() < LONGEST_LINK_M);
    }

    /** Whether it stays in its lane for as long as its route lets it, as a platoon of the built-in road does. */
    boolean holdsLane() {
        return member.holdsLane()
                || (convoy.leader().isPresent()
                        && vehicle.id().equals(convoy.members().get(0)));
    }

    Remote.Lane place() {
        return lane;
    }

    double secondsInLane() {
        return road.context().nowS() - changedLaneS;
    }

    double speedMps() {
        return member.pilot().own().speedMps();
    }

    /** Empty in a junction, and for a lane that the edge lacks. */
    Optional<Remote.Prospect> prospect(int index) {
        return lane.isInJunction() || index < 0
                ? Optional.empty()
                : remote.prospects().stream().skip(index).findFirst();
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public int lane() {
        return nextLane;
    }

    @Override
    public boolean isChangingLane() {
        return nextLane != lane.index();
    }

    @Override
    public boolean isWrecked() {
        return road.wrecks().contains(vehicle.id());
    }

    @Override
    public boolean isFree(int other, List<String> company) {
        // Asked by radio, between steps, it may be on its way out of SUMO.
        return road.isInSumo().test(vehicle.id())
                && prospect(other).filter(there -> there.reachM() > 0).isPresent()
                && company.containsAll(remote.blockers(other - lane.index()));
    }

    @Override
    public void startLaneChange(int other) {
        nextLane = other;
        changedLaneS = road.context().nowS();
        remote.changeLane(other, road.stepS());
    }

    /** SUMO also names those who cross or merge in a junction ahead, with a gap that is none between bumpers. */
    private Pilot.Ahead see(Remote.Leader leader, Sample own, Step now) {
        Sample sample = now.samples().get(leader.id());
        boolean isInLine = leader.id().equals(member.pilot().predecessorId());
        if (!isInLine && sample != null) {
            Remote.Lane theirs = new Remote(road.traci(), leader.id()).lane();
            boolean headsAlike =
                    Math.abs(Math.IEEEremainder(sample.headingDeg() - own.headingDeg(), 360)) < IN_LINE_DEG;
            isInLine = theirs.equals(lane)
                    || (!theirs.isInJunction() && !lane.isInJunction() && headsAlike && leader.gapM() > IN_LINE_M);
        }
        return new Pilot.Ahead(
                leader.id(),
                isInLine ? Math.max(0, leader.gapM()) : Double.NaN,
                sample == null ? 0 : sample.speedMps());
    }
}

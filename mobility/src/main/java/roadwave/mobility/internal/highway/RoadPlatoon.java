package roadwave.mobility.internal.highway;

import java.util.ArrayList;
import java.util.List;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.Draws;
import roadwave.mobility.internal.DrivingContext;
import roadwave.mobility.internal.Equipment;
import roadwave.mobility.internal.control.LeaderProfile;
import roadwave.mobility.internal.control.Pilot;
import roadwave.mobility.internal.external.ExternalController;
import roadwave.mobility.internal.platoon.Crews;
import roadwave.mobility.internal.platoon.Manoeuvre;
import roadwave.mobility.internal.road.Carriageway;
import roadwave.mobility.internal.road.RoadVehicle;

/** One platoon of the built-in road. */
public final class RoadPlatoon {
    public static final long STEP_NS = 10 * Time.MILLISECOND_NS;
    static final double STEP_S = Time.toSeconds(STEP_NS);

    private final PlatoonSettings settings;
    private final DrivingContext context;
    private final LeaderProfile.Plan plan;
    private final List<String> ids;
    private final List<RoadMember> members = new ArrayList<>();
    private final List<Pilot> pilots;
    private double topSpeedMps;

    RoadPlatoon(PlatoonSettings settings, Crews crews, Carriageway carriageway) {
        this.settings = settings;
        context = carriageway.context();
        ids = settings.allIds();

        for (int member = 0; member < settings.size(); member++) {
            add(crews, carriageway, settings.typeOf(member), settings.lane(), settings.steadyGapM());
        }
        for (Manoeuvre manoeuvre : settings.manoeuvres()) {
            if (manoeuvre instanceof Manoeuvre.Join join) {
                add(crews, carriageway, join.type(), join.lane(), join.behindM());
            }
        }
        plan = settings.leader()
                .plan(settings.speedMps().orElseThrow(), members.get(0).engine(), new Draws(context, settings.id()));
        topSpeedMps = plan.topSpeedMps();
        pilots = members.stream().map(RoadMember::pilot).toList();
    }

    /** Lets it keep up with those that it is to merge into. */
    void meet(List<RoadPlatoon> platoons) {
        for (RoadPlatoon other : platoons) {
            if (settings.manoeuvres().stream()
                    .anyMatch(manoeuvre -> manoeuvre instanceof Manoeuvre.Merge merge
                            && merge.into().equals(other.settings.id()))) {
                topSpeedMps = Math.max(topSpeedMps, other.plan.topSpeedMps());
            }
        }
    }

    double leaderPositionM() {
        return members.get(0).body().positionM(context.nowS());
    }

    void lookAhead() {
        members.forEach(RoadMember::lookAhead);
    }

    void step() {
        double nowS = context.nowS();
        for (RoadMember member : members) {
            member.body().advance(nowS);
        }
        control(nowS);
        context.listener().platoonStepped(settings.id(), ids.get(0), pilots);
    }

    PlatoonSettings settings() {
        return settings;
    }

    LeaderProfile.Plan plan() {
        return plan;
    }

    /** The most that its leader, or one that it merges behind, asks for. */
    double topSpeedMps() {
        return topSpeedMps;
    }

    /**
     * Members sense and act one after the other. Short of a crash, none senses what another does in the same step, so
     * those whose controller is in another process can all sense first, and share one exchange with it.
     */
    private void control(double nowS) {
        boolean sharesExchange = settings.control().controller() instanceof ExternalController;
        int acted = 0;
        for (int next = 0; next <= members.size(); next++) {
            if (!sharesExchange || next == members.size() || members.get(next).overlapsAhead(nowS)) {
                while (acted < next) {
                    members.get(acted++).act();
                }
            }
            if (next < members.size()) {
                members.get(next).sense(nowS);
            }
        }
    }

    private void add(Crews crews, Carriageway carriageway, String type, int lane, double gapM) {
        RoadVehicle last =
                members.isEmpty() ? null : members.get(members.size() - 1).body();
        double positionM = last == null ? settings.positionM() : last.positionM(0) - last.lengthM() - gapM;
        RoadVehicle body = carriageway.add(
                ids.get(members.size()),
                type,
                Equipment.ONBOARD,
                lane,
                positionM,
                settings.speedMps().orElseThrow());
        members.add(new RoadMember(this, crews, carriageway, body));
    }
}

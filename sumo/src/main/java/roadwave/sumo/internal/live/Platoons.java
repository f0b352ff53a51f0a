package roadwave.sumo.internal.live;

import java.util.List;
import java.util.Set;
import roadwave.mobility.internal.DrivingContext;
import roadwave.sumo.internal.trace.Sample;
import roadwave.sumo.internal.trace.Step;
import roadwave.sumo.internal.traci.Domain;
import roadwave.sumo.internal.traci.Reply;
import roadwave.sumo.internal.traci.Traci;

/** What Roadwave does around each of SUMO's steps for platoons and crashes. */
final class Platoons {
    private static final int COLLIDING_IDS = 0x81;

    private final Traci traci;
    private final DrivingContext context;
    private final List<SumoPlatoon> platoons;
    private Set<String> colliding = Set.of();
    private Step last = new Step(0);

    Platoons(List<SumoSettings.Convoy> settings, Traci traci, double stepS, DrivingContext context) {
        this.traci = traci;
        this.context = context;
        platoons = settings.stream()
                .map(convoy -> new SumoPlatoon(convoy, traci, stepS, context))
                .toList();
    }

    void beforeStep(Step now) {
        last = now;
        platoons.forEach(platoon -> platoon.control(now));
    }

    void afterStep(Step next) {
        reportCollisions(traci.get(Domain.SIMULATION, "", COLLIDING_IDS, Reply::texts));
    }

    /** SUMO lists the two vehicles of each collision, in either order, for as long as they overlap. */
    private void reportCollisions(List<String> ids) {
        for (int first = 0; first + 1 < ids.size(); first += 2) {
            if (!colliding.containsAll(ids.subList(first, first + 2))) {
                reportCollision(ids.get(first), ids.get(first + 1));
            }
        }
        colliding = Set.copyOf(ids);
    }

    private void reportCollision(String oneId, String otherId) {
        Sample one = last.samples().get(oneId);
        Sample other = last.samples().get(otherId);
        if (one == null || other == null) {
            context.listener().crashed(oneId, otherId, Double.NaN);
        } else if (Math.abs(Math.IEEEremainder(one.bearingDeg(other) - one.headingDeg(), 360)) <= 90) {
            context.listener().crashed(oneId, otherId, one.speedMps() - other.speedMps());
        } else {
            context.listener().crashed(otherId, oneId, other.speedMps() - one.speedMps());
        }
    }
}

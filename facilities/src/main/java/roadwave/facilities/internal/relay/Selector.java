package roadwave.facilities.internal.relay;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.LinkPowers;
import roadwave.facilities.internal.RelayReport;
import roadwave.mobility.internal.PilotStatus;
import roadwave.mobility.internal.Vehicle;

/** What one member knows of the others' links and wishes, and the relay that it picks from that. */
final class Selector {
    /** A report, and the request in it, holds for this long unless a newer one comes. */
    private static final long REPORT_LIFETIME_NS = Time.SECOND_NS;

    private final PilotStatus pilot;
    private final Relayer.Settings settings;
    private final LinkPowers unheard;
    private final Map<String, Peer> peers = new HashMap<>();

    /** Another member, as of its newest CAM. */
    private record Peer(Cam cam, long heardNs, LinkMeter link) {}

    Selector(PilotStatus pilot, Relayer.Settings settings) {
        this.pilot = pilot;
        this.settings = settings;
        unheard = new LinkPowers(
                Collections.nCopies(LinkPowers.KEPT, settings.sensitivityMw()), settings.sensitivityMw());
    }

    boolean follows(Vehicle leader) {
        return pilot.place() > 0 && leaderId().equals(leader.id());
    }

    /** Takes a CAM that came straight from a member, and says whether it is that one's newest. */
    boolean heard(Cam cam, double powerMw, long nowNs) {
        Peer known = peers.get(cam.sender().id());
        LinkMeter link;
        if (known == null || !known.cam().sender().equals(cam.sender())) {
            link = new LinkMeter(settings.sensitivityMw(), settings.usualNs(), cam.sequence(), powerMw, nowNs);
        } else if (known.link().heard(cam.sequence(), powerMw, nowNs)) {
            link = known.link();
        } else {
            return false;
        }
        peers.put(cam.sender().id(), new Peer(cam, nowNs, link));
        return true;
    }

    /** Null unless it is a follower. */
    @Nullable
    RelayReport report(long nowNs) {
        if (pilot.place() <= 0) {
            return null;
        }
        LinkPowers direct = powersFrom(leaderId(), nowNs);
        boolean hearsBadly = Collections.min(direct.recentMw()) <= settings.weakMw();
        return new RelayReport(leaderId(), direct, hearsBadly ? bestRelayId(nowNs) : "");
    }

    /** By anybody who follows the same leader: news of a join may reach this member late. */
    boolean isAsked(long nowNs) {
        return peers.keySet().stream()
                .flatMap(id -> reportOf(id, nowNs).stream())
                .anyMatch(report -> report.relayId().equals(pilot.vehicle().id()));
    }

    /** Of equals, the one nearest the front. Empty if no member that it hears has lately heard the leader. */
    private String bestRelayId(long nowNs) {
        String bestId = "";
        double bestScore = Double.NEGATIVE_INFINITY;
        for (String id : pilot.formation()) {
            double score = reportOf(id, nowNs)
                    .map(RelayReport::fromLeader)
                    .filter(toRelay -> !toRelay.recentMw().equals(unheard.recentMw()))
                    .map(toRelay -> settings.predictor().score(toRelay, powersFrom(id, nowNs)))
                    .orElse(Double.NEGATIVE_INFINITY);
            if (score > bestScore) {
                bestScore = score;
                bestId = id;
            }
        }
        return bestId;
    }

    /** Empty unless it is fresh, and about the same leader. */
    private Optional<RelayReport> reportOf(String id, long nowNs) {
        return Optional.ofNullable(peers.get(id))
                .filter(peer -> nowNs - peer.heardNs() <= REPORT_LIFETIME_NS)
                .map(peer -> peer.cam().report())
                .filter(report -> report.leaderId().equals(leaderId()));
    }

    private LinkPowers powersFrom(String id, long nowNs) {
        Peer peer = peers.get(id);
        return peer == null ? unheard : peer.link().powers(nowNs);
    }

    private String leaderId() {
        return pilot.formation().get(0);
    }
}

package roadwave.mobility.internal.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import roadwave.mobility.VehicleState;
import roadwave.mobility.internal.Announcement;

/** The newest CAM that a member has of each other one, and how old these are. */
final class Inbox {
    private final Map<String, Sender> byId = new HashMap<>();

    /** The same by place in the formation, since every step asks for them several times. */
    private Sender[] byMember = {};

    /** Another member. Until it has been heard, both ages run from when it was first needed. */
    static final class Sender {
        private @Nullable VehicleState cam;
        private Announcement announcement = Announcement.NONE;
        private double arrivedS;
        private double neededSinceS = Double.POSITIVE_INFINITY;

        @Nullable
        VehicleState cam() {
            return cam;
        }

        Announcement announcement() {
            return announcement;
        }

        void need(double nowS) {
            neededSinceS = Math.min(neededSinceS, nowS);
        }

        double dataAgeS(double nowS) {
            return nowS - (cam == null ? neededSinceS : arrivedS);
        }

        double informationAgeS(double nowS) {
            return nowS - (cam == null ? neededSinceS : cam.timeS());
        }
    }

    void arrange(List<String> formation) {
        byMember = formation.stream().map(this::sender).toArray(Sender[]::new);
    }

    /**
     * Returns whether this is the sender's first CAM, or differs in whether it leads. One that a newer CAM has overtaken
     * is of no use, but it ends a silence as it does for any pair's data age.
     */
    boolean put(VehicleState cam, Announcement announcement, double nowS) {
        Sender sender = sender(cam.id());
        boolean isNews = sender.cam == null || sender.announcement.leads() != announcement.leads();
        if (sender.cam == null || sender.cam.timeS() <= cam.timeS()) {
            sender.cam = cam;
            sender.announcement = announcement;
        }
        sender.arrivedS = nowS;
        return isNews;
    }

    Sender of(int member) {
        return byMember[member];
    }

    private Sender sender(String id) {
        Sender known = byId.get(id);
        return known != null ? known : byId.computeIfAbsent(id, unused -> new Sender());
    }
}

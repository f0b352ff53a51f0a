package roadwave.scenarios.internal.notes;

import java.util.stream.IntStream;
import roadwave.engine.internal.Time;
import roadwave.facilities.internal.cam.PeriodicCams;
import roadwave.input.internal.Binder;
import roadwave.input.internal.Models;
import roadwave.mobility.Controller;
import roadwave.mobility.internal.control.Acc;
import roadwave.mobility.internal.control.Consensus;
import roadwave.mobility.internal.control.ControlSettings;
import roadwave.mobility.internal.control.Cruise;
import roadwave.mobility.internal.control.Fallback;
import roadwave.mobility.internal.control.Flatbed;
import roadwave.mobility.internal.control.PathCacc;
import roadwave.mobility.internal.control.Ploeg;
import roadwave.mobility.internal.highway.PlatoonSettings;
import roadwave.mobility.internal.highway.RoadPlatoon;
import roadwave.phy.internal.access.Offer;
import roadwave.results.internal.store.Numbers;
import roadwave.scenarios.internal.settings.Roster;
import roadwave.scenarios.internal.settings.ScenarioSettings;
import roadwave.sidelink.internal.Pool;
import roadwave.sidelink.internal.SidelinkModel;

/** Notes on one platoon's controller, fallback and sensors. What a user's controller reads is unknown, and draws none. */
final class ControlNotes {
    private static final ControlSettings PLAIN =
            Notes.DEFAULTS.driving().platoons().get(0).control();
    private static final Consensus PLAIN_CONSENSUS = Binder.parse("{}", Consensus.class);

    private final ScenarioSettings settings;
    private final Roster roster;
    private final Notes notes;
    private final ControlSettings given;
    private final Controller controller;
    private final Section control;

    ControlNotes(ScenarioSettings settings, Roster roster, Notes notes, String key, ControlSettings given) {
        this.settings = settings;
        this.roster = roster;
        this.notes = notes;
        this.given = given;
        controller = given.controller();
        control = notes.section(key, given, PLAIN);
    }

    /** {@code members} counts those who join. */
    void write(int members) {
        relaying(members);
        if (members == 1) {
            control.idle("the platoon has no follower", "controller", "fallback", "prediction", "slotted");
            return;
        }
        slotting();
        if (!roster.sendsCams() || controller instanceof Acc || controller instanceof Cruise) {
            control.idle(roster.sendsCams() ? name() + " uses no CAMs" : "cam.model is none", "prediction");
        } else if (controller instanceof Consensus) {
            control.idle(name() + " takes speeds as they were sent", "prediction");
        } else if (given.radar().rangeM() >= PLAIN.radar().rangeM()) {
            predictionBehindRadar();
        }
        if (!listens(members)) {
            control.idle(name() + " uses no CAMs", "fallback");
        } else if (!roster.sendsCams()) {
            notes.add(control.path("controller") + " never gets the CAMs that it listens for: cam.model is none");
        } else {
            fallback(Time.toSeconds(settings.cam().periodNs()));
        }
        if (members == 2) {
            loneFollower();
        }
        if (ignoresSpeedMargin() && (controller instanceof Cruise || !hasFallback())) {
            control.section("cruise").idle("it limits only followers on ACC", "margin");
        }
    }

    /** What needs the built-in road's step, or the platoon's speed and company. */
    void writeForRoad(PlatoonSettings platoon) {
        Section radar = control.section("radar");
        if (given.radar().delayS() < Time.toSeconds(RoadPlatoon.STEP_NS) / 2) {
            radar.idle("it rounds to none of the control steps of " + seconds(RoadPlatoon.STEP_NS), "delay");
        }
        boolean followersUseRadar = platoon.size() > 1
                && (hasFallback() || !(controller instanceof Cruise || controller instanceof Consensus));
        if (roster.isComplete()
                && settings.driving().platoons().size() == 1
                && platoon.manoeuvres().isEmpty()
                && roster.count(group -> true) == platoon.size()) {
            control.idle("the leader has nothing ahead, and no member is on its own", "acc");
            if (!followersUseRadar) {
                control.idle("the leader has nothing ahead, and no follower uses it", "radar");
            }
        }
        double speedMps = platoon.speedMps().orElseThrow();
        double gapM = controller.steadyGapM(speedMps);
        if (followersUseRadar && given.radar().rangeM() < gapM) {
            notes.add(radar.path("range") + " is under the steady gap of " + Numbers.brief(gapM)
                    + " m, at which followers see nothing");
        }
        if (roster.sendsCams() && listens(platoon.size())) {
            if (given.radar().rangeM() >= gapM) {
                predictionBehindRadar();
            }
            fallback(Time.toSeconds(settings.cam().intervalNs(speedMps)));
        }
    }

    private void relaying(int members) {
        if (!given.relay().isOn()) {
            control.section("relay").idle("relay.model is none", "margin");
        } else if (!roster.sendsCams()) {
            control.idle("cam.model is none", "relay");
        } else if (members < 3 && !roster.hasManoeuvres()) {
            notes.add(control.path("relay") + " forwards nothing: that takes two followers");
        }
    }

    private void slotting() {
        if (settings.access() instanceof SidelinkModel) {
            control.idle("the sidelink selects its own slots", "slotted");
        } else if (!(settings.cam().policy() instanceof PeriodicCams)) {
            control.idle("it needs periodic CAMs", "slotted");
        }
    }

    private void predictionBehindRadar() {
        if (controller instanceof Ploeg) {
            control.idle(name() + " takes the predecessor's speed from the radar, while it is in range", "prediction");
        }
    }

    private void fallback(double camIntervalS) {
        if (given.fallback() instanceof Fallback.ToAcc fallback) {
            String key = control.path("fallback.after");
            if (fallback.afterS() >= notes.durationS()) {
                notes.add(key + " is never reached: the run ends at " + Notes.seconds(notes.durationS()));
            } else if (fallback.afterS() <= camIntervalS) {
                notes.add(
                        key + " is no longer than the time between CAMs, so followers can fall back even with no loss");
            } else if (settings.access() instanceof SidelinkModel sidelink
                    && fallback.afterS() <= camIntervalS + longestWaitS(sidelink)) {
                notes.add(
                        key
                                + " is no longer than the time between CAMs plus access.maxWait, so followers can fall back even with no loss");
            }
        }
    }

    private double longestWaitS(SidelinkModel sidelink) {
        Pool pool = sidelink.pool(settings.sections().get(Offer.class));
        return Time.toSeconds((pool.timing().maxWaitSlots() + 1) * pool.grid().slotNs());
    }

    private void loneFollower() {
        String reason = "the only follower's predecessor is the leader";
        if (controller instanceof PathCacc) {
            control.section("controller").idle(reason, "c1");
        } else if (controller instanceof Consensus) {
            notes.section(control.path("controller"), controller, PLAIN_CONSENSUS)
                    .idle(reason, "kLeader", "kPredecessor");
        }
    }

    private boolean listens(int members) {
        return IntStream.range(1, members)
                .anyMatch(index -> IntStream.range(0, members)
                        .anyMatch(member -> member != index && controller.listensTo(member, index)));
    }

    private boolean ignoresSpeedMargin() {
        return controller instanceof Cruise
                || controller instanceof PathCacc
                || controller instanceof Ploeg
                || controller instanceof Consensus
                || controller instanceof Flatbed;
    }

    private boolean hasFallback() {
        return given.fallback() instanceof Fallback.ToAcc;
    }

    private String name() {
        return "the controller " + Models.nameOf(controller.getClass());
    }

    private static String seconds(long timeNs) {
        return Notes.seconds(Time.toSeconds(timeNs));
    }
}

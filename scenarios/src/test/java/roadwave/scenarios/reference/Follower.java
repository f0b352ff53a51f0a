package roadwave.scenarios.reference;

import java.util.ArrayList;
import java.util.List;
import roadwave.scenarios.Ran.Row;
import roadwave.scenarios.reference.Logs.Reception;

/** Retells platoon-log.csv for one member, as its situation at each step of the controllers. */
final class Follower {
    private static final double SETTLED_M = 0.1;
    private static final double SETTLED_MPS = 0.1;

    /** The time since the last CAM arrived, and since the newest was generated. */
    record Age(double sinceArrivalS, double sinceGenerationS, boolean heard) {}

    record Step(
            int index,
            Track.State own,
            double accelerationMps2,
            double predecessorAccelerationMps2,
            double spacingErrorM,
            boolean inPlace,
            boolean inFallback,
            Age leaderAge,
            Age predecessorAge) {}

    final Track track;
    /** The measured steps at which it followed somebody and had not crashed. */
    final List<Step> steps = new ArrayList<>();

    private final Logs logs;
    private String predecessor;
    private double leaderNeededS;
    private double predecessorNeededS;
    private boolean inFallback;
    private boolean cutOff;
    private boolean closingUp;

    Follower(Logs logs, int number) {
        this.logs = logs;
        track = logs.tracks.get("p." + number);
        predecessor = number < logs.scenario.platoonSize ? "p." + (number - 1) : "nobody";
        List<Row> events = new ArrayList<>(logs.platoonLog);
        events.removeIf(row -> !row.text("id").equals(track.id));
        double crashS = crashS();
        for (int step = 0; step <= logs.scenario.lastStep() && Track.timeS(step) < crashS; step++) {
            while (!events.isEmpty() && events.get(0).number("time_s") <= Track.timeS(step)) {
                apply(events.remove(0));
            }
            if (!predecessor.equals("nobody")) {
                follow(step);
            }
        }
    }

    private double crashS() {
        return logs.crashes.stream()
                .filter(row -> row.text("follower").equals(track.id)
                        || row.text("leader").equals(track.id))
                .mapToDouble(row -> row.number("time_s"))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    boolean crashedAsMember() {
        return !predecessor.equals("nobody") && Double.isFinite(crashS());
    }

    boolean ranIntoSomething() {
        return crashedAsMember()
                && logs.crashes.stream().anyMatch(row -> row.text("follower").equals(track.id));
    }

    private void apply(Row event) {
        switch (event.text("event")) {
            case "fallback" -> inFallback = true;
            case "return" -> inFallback = false;
            case "cut off" -> cutOff = true;
            case "reunited" -> cutOff = false;
            case "follows" -> {
                predecessorNeededS = event.number("time_s");
                leaderNeededS = predecessor.equals("nobody") ? predecessorNeededS : leaderNeededS;
                predecessor = event.text("detail");
                closingUp = true;
            }
            default -> {}
        }
    }

    private void follow(int step) {
        Track.State own = track.at(step);
        Track ahead = logs.tracks.get(predecessor);
        double gapM = ahead.at(step).front().getX()
                - ahead.size.lengthM()
                - own.front().getX();
        double errorM = gapM - logs.scenario.steadyGapM(own.speedMps());
        boolean settled = Math.abs(errorM) <= SETTLED_M
                && Math.abs(own.speedMps() - ahead.at(step).speedMps()) <= SETTLED_MPS;
        closingUp = cutOff || closingUp && !settled;
        if (logs.scenario.isMeasured(step)) {
            Age leaderAge = age("p.0", leaderNeededS, Track.timeS(step));
            Age predecessorAge =
                    age(predecessor, predecessor.equals("p.0") ? leaderNeededS : predecessorNeededS, Track.timeS(step));
            steps.add(new Step(
                    step,
                    own,
                    track.feltAccelerationMps2(step),
                    ahead.feltAccelerationMps2(step),
                    errorM,
                    !closingUp,
                    inFallback,
                    leaderAge,
                    predecessorAge));
        }
    }

    private Age age(String sender, double neededS, double nowS) {
        double arrivedS = Double.NEGATIVE_INFINITY;
        double generatedS = Double.NEGATIVE_INFINITY;
        for (Reception reception : logs.receptions(sender, track.id)) {
            if (reception.timeS() < nowS) {
                arrivedS = reception.timeS();
                generatedS = Math.max(generatedS, reception.cam().generatedS);
            }
        }
        return arrivedS < 0
                ? new Age(nowS - neededS, nowS - neededS, false)
                : new Age(nowS - arrivedS, nowS - generatedS, true);
    }
}

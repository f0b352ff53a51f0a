package roadwave.results.internal.driving;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import roadwave.engine.internal.Time;
import roadwave.mobility.internal.PilotStatus;
import roadwave.results.internal.radio.AgeDistribution;
import roadwave.results.internal.radio.AgeHistogram;
import roadwave.results.internal.radio.Window;
import roadwave.results.internal.store.CsvWriter;
import roadwave.results.internal.store.Recorder;
import roadwave.results.internal.store.RunOutput;
import roadwave.results.internal.store.RunSummary;

/**
 * members.csv, platoons.csv and the summary's {@code platoon} metrics. A vehicle counts while it is in its platoon, and
 * up to its crash.
 */
final class PlatoonRecorder implements Recorder {
    private final Window window;
    private final Map<String, Platoon> byPlatoon = new LinkedHashMap<>();
    private final Map<String, Member> byId = new HashMap<>();
    private final Set<String> wrecks = new HashSet<>();
    private final AgeHistogram leaderAges = new AgeHistogram();
    private final AgeHistogram leaderInformationAges = new AgeHistogram();

    private static final class Platoon {
        final Map<String, Member> byId = new LinkedHashMap<>();

        /** As they were listed at the last step, which spares nearly every look-up by id. */
        @Nullable
        Member[] listed = {};
    }

    private static final class Member {
        final MemberStatistics leading = new MemberStatistics();
        final MemberStatistics following = new MemberStatistics();
        final StringGain gain;
        PilotStatus pilot;

        @Nullable
        Member predecessor;

        boolean isWreck;
        boolean isMember;

        boolean crashedAsMember;

        Member(PilotStatus pilot) {
            this.pilot = pilot;
            gain = new StringGain(pilot);
        }

        MemberStatistics present() {
            return pilot.place() > 0 ? following : leading;
        }

        Map<String, Double> metrics() {
            var all = new MemberStatistics();
            all.addAll(leading);
            all.addAll(following);
            return all.metrics(largestGain(List.of(this)));
        }
    }

    PlatoonRecorder(Window window) {
        this.window = window;
    }

    void crashed(String followerId, String leaderId) {
        Member follower = byId.get(followerId);
        if (follower != null && follower.isMember) {
            follower.present().ranIntoSomething();
        }
        for (String id : List.of(followerId, leaderId)) {
            wrecks.add(id);
            Member member = byId.get(id);
            if (member != null) {
                member.isWreck = true;
                member.crashedAsMember |= member.isMember;
            }
        }
    }

    boolean isWreck(PilotStatus pilot) {
        return wrecks.contains(pilot.vehicle().id());
    }

    void sample(String platoonId, String firstId, List<? extends PilotStatus> pilots, long nowNs) {
        Platoon platoon = byPlatoon.computeIfAbsent(platoonId, unused -> new Platoon());
        if (platoon.listed.length < pilots.size()) {
            platoon.listed = new Member[pilots.size()];
        }
        for (int index = 0; index < pilots.size(); index++) {
            PilotStatus pilot = pilots.get(index);
            String id = pilot.vehicle().id();
            Member member = platoon.listed[index];
            if (member == null || !member.pilot.equals(pilot)) {
                member = platoon.byId.get(id);
            }
            boolean isNew = member == null;
            if (member == null) {
                member = new Member(pilot);
                member.isWreck = wrecks.contains(id);
                platoon.byId.put(id, member);
                byId.put(id, member);
            }
            platoon.listed[index] = member;
            member.pilot = pilot;
            member.isMember = pilot.formation().size() > 1 || id.equals(firstId);
            if (member.isMember && !member.isWreck) {
                sample(member, pilot, nowNs);
            } else if (member.isMember && isNew) {
                // It overlapped something from the start.
                member.crashedAsMember = true;
                member.present().ranIntoSomething();
            }
        }
    }

    @Override
    public void finish(RunSummary summary, RunOutput output) {
        if (byPlatoon.isEmpty()) {
            return;
        }
        Set<String> columns = new MemberStatistics().metrics(0).keySet();
        try (CsvWriter memberTable = table(output, "members.csv", columns, "platoon", "id");
                CsvWriter platoonTable = table(output, "platoons.csv", columns, "platoon")) {
            byPlatoon.forEach((platoonId, platoon) -> {
                platoon.byId.forEach(
                        (id, member) -> writeRow(memberTable.text(platoonId).text(id), member.metrics()));
                writeRow(platoonTable.text(platoonId), followersMetrics(platoon.byId.values()));
            });
        }
        followersMetrics(byPlatoon.values().stream()
                        .flatMap(platoon -> platoon.byId.values().stream())
                        .toList())
                .forEach((name, value) -> summary.put("platoon." + name, value));
        putTail(summary, "platoon.leader_age", leaderAges.distribution());
        putTail(summary, "platoon.leader_information_age", leaderInformationAges.distribution());
    }

    private void sample(Member member, PilotStatus pilot, long nowNs) {
        boolean inPlace = member.gain.follow(pilot);
        if (nowNs < window.fromNs()) {
            return;
        }
        member.present().sample(pilot);
        member.present()
                .spend(Math.min(pilot.stepS(), Time.toSeconds(window.toNs() - nowNs)), pilot.hasFallenBack(), inPlace);
        if (pilot.place() > 0) {
            leaderAges.addSamples(Time.fromSeconds(pilot.dataAgeS(0)), 1);
            leaderInformationAges.addSamples(Time.fromSeconds(pilot.informationAgeS(0)), 1);
            Member predecessor = predecessorOf(member);
            // Until it has heard, a controller commands nothing, which would pass for perfect damping.
            boolean reacts = pilot.hasFallenBack() || !pilot.lacksAnyCam();
            if (inPlace && reacts && predecessor != null && !predecessor.isWreck) {
                member.gain.sample(pilot.own(), predecessor.pilot.own());
            }
        }
    }

    /** The last step's, unless the formation has changed. */
    private @Nullable Member predecessorOf(Member member) {
        String id = member.pilot.predecessorId();
        if (member.predecessor == null
                || !member.predecessor.pilot.vehicle().id().equals(id)) {
            member.predecessor = byId.get(id);
        }
        return member.predecessor;
    }

    private static Map<String, Double> followersMetrics(Collection<Member> members) {
        var followers = new MemberStatistics();
        members.forEach(member -> followers.addAll(member.following));
        return followers.metrics(largestGain(members));
    }

    /** None after a crash: a follower that did not brake at all would have the best. */
    private static double largestGain(Collection<Member> members) {
        var gains = new Samples();
        members.forEach(member -> gains.add(member.gain.value()));
        return members.stream().anyMatch(member -> member.crashedAsMember) ? Double.NaN : gains.most();
    }

    private static void putTail(RunSummary summary, String name, AgeDistribution ages) {
        summary.put(name + "_p90_s", ages.quantileS(0.9));
        summary.put(name + "_p99_s", ages.quantileS(0.99));
    }

    private static CsvWriter table(RunOutput output, String name, Set<String> metrics, String... keys) {
        return output.table(
                name, Stream.concat(Stream.of(keys), metrics.stream()).toArray(String[]::new));
    }

    private static void writeRow(CsvWriter row, Map<String, Double> metrics) {
        metrics.values().forEach(value -> row.number(value, 6));
        row.endRow();
    }
}
